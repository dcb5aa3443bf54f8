"""Sections with fastener holes: EN 1993-1-1 6.2.2.2 to 6.2.5."""

from dataclasses import dataclass

from rhsreport.steel.material import Steel
from rhsreport.trace import Sheet, Value, minimum
from rhsreport.units import ONE, kN, mm2

NET_AREA = "EN 1993-1-1 6.2.2.2"


@dataclass(frozen=True, slots=True)
class StaggeredPath:
    """A zigzag through `holes` holes, with `diagonals` slanting legs of stagger s and spacing p."""

    holes: Value
    diagonals: Value
    s: Value
    p: Value


def net_area(sheet: Sheet, A: Value, t: Value, d_0: Value, n: Value, path: StaggeredPath | None) -> Value:
    if path is None:
        return sheet.let("A_net", A - n * d_0 * t, mm2, f"{NET_AREA}(3)")
    straight = sheet.let("A_net_1", A - n * d_0 * t, mm2, f"{NET_AREA}(3)")
    lost = t * (path.holes * d_0 - path.diagonals * path.s**2 / (4 * path.p))
    staggered = sheet.let("A_net_2", A - lost, mm2, f"{NET_AREA}(4) (6.3)")
    return sheet.let("A_net", minimum(straight, staggered), mm2, f"{NET_AREA}(4)")


def net_fracture(sheet: Sheet, A_net: Value, f_u: Value, gamma_M2: Value) -> Value:
    return sheet.let("N_u_Rd", 0.9 * A_net * f_u / gamma_M2, kN, "EN 1993-1-1 6.2.3(2) (6.7)")


def net_yield(sheet: Sheet, A_net: Value, steel: Steel) -> Value:
    """For slip-resistant connections of category C."""
    return sheet.let("N_net_Rd", A_net * steel.f_y / steel.gamma_M0, kN, "EN 1993-1-1 6.2.3(4) (6.8)")


def flange_area(sheet: Sheet, A: Value, h: Value, t: Value) -> Value:
    """One flange with its corners."""
    return sheet.let("A_f_{y}", (A - 2 * (h - 3 * t) * t) / 2, mm2, "SSAB 2.6.2")


def bending_reduction(
    sheet: Sheet, zones: list[tuple[Value, Value]], steel: Steel, gamma_M2: Value, filled: bool
) -> Value:
    """The share of the bending resistance that holes leave. It is 1 where (6.16) lets them be ignored.

    `zones` has the lost and the gross area of the tension flange and, with holes in the webs, of the whole
    tension zone. Unfilled holes count in compression too.
    """
    share = minimum(*(1 - lost / gross for lost, gross in zones))
    share = sheet.let("beta_net_{y}", share, ONE, "EN 1993-1-1 6.2.5(4), (5)")
    fracture = 0.9 * share * (steel.f_u * steel.gamma_M0 / (steel.f_y * gamma_M2))
    return sheet.let("k_net_{y}", minimum(fracture, 1 if filled else share), ONE, "SSAB 2.6.2")
