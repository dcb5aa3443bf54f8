"""Actions together in a cross-section whose walls do not buckle in shear: EN 1993-1-1 6.2.7 to 6.2.10."""

from collections.abc import Mapping

from rhsreport.steel.material import Steel
from rhsreport.steel.properties import Tube
from rhsreport.trace import OTHER, Axis, Exhausted, Ratio, Sheet, Value, bare, maximum, minimum, sqrt, total
from rhsreport.units import ONE, Unit, kN, kNm, mm2, mm3

AXIAL = "EN 1993-1-1 6.2.9.1(5)"
BIAXIAL = "EN 1993-1-1 6.2.9.1(6)"
AXIAL_AND_SHEAR = "EN 1993-1-1 6.2.10(3)"
YIELD = "EN 1993-1-1 6.2.1(5)"
HANDBOOK = "SSAB 2.9.1.6.1.1"


def something_is_left(sheet: Sheet, ratio: Value, clause: str) -> None:
    """The formulas below turn negative, or rise again, once one action has used up the section."""
    if not sheet.holds(ratio < 1, clause, "resistance_left", "no_resistance_left"):
        raise Exhausted(clause)


def shear_left_by_torsion(sheet: Sheet, symbol: str, V_pl: Value, T_Ed: Value, T_Rd: Value) -> Value:
    """T_Ed / T_Rd is the standard's tau_t,Ed / (f_y / sqrt(3) / gamma_M0)."""
    clause = "EN 1993-1-1 6.2.7(9) (6.28)"
    if bare(T_Ed) >= bare(T_Rd):
        something_is_left(sheet, T_Ed / T_Rd, clause)
    return sheet.let(symbol, (1 - T_Ed / T_Rd) * V_pl, kN, clause)


def shear_reduction(sheet: Sheet, symbol: str, V_Ed: Value, V_Rd: Value) -> Value | None:
    """rho, or None up to half the shear resistance, where the bare formula would rise again."""
    if sheet.holds(V_Ed / V_Rd <= 0.5, "EN 1993-1-1 6.2.8(2)", "low_shear", "high_shear"):
        return None
    if bare(V_Ed) > bare(V_Rd):
        something_is_left(sheet, V_Ed / V_Rd, "EN 1993-1-1 6.2.8(3)")
    return sheet.let(symbol, (2 * V_Ed / V_Rd - 1) ** 2, ONE, "EN 1993-1-1 6.2.8(3) (6.29)")


def moment_with_shear(
    sheet: Sheet, tube: Tube, axis: Axis, steel: Steel, rho: Value, A_v: Value, M_c: Value
) -> Value:
    """RHS with the shear in its webs: (6.30) for two webs."""
    M_V = (tube.W_pl[axis] - rho * A_v**2 / (8 * tube.t)) * steel.f_y / steel.gamma_M0
    return sheet.let("M_V_{y}_Rd", minimum(M_V, M_c), kNm, "SSAB 2.9.1.3.1 (2.103)")


def moment_with_shear_and_buckled_flange(
    sheet: Sheet, rho: Value, M_f: Value, M_pl: Value, M_c: Value
) -> Value:
    """The formula above would count the ineffective part of a class 4 flange."""
    return sheet.let(
        "M_V_{y}_Rd", minimum(M_f + (1 - rho) * (M_pl - M_f), M_c), kNm, "SSAB 2.9.1.3.2 (2.117)"
    )


def axial_ratio(sheet: Sheet, symbol: str, N_Ed: Value, N_Rd: Value, clause: str) -> Value:
    n = sheet.let(symbol, N_Ed / N_Rd, ONE, clause)
    if bare(n) >= 1:
        something_is_left(sheet, n, clause)
    return n


def web_area(sheet: Sheet, tube: Tube, axis: Axis) -> Value:
    return sheet.let("A_w_{y}", tube.A - 2 * tube.depth[OTHER[axis]] * tube.t, mm2, AXIAL)


def moment_with_axial_force(sheet: Sheet, symbol: str, M_pl: Value, n: Value, A_w: Value, A: Value) -> Value:
    """RHS of class 1 or 2 with no holes."""
    a = sheet.let("a_{y}", minimum(A_w / A, 0.5), ONE, AXIAL)
    return sheet.let(symbol, M_pl * minimum((1 - n) / (1 - 0.5 * a), 1), kNm, f"{AXIAL} (6.39), (6.40)")


def moment_with_axial_force_and_shear(
    sheet: Sheet, M_V: Value, N_Ed: Value, rho: Value, A_w: Value, A: Value, steel: Steel
) -> tuple[Value, Value]:
    """The same with the shear in the webs, as the handbook reads 6.2.10. Gives n_V and M_N,V,Rd."""
    let = sheet.under(HANDBOOK)
    A_V = let("A_V_{y}", A - rho * A_w, mm2)
    N_V = let("N_V_{y}_Rd", A_V * steel.f_y / steel.gamma_M0, kN)
    n = axial_ratio(sheet, "n_V_{y}", N_Ed, N_V, HANDBOOK)
    a = let("a_V_{y}", minimum((1 - rho) * A_w / A_V, 0.5))
    return n, let("M_N_V_{y}_Rd", M_V * minimum((1 - n) / (1 - 0.5 * a), 1), kNm)


def biaxial_exponent(sheet: Sheet, symbol: str, n: Value) -> Value:
    """The formula reaches 6 at n = 0.8, and turns negative above 0.94."""
    if sheet.holds(n <= 0.8, BIAXIAL, "exponent_by_formula", "exponent_at_limit"):
        return sheet.let(symbol, minimum(1.66 / (1 - 1.13 * n**2), 6), ONE, BIAXIAL)
    return sheet.let(symbol, 6.0, ONE, BIAXIAL)


def biaxial(m_y: Value, m_z: Value, alpha: Value, beta: Value) -> Ratio:
    """A sum of powers is not a load ratio: it may be far below either term, so each is checked alone too."""
    return Ratio(m_y**alpha + m_z**beta, f"{BIAXIAL} (6.41)", reduced=True)


def area_left_by_shear(
    sheet: Sheet, A: Value, rho: Mapping[Axis, Value], A_w: Mapping[Axis, Value], steel: Steel
) -> tuple[Value, Value]:
    """A and N_pl,Rd with every sheared wall at (1 - rho) f_y."""
    let = sheet.under(AXIAL_AND_SHEAR)
    for axis in rho:
        A = A - rho[axis] * A_w[axis]
    A_V = let("A_V", A, mm2)
    return A_V, let("N_V_Rd", A_V * steel.f_y / steel.gamma_M0, kN)


def moment_with_sheared_flanges(
    sheet: Sheet, tube: Tube, axis: Axis, steel: Steel, rho: Mapping[Axis, Value], A_v: Mapping[Axis, Value]
) -> Value:
    """M_pl,Rd with every sheared wall at (1 - rho) f_y.

    The handbook lets a shear force weaken only the moment it goes with, though its walls are the flanges
    for the other moment. 6.2.10(3) asks for more.
    """
    let = sheet.under(AXIAL_AND_SHEAR)
    W, across = tube.W_pl[axis], OTHER[axis]
    if axis in rho:
        W = W - rho[axis] * A_v[axis] ** 2 / (8 * tube.t)
    if across in rho:
        W = W - rho[across] * A_v[across] * (tube.depth[axis] - tube.t) / 2
    W_V = let("W_V_{y}", W, mm3)
    if bare(W_V) <= 0:
        raise Exhausted(AXIAL_AND_SHEAR)
    return let("M_Vf_{y}_Rd", W_V * steel.f_y / steel.gamma_M0, kNm)


def sheared_flanges_with_axial_force(
    sheet: Sheet, M_V: Value, n: Value, rho: Value | None, A_w: Value, A_V: Value
) -> Value:
    let = sheet.under(AXIAL_AND_SHEAR)
    a = let("a_Vf_{y}", minimum((A_w if rho is None else (1 - rho) * A_w) / A_V, 0.5))
    return let("M_N_Vf_{y}_Rd", M_V * minimum((1 - n) / (1 - 0.5 * a), 1), kNm)


def whole_section_with_shear(sheet: Sheet, symbol: str, resistance: Value, rho: Value, unit: Unit) -> Value:
    """(1 - rho) f_y on all of a CHS, for the axial force as well as for the moment."""
    if bare(rho) >= 1:
        something_is_left(sheet, rho, AXIAL_AND_SHEAR)
    return sheet.let(symbol, (1 - rho) * resistance, unit, AXIAL_AND_SHEAR)


def circular_moment_with_axial_force(sheet: Sheet, M_pl: Value, n: Value) -> Value:
    return sheet.let("M_N_Rd", M_pl * (1 - n**1.7), kNm, "EN 1993-1-1 6.2.9.1(6)")


def linear(sheet: Sheet, ratios: list[Value], rhos: list[Value], clause: str) -> Ratio:
    """Class 3 and 4, and any class with holes. Shear lowers the strength of the whole section."""
    if not rhos:
        return Ratio(total(ratios), clause)
    rho = maximum(*rhos)
    if bare(rho) >= 1:
        something_is_left(sheet, rho, AXIAL_AND_SHEAR)
    return Ratio(total(ratios) / (1 - rho), "SSAB 2.9.1.6.1.2", reduced=True)


def strength_left_by_slight_torsion(sheet: Sheet, T_Ed: Value, T_Rd: Value) -> Value | None:
    """kappa, the share of f_y that (6.1) leaves for direct stress; None where the torsion is not slight.

    Torsion shears a closed section evenly, so plastic stress blocks at kappa f_y are in equilibrium with it.
    Were they never allowed, the stray torque of any 3D analysis would cost a beam its plastic resistance.
    """
    if not sheet.holds(T_Ed / T_Rd <= 0.1, "rhsreport", "slight_torsion", "marked_torsion"):
        return None
    return sheet.let("kappa_T", sqrt(1 - (T_Ed / T_Rd) ** 2), ONE, YIELD)


def plastic_load_ratio(sheet: Sheet, n: Value | None, m: list[Value], web_shares: list[Value]) -> Value:
    """(6.39) and (6.41) for an RHS, turned into a ratio that grows in step with the load."""
    let = sheet.under("rhsreport")
    if len(m) == 1:
        m_T = let("m_T", m[0])
    else:
        alpha = sheet.lookup("alpha_0", 1.66, ONE, BIAXIAL)
        m_T = let("m_T", (m[0] ** alpha + m[1] ** alpha) ** (1 / alpha))
    if n is None:
        return m_T
    a = let("a_T", minimum(*web_shares, 0.5))
    return let("eta_sigma", maximum(m_T, n + (1 - 0.5 * a) * m_T))


def with_slight_torsion(direct: list[Value], kappa: Value) -> Ratio:
    return Ratio(total(direct) / kappa, YIELD)


def circular_with_slight_torsion(n: Value, m: Value, kappa: Value) -> Ratio:
    return Ratio(maximum(n / kappa, (n / kappa) ** 1.7 + m / kappa), YIELD)


def yield_criterion(sheet: Sheet, direct: list[Value], shear: list[Value]) -> Ratio:
    """(6.1), with each stress as its share of the design strength.

    6.2.8 lets torsion act on bending only through shear, so with no shear force both could reach 100 %.
    """
    let = sheet.under(YIELD)
    sigma = let("eta_sigma", total(direct))
    tau = let("eta_tau", total(shear))
    return Ratio(sqrt(sigma**2 + tau**2), f"{YIELD} (6.1)")
