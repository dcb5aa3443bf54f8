"""Members in bending and compression: EN 1993-1-1 6.3.3 with Annex B, and the Finnish rule on bow.

Here y is the major axis. Annex B does not name the CHS; the Finnish annex extends it to them.
"""

from dataclasses import dataclass

from rhsreport.trace import Ratio, Sheet, Value, bare, minimum
from rhsreport.units import ONE, kNm, mm

TABLE_B1 = "EN 1993-1-1 Table B.1"
TABLE_B2 = "EN 1993-1-1 Table B.2"
CRITERIA = "EN 1993-1-1 6.3.3(4)"
BOW = "NA EN 1993-1-1 6.1(1)"


@dataclass(frozen=True, slots=True)
class Column:
    """The member as a strut, about one axis."""

    n: Value
    lambda_bar: Value


def direct_factor(sheet: Sheet, column: Column, C_m: Value, plastic: bool) -> Value:
    """k_yy, or k_zz when turned about z. For a tube they are alike; an I-section's k_zz is not."""
    n, lam = column.n, column.lambda_bar
    if not plastic:
        return sheet.let("k_{y}{y}", C_m * (1 + 0.6 * minimum(lam, 1) * n), ONE, TABLE_B1)
    if bare(lam) < 0.2:
        n = _at_most_one(n)
    return sheet.let("k_{y}{y}", C_m * (1 + minimum(lam - 0.2, 0.8) * n), ONE, TABLE_B1)


def minor_moment_on_major_axis(sheet: Sheet, k_zz: Value, plastic: bool) -> Value:
    return sheet.let("k_{y}{z}", 0.6 * k_zz if plastic else k_zz, ONE, TABLE_B1)


def major_moment_on_minor_axis(sheet: Sheet, k_yy: Value, plastic: bool) -> Value:
    """Table B.1 also permits 0 for an RHS with no M_z; that is not used."""
    return sheet.let("k_{z}{y}", (0.6 if plastic else 0.8) * k_yy, ONE, TABLE_B1)


def major_moment_with_twist(sheet: Sheet, minor: Column, C_mLT: Value, plastic: bool) -> Value:
    """k_zy of a member that lateral-torsional buckling weakens."""
    n, lam = _at_most_one(minor.n), minor.lambda_bar
    if not plastic:
        k_zy = 1 - 0.05 * minimum(lam, 1) * n / (C_mLT - 0.25)
    elif sheet.holds(lam < 0.4, TABLE_B2, "stocky_minor_axis", "slender_minor_axis"):
        k_zy = minimum(0.6 + lam, 1 - 0.1 * lam * n / (C_mLT - 0.25))
    else:
        k_zy = 1 - 0.1 * minimum(lam, 1) * n / (C_mLT - 0.25)
    return sheet.let("k_{z}{y}", k_zy, ONE, TABLE_B2)


def _at_most_one(n: Value) -> Value:
    """Where n lowers a factor, an overload must not drive it negative and hide the failure."""
    return n if bare(n) <= 1 else minimum(n, 1)


def moment_ratio(sheet: Sheet, M_Ed: Value, M_Rk: Value, chi_LT: Value | None, gamma_M1: Value) -> Value:
    M_Rd = M_Rk / gamma_M1 if chi_LT is None else chi_LT * M_Rk / gamma_M1
    return sheet.let("m_{y}", M_Ed / M_Rd, ONE, CRITERIA)


def criterion(n: Value, terms: list[tuple[Value, Value]], major: bool) -> Ratio:
    """`terms` are the pairs of k and m."""
    for k, m in terms:
        n = n + k * m
    return Ratio(n, f"{CRITERIA} (6.61)" if major else f"{CRITERIA} (6.62)")


def without_compression(m_y: Value, m_z: Value, C_mz: Value) -> Ratio:
    """(6.62) at N_Ed = 0, where k_zy = 1 and k_zz = C_mz. Tension would only help."""
    return Ratio(m_y + C_mz * m_z, f"{CRITERIA} (6.62)")


def bow_exceeds_curves(sheet: Sheet, v: Value, L: Value) -> bool:
    """The buckling curves with gamma_M1 = 1.0 presume a bow of L/1000."""
    return sheet.holds(v > L / 1000, BOW, "bow_adds_moment", "bow_is_covered", mm)


def bow_moment(sheet: Sheet, N_Ed: Value, v: Value, L: Value) -> Value:
    return sheet.let("Delta_M_Ed", N_Ed * (v - L / 1000), kNm, f"{BOW} (1.1)")


def with_bow(sheet: Sheet, M_Ed: Value, C_m: Value, Delta_M: Value) -> tuple[Value, Value]:
    """The total moment and its C_m. The bow's share gets none of the benefit of the load's diagram."""
    M = sheet.let("M_{y}_v_Ed", M_Ed + Delta_M, kNm, BOW)
    return M, sheet.let("C_m{y}_v", (C_m * M_Ed + Delta_M) / M, ONE, "rhsreport")
