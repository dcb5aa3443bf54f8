"""A concentrated load or reaction on an unstiffened RHS.

The Eurocode has no rule for tubes. The handbook offers the single-web formulas of EN 1993-1-3 6.1.7.2 as
a safe estimate, with h_w = h - t and upright webs (k_3 = 1).
"""

from dataclasses import dataclass

from rhsreport.steel.material import Steel
from rhsreport.trace import Ratio, Sheet, Value, maximum, minimum, sqrt_2
from rhsreport.units import ONE, kN, mm

CRIPPLING = "EN 1993-1-3 6.1.7.2"
BEARING = "SSAB 2.11.1"


@dataclass(frozen=True, slots=True)
class Web:
    """A web, and the way that a load meets it."""

    h_w: Value
    t: Value
    near_end: bool
    opposed: bool
    k: Value  # the product of the k factors that apply


def bearing_of_rolled_section(sheet: Sheet, t_w: Value, t_f: Value, r: Value) -> Value:
    return sheet.let("s_0", t_w + 2 * t_f + 2 * (2 - sqrt_2) * r, mm, f"{BEARING} (2.158)")


def bearing_of_welded_section(sheet: Sheet, t_w: Value, t_f: Value, a: Value) -> Value:
    return sheet.let("s_0", t_w + 2 * t_f + 2 * sqrt_2 * a, mm, f"{BEARING} (2.159)")


def bearing_of_tube_wall(sheet: Sheet, t: Value, r_i: Value) -> Value:
    sheet.assume("corner_filled", BEARING)
    return sheet.let("s_0", 2 * t + (2 - sqrt_2) * r_i, mm, f"{BEARING} (2.160)")


def loaded_web(
    sheet: Sheet, h: Value, t: Value, r_i: Value, f_y: Value, c: Value | None, e: Value | None
) -> Web:
    """c is the clear distance to a free end and e that to an opposing load; None where there is none near."""
    let = sheet.under(CRIPPLING)
    h_w = sheet.let("h_w", h - t, mm, BEARING)
    sheet.require(h_w / t <= 200, f"{CRIPPLING}(1)", "web_too_slender_for_load")
    sheet.require(r_i / t <= 6, f"{CRIPPLING}(1)", "corner_too_round_for_load")
    if c is None:
        sheet.remark("far_from_end", CRIPPLING)
    near_end = c is not None and sheet.holds(c <= 1.5 * h_w, CRIPPLING, "near_end", "far_from_end", mm)
    opposed = e is not None and sheet.holds(e <= 1.5 * h_w, CRIPPLING, "opposed", "not_opposed", mm)
    k = sheet.let("k_f", f_y / 228, ONE, CRIPPLING, empirical=True)
    if near_end:
        k_1 = let("k_1", 1.33 - 0.33 * k)
        k_2 = let("k_2", minimum(maximum(1.15 - 0.15 * r_i / t, 0.5), 1))
        return Web(h_w, t, near_end, opposed, k_1 * k_2)
    k_4 = let("k_4", 1.22 - 0.22 * k)
    k_5 = let("k_5", minimum(1.06 - 0.06 * r_i / t, 1))
    return Web(h_w, t, near_end, opposed, k_4 * k_5)


def one_web(sheet: Sheet, web: Web, s_s: Value, steel: Steel, together: bool = False) -> Value:
    """F_1w,Rd. `together` names the values for the sum of close loads."""
    let, h_w, t = sheet.under(CRIPPLING), web.h_w, web.t
    short = sheet.holds(s_s / t <= 60, CRIPPLING, "short_bearing", "long_bearing")
    if web.near_end:
        C_F = web.k * (5.92 - h_w / (132 * t)) * (1 + 0.01 * s_s / t if short else 0.71 + 0.015 * s_s / t)
    else:
        C_F = web.k * (14.7 - h_w / (49.5 * t)) * (1 + 0.007 * s_s / t if short else 0.75 + 0.011 * s_s / t)
    if web.opposed:
        if web.near_end:
            opposed = web.k * (6.66 - h_w / (64 * t)) * (1 + 0.01 * s_s / t)
        else:  # the handbook's Table 2.26 misprints 0.0013 as 0.013, which is unsafe
            opposed = web.k * (21.0 - h_w / (16.3 * t)) * (1 + 0.0013 * s_s / t)
        # The formulas for opposing loads can give more, but presume that the two loads are equal.
        C_F = minimum(let("C_F_1", C_F), let("C_F_2", opposed))
    C_F = let("C_F_tot" if together else "C_F", C_F)
    return let("F_1w_tot_Rd" if together else "F_1w_Rd", C_F * t**2 * steel.f_y / steel.gamma_M1, kN)


def with_bending(M_Ed: Value, M_Rd: Value, F_Ed: Value, F_Rd: Value) -> Ratio:
    """M_Rd is elastic in class 1 and 2 too."""
    return Ratio((M_Ed / M_Rd + F_Ed / F_Rd) / 1.25, "EN 1993-1-3 6.1.11 (6.28c)")
