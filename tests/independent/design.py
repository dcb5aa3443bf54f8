"""The model-computed reference's view of a member: its steel, factors and single-action resistances.

A member is a dict with the keys of a case file and plain numbers in N and mm. Its section is a tuple such
as ("RHS", 200, 100, 5).
"""

from functools import cached_property
from math import sqrt
from types import SimpleNamespace

from tests.independent import local_buckling as local
from tests.independent.geometry import Tube

E, G = 210000.0, 81000.0
AXES = ("y", "z")
OTHER = {"y": "z", "z": "y"}

# EN 1993-1-1 Table 3.1: f_y and f_u
NON_ALLOY = {"S235JRH": (235, 360), "S275J0H": (275, 430), "S355J2H": (355, 510)}
GRADES = {
    "cold": NON_ALLOY
    | {"S275NH": (275, 370), "S355NLH": (355, 470), "S460NH": (460, 550)}
    | {"S275MH": (275, 360), "S355MLH": (355, 470), "S420MH": (420, 500), "S460MH": (460, 530)},
    "hot": NON_ALLOY
    | {"S275NLH": (275, 390), "S355NH": (355, 490), "S420NH": (420, 540), "S460NLH": (460, 560)},
}
RECOMMENDED = {
    "gamma_M0": 1.0,
    "gamma_M1": 1.0,
    "gamma_M2": 1.25,
    "gamma_M2_acc": 1.25,
    "gamma_M1_shell": 1.1,
    "eta": 1.0,
    "lambda_bar_LT_0": 0.4,
}
PARAMETERS = {"EN": RECOMMENDED, "FI": RECOMMENDED | {"gamma_M2_acc": 1.1, "beta_LT": 0.75}}


def tube_of(section, forming="cold"):
    shape, *sizes = section
    return Tube(sizes[0], sizes[-2], sizes[-1], forming == "hot", shape == "CHS")


def per_axis(value, axis):
    return value.get(axis) if isinstance(value, dict) else value


def largest(moment):
    if isinstance(moment, dict):
        return max(abs(value) for value in (*moment.get("ends", ()), moment.get("span", 0)))
    return abs(moment)


class Forces:
    """One combination. V is indexed by the axis of the moment that it goes with: V["y"] is V_z."""

    def __init__(self, entry):
        self.tension = max(entry.get("N", 0), 0)
        self.compression = max(-entry.get("N", 0), 0)
        self.N = self.tension + self.compression
        self.T = abs(entry.get("T", 0))
        self.diagram = {axis: entry.get(f"M{axis}", 0) for axis in AXES}
        self.M = {axis: largest(self.diagram[axis]) for axis in AXES}
        self.V = {axis: abs(entry.get(f"V{OTHER[axis]}", 0)) for axis in AXES}
        self.bent = [axis for axis in AXES if self.M[axis]]
        self.accidental = entry.get("situation") == "accidental"


class Design:
    def __init__(self, keys):
        self.keys = keys
        self.annex = keys["annex"]
        self.p = SimpleNamespace(**PARAMETERS[self.annex] | keys.get("parameters", {}))
        forming, grade = keys.get("forming", "cold"), keys["grade"]
        self.tube = tube_of(keys["section"], forming)
        self.about = {"y": self.tube, "z": self.tube.turned}
        self.stated_steel = isinstance(grade, dict)
        self.fy, self.fu = (grade["fy"], grade["fu"]) if self.stated_steel else GRADES[forming][grade]
        self.fd = self.fy / self.p.gamma_M0
        self.tau_d = self.fd / sqrt(3)
        self.length = keys.get("length")
        self.holes = keys.get("holes")
        self.class_N = local.class_in_compression(self.tube, self.fy)
        self.class_M = {axis: local.class_in_bending(self.about[axis], self.fy) for axis in AXES}
        self.is_shell = self.tube.circular and self.class_N == 4

    def buckling_length(self, axis):
        given = per_axis(self.keys.get("buckling_length"), axis)
        return self.length if given is None else given

    def class_under(self, forces):
        if not (forces.bent or forces.compression or self.tube.circular):
            return 1
        if len(forces.bent) != 1:
            return self.class_N
        tube = self.about[forces.bent[0]]
        return local.class_in_bending(tube, self.fy, forces.compression, self.p.gamma_M0)

    @cached_property
    def A_c(self):
        """The area that resists compression."""
        slender = self.class_N == 4 and not self.is_shell
        return local.effective_area(self.tube, self.fy) if slender else self.tube.A

    def W(self, axis, section_class=None):
        tube, section_class = self.about[axis], section_class or self.class_M[axis]
        if section_class <= 2:
            return tube.W_pl
        if section_class == 3 or self.is_shell:
            return tube.W_el
        return local.effective_modulus(tube, self.fy)

    def gamma_M2(self, forces):
        return self.p.gamma_M2_acc if forces.accidental else self.p.gamma_M2
