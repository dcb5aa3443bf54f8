"""Model-computed cross-section checks of every tube but a class 4 CHS (EN 1993-1-1 6.2, EN 1993-1-5 5, 7.1).

Each function yields (check key, utilisation); None stands for "not verified".
"""

from math import hypot, sqrt

from tests.independent import holes
from tests.independent import local_buckling as local
from tests.independent.design import AXES, OTHER

CEILING = 10.0
# Where rho is above 1 or unknown, the manual does not say which of the interactions report it.
ANY_INTERACTION = "any interaction"


def reduced(action, resistance):
    """The ratio to a resistance that another action may have used up."""
    return min(action / resistance, CEILING) if resistance > 0 else CEILING


def buckles_in_shear(d, tube):
    return not tube.circular and tube.web / tube.t > 72 * local.epsilon(d.fy) / d.p.eta


def shear_buckling_strength(d, tube):
    slenderness = tube.web / (86.4 * tube.t * local.epsilon(d.fy))
    return min(1, 0.83 / slenderness) * d.fy / sqrt(3) / d.p.gamma_M1


def tension(d, f):
    if f.tension:
        yield "tension", f.tension / holes.tension_resistance(d, f)
    if d.holes and d.holes.get("ductile"):
        yield "ductility", d.tube.A * d.fd / holes.fracture(d, f)


class CrossSection:
    """One member under one combination. A CHS has its resultants under the axis y."""

    def __init__(self, d, f):
        self.d, self.f, self.round = d, f, d.tube.circular
        self.M = {"y": hypot(*f.M.values()), "z": 0} if self.round else f.M
        self.V = {"y": hypot(*f.V.values()), "z": 0} if self.round else f.V
        self.bent = [axis for axis in AXES if self.M[axis]]
        self.section_class = d.class_under(f)
        self.plastic = self.section_class <= 2 and not d.holes
        self.N_Rd = holes.tension_resistance(d, f) if f.tension else holes.compression_resistance(d)
        self.n = f.N / self.N_Rd
        self.n_pl = f.N / (d.tube.A * d.fd)
        self.twist = f.T / (d.tube.W_t * d.tau_d)
        self.V_pl = {axis: holes.shear_area(d, axis) * d.tau_d for axis in AXES}
        self.slender = [axis for axis in AXES if buckles_in_shear(d, d.about[axis])]
        self.v = {axis: self.shear_ratio(axis) for axis in AXES}
        self.rho = {a: max(0, 2 * self.v[a] - 1) ** 2 if a not in self.slender else 0 for a in AXES}
        self.unknown_bending = self.round and d.holes and self.bent
        self.unknown_twist = f.T and holes.unfilled(d)

    def shear_ratio(self, axis):
        """(6.28)"""
        if not self.V[axis] or not self.twist:
            return self.V[axis] / self.V_pl[axis]
        return reduced(self.V[axis], self.V_pl[axis] * (1 - self.twist))

    def key(self, name, axis):
        return name if self.round else f"{name}_{axis}"

    def M_Rd(self, axis, section_class=None):
        return self.d.W(axis, section_class) * self.d.fd * holes.bending_factor(self.d, axis, self.f)

    def linear_sum(self, section_class):
        return self.n + sum(self.M[axis] / self.M_Rd(axis, section_class) for axis in self.bent)

    def checks(self):
        yield from tension(self.d, self.f)
        yield from self.single_actions()
        yield from self.shear_buckling()
        yield from self.interactions()
        yield from self.yield_criterion()

    def single_actions(self):
        if self.f.compression:
            yield "compression", self.n
        for axis in self.bent:
            yield self.key("bending", axis), None if self.unknown_bending else self.M[axis] / self.M_Rd(axis)
        for axis in AXES:
            if self.V[axis]:
                yield self.key("shear", OTHER[axis]), None if self.unknown_twist else self.v[axis]
        if self.f.T:
            yield "torsion", None if self.unknown_twist else self.twist

    def eta_3(self, axis):
        d, tube = self.d, self.d.about[axis]
        strength = shear_buckling_strength(d, tube) if axis in self.slender else d.tau_d
        return (self.V[axis] + self.f.T / tube.W_t * tube.A_v) / (holes.shear_area(d, axis) * strength)

    def supported(self, axis):
        reactions = [
            load["F"]
            for load in self.d.keys.get("concentrated_loads", ())
            if load.get("reaction") and load.get("direction", "z") == OTHER[axis]
        ]
        stiffened = self.d.keys.get("support_stiffeners", True)
        return stiffened or (not self.f.T and max(reactions, default=0) >= self.V[axis])

    def shear_buckling(self):
        d, tau_t = self.d, self.f.T / self.d.tube.W_t
        if not self.slender:
            return
        if tau_t:
            yield (
                "torsion_buckling",
                tau_t / min(shear_buckling_strength(d, d.about[a]) for a in self.slender),
            )
        for axis in self.slender:
            if self.V[axis]:
                yield f"shear_buckling_{OTHER[axis]}", self.eta_3(axis)
            if not self.supported(axis):
                yield f"support_{OTHER[axis]}", None
        for axis in AXES:
            if self.eta_3(axis) > 0.5 and (self.f.N or self.bent):
                shear_term = (2 * self.eta_3(axis) - 1) ** 2
                yield from self.shear_buckling_interaction(axis, shear_term)
                if self.f.compression and axis in self.slender:
                    yield (
                        f"shear_buckling_compression_{OTHER[axis]}",
                        self.wholly_compressed(axis) + shear_term,
                    )

    def wholly_compressed(self, axis):
        """eta_1 under N and as much of the moment as leaves no tension in the webs."""
        tube = self.d.about[axis]
        M = min(self.M[axis], self.f.N * tube.W_el / tube.A)
        return self.n + M / self.M_Rd(axis, max(3, self.d.class_N))

    def flange_loss(self, axis, section_class):
        tube = self.d.about[axis]
        return local.lost_width(tube.flange, tube.t, self.d.fy) * tube.t if section_class == 4 else 0

    def plastic_moments(self, axis, lost):
        """M_f,Rd and M_pl,Rd with a reduced flange; None where the neutral axis leaves the webs."""
        tube = self.d.about[axis]
        if lost > 2 * tube.t * (tube.h - 2 * tube.t):
            return None
        moduli = (tube.A_f - lost) * (tube.h - tube.t), local.plastic_modulus_without(tube, lost)
        return [W * self.d.fd for W in moduli]

    def shear_buckling_interaction(self, axis, shear_term):
        d, N, tube, other = self.d, self.f.N, self.d.about[axis], OTHER[axis]
        key = f"shear_buckling_interaction_{other}"
        section_class = d.class_N if self.f.compression else d.class_M[axis] if self.bent else 1
        lost = self.flange_loss(axis, section_class)
        webs, flanges = 2 * tube.web * tube.t * d.fd, 2 * (tube.A_f - lost) * d.fd
        as_flange = self.M[other] or (N and self.eta_3(other) > 0.5)
        if as_flange or (axis in self.slender and (d.holes or N >= min(webs, flanges))):
            yield key, self.linear_sum(max(3, self.section_class)) + shear_term
            return
        if axis not in self.slender or not self.M[axis]:
            return
        if not (moments := self.plastic_moments(axis, lost)):
            yield key, None
            return
        M_f, M_pl = moments[0] * (1 - N / flanges), moments[1] * self.axial_factor(axis, n=self.n)
        if self.M[axis] > M_f:
            yield key, reduced(self.M[axis], M_pl) + (1 - M_f / M_pl) * shear_term

    def web_share(self, axis):
        tube = self.d.about[axis]
        return 1 if self.round else 1 - 2 * tube.b * tube.t / tube.A

    def area_left(self, axes):
        """The share of the area that remains with the webs of these axes at (1 - rho) f_y."""
        return 1 - sum(self.rho[axis] * self.web_share(axis) for axis in axes)

    def axial_factor(self, axis, area_left=1.0, n=None):
        """M_N / M, as in (6.39)."""
        n = (self.n_pl if n is None else n) / area_left
        if n >= 1:
            return 0
        if self.round:
            return 1 - n**1.7
        a = min(0.5, (1 - self.rho[axis]) * self.web_share(axis) / area_left)
        return min(1, (1 - n) / (1 - 0.5 * a))

    def M_V(self, axis):
        """(6.30), or its like for an effective flange; None where that is not known."""
        tube, rho = self.d.about[axis], self.rho[axis]
        if self.round:
            return None if self.d.holes else (1 - rho) * self.M_Rd(axis)
        resistance = (tube.W_pl - rho * tube.A_v**2 / (8 * tube.t)) * self.d.fd
        if lost := self.flange_loss(axis, self.d.class_M[axis]):
            if not (moments := self.plastic_moments(axis, lost)):
                return None
            M_f, M_pl = moments
            resistance = M_f + (1 - rho) * (M_pl - M_f)
        return min(resistance, self.M_Rd(axis))

    def interactions(self):
        d, N, rho = self.d, self.f.N, max(self.rho.values())
        actions = bool(N) + len(self.bent)
        if actions and self.unknown_twist and any(self.V[a] for a in AXES if a not in self.slender):
            yield ANY_INTERACTION, None
            return
        if not actions or (actions == 1 and not rho):
            return
        if rho > 1:
            yield ANY_INTERACTION, CEILING
            return
        if N and rho:
            stocky = not d.holes and (self.f.tension or d.class_N <= 2)
            yield "axial_shear", reduced(self.n, self.area_left(AXES) if stocky else 1 - rho)
        sheared_flanges = any(self.rho[OTHER[axis]] for axis in self.bent)
        for axis in self.bent:
            if self.rho[axis] and (self.round or not d.holes):
                M_V = self.M_V(axis)
                yield self.key("bending_shear", axis), None if M_V is None else reduced(self.M[axis], M_V)
        if self.plastic:
            yield from self.plastic_interactions()
            if sheared_flanges:
                yield "sheared_flanges", self.sheared_flanges()
        elif self.bent and (actions > 1 or sheared_flanges or (d.holes and not self.round)):
            if self.unknown_bending:
                yield "linear_interaction", None
                return
            total = self.linear_sum(self.section_class)
            yield "linear_interaction", reduced(total, 1 - rho) if rho else total

    def plastic_interactions(self):
        """The handbook's reading: each shear force weakens only the moment that it goes with."""
        if len(self.bent) == 2:
            yield "biaxial_bending", min(CEILING, sum(reduced(self.M[a], self.M_V(a)) ** 1.66 for a in AXES))
        if not self.f.N:
            return
        total = 0
        for axis in self.bent:
            left = self.area_left([axis])
            ratio = reduced(self.M[axis], self.M_V(axis) * self.axial_factor(axis, left))
            yield self.key("bending_axial", axis), ratio
            total += ratio ** exponent(self.n_pl / left)
        if len(self.bent) == 2:
            yield "biaxial_bending_axial", min(CEILING, total)

    def sheared_flanges(self):
        left, ratios = self.area_left(AXES), []
        for axis in self.bent:
            tube = self.d.about[axis]
            webs = self.rho[axis] * tube.A_v**2 / (8 * tube.t)
            flanges = self.rho[OTHER[axis]] * tube.turned.A_v * (tube.h - tube.t) / 2
            resistance = (tube.W_pl - webs - flanges) * self.d.fd * self.axial_factor(axis, left)
            ratios.append(reduced(self.M[axis], resistance))
        if len(ratios) == 2:
            ratios.append(sum(ratio ** exponent(self.n_pl / left) for ratio in ratios))
        return min(CEILING, max(ratios))

    def yield_criterion(self):
        if not (self.f.T and (self.f.N or self.bent)):
            return
        if self.unknown_bending or self.unknown_twist:
            yield "yield_criterion", None
        elif self.twist <= 0.1:
            yield "yield_criterion", self.under_slight_torsion(sqrt(1 - self.twist**2))
        else:
            shear = self.twist + max(self.V[axis] / self.V_pl[axis] for axis in AXES)
            yield "yield_criterion", hypot(self.linear_sum(max(3, self.section_class)), shear)

    def under_slight_torsion(self, kappa):
        if not self.plastic or bool(self.f.N) + len(self.bent) == 1:
            return self.linear_sum(self.section_class) / kappa
        n = self.n / kappa
        m = sum((self.M[axis] / self.M_Rd(axis)) ** 1.66 for axis in self.bent) ** (1 / 1.66) / kappa
        if self.round:
            return max(n, n**1.7 + m)
        a = min(0.5, *map(self.web_share, self.bent))
        return max(m, n + (1 - 0.5 * a) * m)


def exponent(n):
    return 6.0 if n > 0.9 else min(6.0, 1.66 / (1 - 1.13 * n**2))
