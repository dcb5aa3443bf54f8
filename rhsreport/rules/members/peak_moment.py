"""Upper bounds of a moment between two stations, a and b. Forces are positive towards the peak."""

from typing import Literal, NamedTuple

from rhsreport.trace import Sheet, Value, maximum
from rhsreport.units import kN, kNm, mm

CLAUSE = "rhsreport"


class Gap(NamedTuple):
    """What a table has on the two sides of a peak, and which bound that allows."""

    length: float
    M_a: float
    M_b: float
    V_a: float
    V_b: float
    bound: Literal["tangents", "steepest"]


def bound(sheet: Sheet, gap: Gap) -> Value:
    Delta_x = sheet.given("Delta_x", gap.length, mm)
    M_a, M_b = sheet.given("M_{y}_a", gap.M_a, kNm), sheet.given("M_{y}_b", gap.M_b, kNm)
    V_a, V_b = sheet.given("V_{z}_a", gap.V_a, kN), sheet.given("V_{z}_b", gap.V_b, kN)
    if gap.bound == "steepest":
        M_p = maximum(M_a, M_b) + maximum(V_a, V_b) * Delta_x
        return sheet.let("M_{y}_p", M_p, kNm, CLAUSE, label="M_p_steepest")
    x_p = sheet.let("x_p", meeting_point(Delta_x, M_a, M_b, V_a, V_b), mm, CLAUSE)
    return sheet.let("M_{y}_p", M_a + V_a * x_p, kNm, CLAUSE, label="M_p_tangents")


def meeting_point(Delta_x: Value, M_a: Value, M_b: Value, V_a: Value, V_b: Value) -> Value:
    """Of the tangents at a and b, measured from a."""
    return (M_b - M_a + V_b * Delta_x) / (V_a + V_b)
