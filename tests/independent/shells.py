"""Model-computed buckling of a class 4 CHS (EN 1993-1-6:2007 8.5 and Annex D)."""

from math import hypot, pi, sqrt

from tests.independent import holes
from tests.independent.cross_section import tension
from tests.independent.design import E

QUALITY = {"A": (40, 0.75), "B": (25, 0.65), "C": (16, 0.5)}  # Q and alpha_tau
C_XB = {"clamped": 6, "mixed": 3, "pinned": 1}


def reduction(slenderness, squash_limit, alpha):
    """chi, and the range that gave it."""
    plastic_limit = sqrt(alpha / 0.4)
    if slenderness <= squash_limit:
        return 1.0, "plastic"
    if slenderness < plastic_limit:
        return 1 - 0.6 * (slenderness - squash_limit) / (plastic_limit - squash_limit), "elastic-plastic"
    return alpha / slenderness**2, "elastic"


class Shell:
    def __init__(self, d):
        self.d, t = d, d.tube.t
        self.r = r = (d.tube.h - t) / 2
        default = "B" if d.tube.h <= 400 and d.tube.h / t <= 100 else "C"
        Q, alpha_tau = QUALITY[d.keys.get("fabrication_quality", default)]
        omega, ends = d.length / sqrt(r * t), d.keys.get("shell_ends")
        C_x, C_tau, self.x_length, self.tau_length = 0.6, 1.0, "unstated", "unstated"
        if ends:
            C_x, self.x_length = self.C_x(omega, r / t, C_XB[ends])
            C_tau, self.tau_length = self.C_tau(omega, r / t)
        alpha_x = 0.62 / (1 + 1.91 * (sqrt(r / t) / Q) ** 1.44)
        self.chi_x, self.x_range = reduction(sqrt(d.fy / (0.605 * E * C_x * t / r)), 0.2, alpha_x)
        tau_cr = 0.75 * E * C_tau * sqrt(1 / omega) * t / r
        self.chi_tau, self.tau_range = reduction(sqrt(d.fy / sqrt(3) / tau_cr), 0.4, alpha_tau)
        self.sigma_Rd = self.chi_x * d.fy / d.p.gamma_M1_shell
        self.tau_Rd = self.chi_tau * d.fy / sqrt(3) / d.p.gamma_M1_shell

    @staticmethod
    def C_x(omega, r_t, C_xb):
        if omega <= 1.7:
            return 1.0, "short"  # the gain that D.1.2.1 allows a short cylinder is not used
        if omega <= 0.5 * r_t:
            return 1.0, "medium"
        return max(0.6, 1 + 0.2 / C_xb * (1 - 2 * omega / r_t)), "long"

    @staticmethod
    def C_tau(omega, r_t):
        if omega < 10:
            return sqrt(1 + 42 / omega**3), "short"
        if omega <= 8.7 * r_t:
            return 1.0, "medium"
        return sqrt(omega / r_t) / 3, "long"

    def checks(self, f):
        d, tube = self.d, self.d.tube
        M, V = hypot(*f.M.values()), hypot(*f.V.values())
        sigma = max(0, (f.compression - f.tension) / tube.A + M / tube.W_el)
        tau = V / (pi * self.r * tube.t) + f.T / tube.W_t
        yield from tension(d, f)
        found = {}
        if f.compression:
            found["compression"] = f.compression / tube.A / self.sigma_Rd
        if M:
            found["bending"] = M / tube.W_el / self.sigma_Rd
        if V:
            found["shear"] = V / (pi * self.r * tube.t) / self.tau_Rd
        if f.T:
            found["torsion"] = f.T / tube.W_t / self.tau_Rd
        if f.N and M and sigma:
            found["shell_direct_stress"] = sigma / self.sigma_Rd
        if V and f.T:
            found["shell_shear_stress"] = tau / self.tau_Rd
        if sigma and tau:
            direct = (sigma / self.sigma_Rd) ** (1.25 + 0.75 * self.chi_x)
            found["shell_interaction"] = direct + (tau / self.tau_Rd) ** (1.75 + 0.25 * self.chi_tau)
        if (tau and (f.N or M)) or (f.tension and M):
            N_Rd = holes.tension_resistance(d, f) if f.tension else tube.A * d.fd
            found["yield_criterion"] = hypot(f.N / N_Rd + M / tube.W_el / d.fd, tau / d.tau_d)
        yield from ((key, None if d.holes else value) for key, value in found.items())
