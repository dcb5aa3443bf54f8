"""A class 4 CHS as a cylindrical shell: EN 1993-1-6:2007, 8.5 and Annex D. The section stays gross."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from rhsreport.steel.material import Steel
from rhsreport.trace import Ratio, Sheet, Value, maximum, sqrt
from rhsreport.units import ONE, MPa, mm

Quality: TypeAlias = Literal["A", "B", "C"]
Ends: TypeAlias = Literal["clamped", "mixed", "pinned"]

_Q = {"A": 40.0, "B": 25.0, "C": 16.0}
_ALPHA_TAU = {"A": 0.75, "B": 0.65, "C": 0.50}
_OUT_OF_ROUNDNESS = {"A": (0.014, 0.007), "B": (0.020, 0.010), "C": (0.030, 0.015)}
_C_XB = {"clamped": 6.0, "mixed": 3.0, "pinned": 1.0}

STRENGTH = "EN 1993-1-6 8.5.2"
MERIDIONAL = "EN 1993-1-6 D.1.2.1"
SHEAR = "EN 1993-1-6 D.1.4.1"


@dataclass(frozen=True, slots=True)
class Strength:
    chi: Value
    characteristic: Value
    design: Value


def delivered_quality(sheet: Sheet, d: Value, t: Value) -> Quality:
    """The product standard's tolerances give class B only for small and fairly stocky tubes."""
    clause = "SSAB 2.5.2.2"
    if sheet.holds(d <= 400, clause, "small_tube", "quality_C", mm) and sheet.holds(
        d / t <= 100, clause, "quality_B", "quality_C"
    ):
        return "B"
    return "C"


def out_of_roundness(sheet: Sheet, d: Value, t: Value, quality: Quality) -> None:
    """The tolerance that the quality class asks of the workshop."""
    clause = "EN 1993-1-6 Table 8.1"
    small, large = _OUT_OF_ROUNDNESS[quality]
    size = sheet.rank(d - 2 * t, [500, 1250], clause, "roundness_row", mm)
    if size == 2:
        # Linear between the rows; the second row is half the first.
        U = small - large * (d - 2 * t - 500) / 750
        sheet.let("U_r_max", U, ONE, clause, empirical=True)
    else:
        sheet.lookup("U_r_max", small if size == 1 else large, ONE, clause)


def length_parameter(sheet: Sheet, L: Value, r: Value, t: Value) -> Value:
    return sheet.let("omega", L / sqrt(r * t), ONE, f"{MERIDIONAL} (D.1)")


def meridional_length_factor(sheet: Sheet, omega: Value, r: Value, t: Value, ends: Ends) -> Value:
    """A short cylinder would have more than 1."""
    if sheet.holds(omega <= 0.5 * r / t, MERIDIONAL, "not_long_cylinder", "long_cylinder"):
        return sheet.let("C_x", 1.0, ONE, f"{MERIDIONAL} (D.4)")
    C_xb = sheet.lookup("C_xb", _C_XB[ends], ONE, "EN 1993-1-6 Table D.1", label=f"C_xb_{ends}")
    return sheet.let(
        "C_x", maximum(1 + 0.2 / C_xb * (1 - 2 * omega * t / r), 0.6), ONE, f"{MERIDIONAL} (D.9)"
    )


def shear_length_factor(sheet: Sheet, omega: Value, r: Value, t: Value) -> Value:
    if sheet.holds(omega < 10, SHEAR, "short_cylinder", "not_short_cylinder"):
        return sheet.let("C_tau", sqrt(1 + 42 / omega**3), ONE, SHEAR)
    if sheet.holds(omega <= 8.7 * r / t, SHEAR, "not_long_cylinder", "long_cylinder"):
        return sheet.let("C_tau", 1.0, ONE, SHEAR)
    return sheet.let("C_tau", sqrt(omega * t / r) / 3, ONE, SHEAR)


def meridional_strength(
    sheet: Sheet, r: Value, t: Value, C_x: Value, quality: Quality, steel: Steel
) -> Strength:
    """For uniform compression. Bending gets no credit for its stress gradient."""
    sigma_cr = sheet.let("sigma_x_Rcr", 0.605 * steel.E * C_x * t / r, MPa, f"{MERIDIONAL} (D.2)")
    Q = sheet.lookup("Q", _Q[quality], ONE, "EN 1993-1-6 Table D.2", quality=quality)
    let = sheet.under("EN 1993-1-6 D.1.2.2")
    Delta_w = let("Delta_w_k", sqrt(r * t) / Q, mm, eq="D.15")
    alpha = let("alpha_x", 0.62 / (1 + 1.91 * (Delta_w / t) ** 1.44), eq="D.14")
    let = sheet.under(STRENGTH)
    lam = let("lambda_bar_x", sqrt(steel.f_y / sigma_cr), eq="8.17")
    lam_p = let("lambda_bar_p_x", sqrt(alpha / 0.4), eq="8.16")
    chi = _reduction_factor(sheet, "chi_x", lam, 0.2, lam_p, alpha)
    sigma_Rk = let("sigma_x_Rk", chi * steel.f_y, MPa, eq="8.12")
    return Strength(
        chi, sigma_Rk, let("sigma_x_Rd", sigma_Rk / steel.parameter("gamma_M1_shell"), MPa, eq="8.11")
    )


def shear_strength(
    sheet: Sheet, r: Value, t: Value, L: Value, C_tau: Value, quality: Quality, steel: Steel
) -> Strength:
    tau_cr = sheet.let("tau_Rcr", 0.75 * steel.E * C_tau * sqrt(t / L) * (t / r) ** 0.75, MPa, SHEAR)
    alpha = sheet.lookup("alpha_tau", _ALPHA_TAU[quality], ONE, "EN 1993-1-6 Table D.6", quality=quality)
    let = sheet.under(STRENGTH)
    lam = let("lambda_bar_tau", sqrt(steel.tau_y / tau_cr), eq="8.17")
    lam_p = let("lambda_bar_p_tau", sqrt(alpha / 0.4), eq="8.16")
    chi = _reduction_factor(sheet, "chi_tau", lam, 0.4, lam_p, alpha)
    tau_Rk = let("tau_Rk", chi * steel.tau_y, MPa, eq="8.12")
    return Strength(chi, tau_Rk, let("tau_Rd", tau_Rk / steel.parameter("gamma_M1_shell"), MPa, eq="8.11"))


def _reduction_factor(
    sheet: Sheet, symbol: str, lam: Value, lam_0: float, lam_p: Value, alpha: Value
) -> Value:
    let = sheet.under(STRENGTH)
    if sheet.holds(lam <= lam_0, STRENGTH, "shell_plastic", "shell_buckles"):
        return let(symbol, 1.0, eq="8.13")
    if sheet.holds(lam < lam_p, STRENGTH, "shell_elastic_plastic", "shell_elastic"):
        return let(symbol, 1 - 0.6 * (lam - lam_0) / (lam_p - lam_0), eq="8.14")
    return let(symbol, alpha / lam**2, eq="8.15")


def interaction(sheet: Sheet, sigma: Value, tau: Value, meridional: Strength, shear: Strength) -> Ratio:
    let = sheet.under("EN 1993-1-6 D.1.6")
    k_x = let("k_x", 1.25 + 0.75 * meridional.chi)
    k_tau = let("k_tau", 1.75 + 0.25 * shear.chi)
    return Ratio(
        (sigma / meridional.design) ** k_x + (tau / shear.design) ** k_tau, "EN 1993-1-6 8.5.3 (8.19)"
    )
