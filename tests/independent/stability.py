"""Model-computed member stability (EN 1993-1-1 6.3 and Annex B, with the Finnish annex)."""

from math import inf, pi, sqrt

from tests.independent.design import AXES, OTHER, E, G, per_axis
from tests.independent.shells import Shell

ALPHA = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}
LOADINGS = {  # C_1 and C_2 by k
    "uniform": {1: (1.126, 0.459), 0.5: (0.944, 0.35)},
    "uniform-fixed-ends": {1: (1.285, 1.562), 0.5: (0.712, 0.652)},
    "point": {1: (1.344, 0.63), 0.5: (1.027, 0.48)},
    "point-fixed-ends": {1: (1.565, 1.267), 0.5: (0.929, 0.87)},
    "quarter-points": {1: (1.035, 0.430), 0.5: (0.915, 0.29)},
}
END_MOMENTS = ((-1, 2.55), (-0.5, 2.33), (0, 1.77), (0.5, 1.31), (1, 1.0))


def chi(slenderness, curve, plateau=0.2, beta=1.0):
    if slenderness <= plateau:
        return 1.0
    phi = (1 + ALPHA[curve] * (slenderness - plateau) + beta * slenderness**2) / 2
    return min(1, 1 / slenderness**2, 1 / (phi + sqrt(phi**2 - beta * slenderness**2)))


def table_B3(diagram):
    """C_m, and the cell that gave it."""
    if not isinstance(diagram, dict):
        return 1.0, "one value"
    other, M_h = sorted(diagram.get("ends", (0, 0)), key=abs)
    psi, M_s = other / M_h if M_h else 1.0, diagram.get("span")
    if M_s is None:
        return max(0.4, 0.6 + 0.4 * psi), "ends"
    load = diagram.get("load", "uniform")
    if abs(M_h) >= abs(M_s):
        a = M_s / M_h
        if a >= 0:
            cell, uniform, point = "a_s >= 0", 0.2 + 0.8 * a, 0.2 + 0.8 * a
        elif psi >= 0:
            cell, uniform, point = "a_s < 0, psi >= 0", 0.1 - 0.8 * a, -0.8 * a
        else:
            cell, uniform, point = "a_s < 0, psi < 0", 0.1 * (1 - psi) - 0.8 * a, -0.2 * psi - 0.8 * a
    else:
        a = M_h / M_s
        cell = "a_h >= 0" if a >= 0 else "a_h < 0, psi >= 0" if psi >= 0 else "a_h < 0, psi < 0"
        if a < 0 and psi < 0:
            a *= 1 + 2 * psi
        uniform, point = 0.95 + 0.05 * a, 0.9 + 0.1 * a
    return max(0.4, uniform if load == "uniform" else point), f"{cell}, {load}"


class Stability:
    def __init__(self, d):
        self.d, tube = d, d.tube
        self.strength = d.fy * (Shell(d).chi_x if d.is_shell else 1)
        self.gamma = max(d.p.gamma_M1_shell, d.p.gamma_M1) if d.is_shell else d.p.gamma_M1
        self.major = None if tube.h == tube.b else "y" if tube.h > tube.b else "z"
        self.lateral = d.keys.get("lateral_torsional", {})
        self.N_Rk = d.A_c * self.strength
        self.N_cr = {
            axis: pi**2 * E * d.about[axis].I / L**2 if (L := d.buckling_length(axis)) else inf
            for axis in AXES
        }
        self.slenderness = {axis: sqrt(self.N_Rk / self.N_cr[axis]) for axis in AXES}
        curve = "c" if not tube.hot else "a0" if d.fy == 460 and not d.stated_steel else "a"
        self.N_b = {axis: chi(self.slenderness[axis], curve) * self.N_Rk / self.gamma for axis in AXES}

    @property
    def L_LT(self):
        d = self.d
        longest = d.length or d.buckling_length(self.major)
        return self.lateral.get("length", max(longest, d.buckling_length(OTHER[self.major])))

    def M_cr(self):
        tube, given = self.d.about[self.major], self.lateral
        k, C_1, C_2 = given.get("k", 1), given.get("C1", 1.0), given.get("C2", 0.0)
        if "loading" in given:
            C_1, C_2 = LOADINGS[given["loading"]][k]
        elif "end_moment_ratio" in given and k == 1:
            C_1 = next(C for psi, C in END_MOMENTS if psi >= given["end_moment_ratio"])
        lowest = -tube.h / 2 if "loading" in given else -inf
        height = C_2 * max(given.get("load_height", tube.h / 2), lowest)
        P = pi**2 * E * tube.turned.I / (k * self.L_LT) ** 2
        return C_1 * P * (sqrt(G * tube.I_t / P + height**2) - height)

    def chi_LT(self, axis):
        """Always from the modulus in bending alone, which is the largest and so gives the least chi_LT."""
        d, tube = self.d, self.d.about[axis]
        if axis != self.major or not self.L_LT:
            return 1.0
        slenderness = sqrt(d.W(axis) * d.fy / self.M_cr())
        if d.annex == "EN":
            return chi(slenderness, "d") if slenderness > d.p.lambda_bar_LT_0 else 1.0
        if tube.h / tube.b >= 3.1:
            return chi(slenderness, "d")
        curve = ("bc" if tube.hot else "cd")[tube.h / tube.b > 2]
        return chi(slenderness, curve, d.p.lambda_bar_LT_0, d.p.beta_LT)

    def M_b(self, axis, section_class=None):
        return self.chi_LT(axis) * self.d.W(axis, section_class) * self.strength / self.gamma

    def C_m(self, axis, f):
        d = self.d
        sway, L_cr = per_axis(d.keys.get("sway"), axis), d.buckling_length(axis)
        if not isinstance(f.diagram[axis], dict):
            return 0.9 if sway else 1.0
        if sway:
            return 0.9
        if d.length and L_cr < 0.69 * d.length:
            return 1.0
        C_m, _ = table_B3(f.diagram[axis])
        return max(C_m, 0.9) if sway is None and (not d.length or L_cr > d.length) else C_m

    def checks(self, f):
        d = self.d
        if f.compression:
            found = [(f"buckling_{axis}", f.compression / self.N_b[axis]) for axis in AXES]
            for key, utilisation in (*found, *self.beam_column(f)):
                yield key, None if d.is_shell and d.holes else utilisation
        if self.major in f.bent and self.L_LT:
            major, minor = self.major, OTHER[self.major]
            yield "lateral_torsional_buckling", f.M[major] / self.M_b(major)
            if f.M[minor] and self.chi_LT(major) < 1:
                bow = self.bow_moments(f)
                M = {major: f.M[major], minor: self.C_m(minor, f) * f.M[minor]}
                yield "biaxial_lateral_torsional", sum((M[a] + bow[a]) / self.M_b(a, d.class_N) for a in AXES)
        if d.keys.get("plastic_hinge"):
            yield from self.hinge(f)

    def hinge(self, f):
        d = self.d
        if not f.bent:
            return
        if d.class_under(f) > 1 or d.holes:
            yield "hinge_class", None
        if self.major in f.bent and self.L_LT:
            tube = d.about[self.major]
            rigidity = sqrt(E * tube.turned.I * G * tube.I_t)
            stable = 0.16 * pi / self.lateral.get("k", 1) * rigidity / (d.W(self.major) * d.fy)
            yield "hinge_restraint", self.L_LT / stable

    @property
    def excess_bow(self):
        bow = self.d.keys.get("initial_bow")
        return max(0, bow - self.d.length / 1000) if bow else 0

    def bow_moments(self, f):
        """About each axis that is not held continuously."""
        return {axis: f.compression * self.excess_bow if self.d.buckling_length(axis) else 0 for axis in AXES}

    def beam_column_class(self, f):
        d = self.d
        if self.excess_bow or (d.class_N == 4 and f.compression > 0.04 * min(self.N_cr.values())):
            return d.class_N
        return d.class_under(f)

    def beam_column(self, f):
        d, bow = self.d, self.bow_moments(f)
        unstable = any(map(d.buckling_length, AXES)) or (self.major in f.bent and self.chi_LT(self.major) < 1)
        if not unstable or not (f.bent or any(bow.values())):
            return
        section_class = self.beam_column_class(f)
        plastic = section_class <= 2
        n = {axis: f.compression / self.N_b[axis] for axis in AXES}
        m, direct = {}, {}
        for axis in AXES:
            m[axis] = (f.M[axis] + bow[axis]) / self.M_b(axis, section_class)
            slenderness = min(self.slenderness[axis], 1)
            slope = slenderness - 0.2 if plastic else 0.6 * slenderness
            amplification = 1 + slope * (n[axis] if slope > 0 else min(n[axis], 1))
            equivalent = self.C_m(axis, f) * f.M[axis] + bow[axis]
            direct[axis] = amplification * equivalent / self.M_b(axis, section_class)
        for axis in AXES:
            other = OTHER[axis]
            strong = other == (self.major or "y")
            cross = direct[other] * (0.6 if plastic else 0.8 if strong else 1.0)
            if m[other] and self.chi_LT(other) < 1:
                C_mLT = table_B3(f.diagram[other])[0] if self.L_LT == d.length and not bow[other] else 1.0
                cross = table_B2(plastic, self.slenderness[axis], min(n[axis], 1), C_mLT) * m[other]
            yield f"beam_column_{axis}", n[axis] + direct[axis] + cross


def table_B2(plastic, slenderness, n, C_mLT):
    """k_zy"""
    k_zy = 1 - (0.1 if plastic else 0.05) * min(slenderness, 1) * n / (C_mLT - 0.25)
    return min(k_zy, 0.6 + slenderness) if plastic and slenderness < 0.4 else k_zy
