"""Equivalent uniform moment factors: EN 1993-1-1 Table B.3."""

from dataclasses import dataclass

from rhsreport.trace import Sheet, Value, bare, magnitude, maximum
from rhsreport.units import ONE

TABLE = "EN 1993-1-1 Table B.3"


@dataclass(frozen=True, slots=True)
class Diagram:
    """Signed moments: the larger end moment, the other one, and the span moment of a transverse load."""

    M_h: Value
    M_2: Value
    M_s: Value | None
    point_load: bool


def from_diagram(sheet: Sheet, symbol: str, diagram: Diagram) -> Value:
    let = sheet.under(TABLE)
    M_h, M_s, point = diagram.M_h, diagram.M_s, diagram.point_load
    load = "point_load" if point else "uniform_load"
    if bare(M_h) == 0:
        return sheet.lookup(symbol, 0.90 if point else 0.95, ONE, TABLE, label=f"C_m_{load}")

    psi = let("psi_m_{y}", diagram.M_2 / M_h)
    if M_s is None:
        return let(symbol, maximum(0.6 + 0.4 * psi, 0.4))

    if sheet.holds(magnitude(M_s / M_h) <= 1, TABLE, f"end_governs_{load}", f"span_governs_{load}"):
        alpha_s = let("alpha_s_{y}", M_s / M_h)
        if sheet.holds(alpha_s >= 0, TABLE, "span_same_sign", "span_opposite_sign"):
            C_m = 0.2 + 0.8 * alpha_s
        elif sheet.holds(psi >= 0, TABLE, "ends_same_sign", "ends_opposite_sign"):
            C_m = -0.8 * alpha_s if point else 0.1 - 0.8 * alpha_s
        else:
            C_m = -0.2 * psi - 0.8 * alpha_s if point else 0.1 * (1 - psi) - 0.8 * alpha_s
        return let(symbol, maximum(C_m, 0.4))

    alpha_h = let("alpha_h_{y}", M_h / M_s)
    C_m = 0.90 + 0.10 * alpha_h if point else 0.95 + 0.05 * alpha_h
    if sheet.holds(alpha_h >= 0, TABLE, "span_same_sign", "span_opposite_sign"):
        return let(symbol, C_m)
    if sheet.holds(psi >= 0, TABLE, "ends_same_sign", "ends_opposite_sign"):
        return let(symbol, C_m)
    # The signs are those of the 2009 corrigendum.
    return let(
        symbol, 0.90 + 0.10 * alpha_h * (1 + 2 * psi) if point else 0.95 + 0.05 * alpha_h * (1 + 2 * psi)
    )


def unknown(sheet: Sheet, symbol: str) -> Value:
    return sheet.default(symbol, 1.0, ONE, TABLE)


def sway(sheet: Sheet, symbol: str) -> Value:
    return sheet.lookup(symbol, 0.9, ONE, TABLE, label="C_m_sway")
