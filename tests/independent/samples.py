"""Seeded random members in N and mm, and the same members as a case file gives them."""

import random
from math import exp, log, sqrt

from tests.independent.deflections import DIVISORS
from tests.independent.design import AXES, GRADES, Design, largest, per_axis
from tests.independent.stability import LOADINGS, Stability

RANGES = {
    "gamma_M0": (1, 1.2),
    "gamma_M1": (1, 1.3),
    "gamma_M2": (1, 1.5),
    "gamma_M2_acc": (1, 1.3),
    "gamma_M1_shell": (1, 1.3),
    "eta": (1, 1.2),
    "lambda_bar_LT_0": (0.2, 0.4),
    "beta_LT": (0.75, 1),
}
UNITS = {
    "N": "N Vy Vz F",
    "Nmm": "T My Mz M",
    "MPa": "fy fu",
    "mm": "length buckling_length initial_bow load_height diameter s p bearing end_distance distance spread"
    " value limit precamber permanent",
}
UNIT_OF = {key: unit for unit, keys in UNITS.items() for key in keys.split()}
UNIT_OF |= dict.fromkeys(("count", "walls", "diagonals"))


def as_case(value, unit=None):
    if isinstance(value, dict):
        return {key: as_case(inner, UNIT_OF.get(key, unit)) for key, inner in value.items()}
    if isinstance(value, list):
        return [as_case(inner, unit) for inner in value]
    if isinstance(value, tuple):
        return f"{value[0]} " + "x".join(f"{size:g}" for size in value[1:])
    if unit and not isinstance(value, str | bool):
        return f"{value!r} {unit}"
    return value


def case_keys(keys):
    case = as_case(keys)
    if "deflections" in keys:
        case["deflections"] = as_case(keys["deflections"], "mm")
    return case


class Sampler(random.Random):
    """`member(theme)` is a member that leans towards one group of rules."""

    def chance(self, probability):
        return self.random() < probability

    def scale(self, low, high):
        return exp(self.uniform(log(low), log(high)))

    def sign(self):
        return self.choice((-1, 1))

    def some(self, probability, **options):
        return {key: value for key, value in options.items() if self.chance(probability)}

    def section(self, theme):
        t = self.choice((2, 2.5, 3, 4, 5, 6, 6.3, 8, 10, 12.5, 16))
        if theme == "shell":
            return "CHS", round(t * self.scale(60, 495), 1), t
        if theme in ("any", "stocky", "holes", "column") and self.chance(0.25):
            return "CHS", round(t * self.scale(10, 80), 1), t
        low, high = {"stocky": (12, 36), "slender": (60, 170), "loads": (20, 215)}.get(theme, (14, 110))
        h = round(t * self.scale(low, high))
        if theme != "lateral" and self.chance(0.2):
            return "SHS", h, h, t
        ratio = self.choice((2, 3.1, self.uniform(1.1, 2), self.uniform(2, 3.1), self.uniform(3.1, 4.5)))
        b = round(max(h / ratio, 8 * t), 1)
        return ("RHS", b, h, t) if self.chance(0.3) else ("RHS", h, b, t)

    def member(self, theme):
        annex, forming = self.choice(("EN", "FI")), self.choice(("cold", "hot"))
        keys = {"annex": annex, "section": self.section(theme), "forming": forming}
        keys["grade"] = self.choice(list(GRADES[forming]))
        if self.chance(0.1):
            fy = self.choice((460, self.randint(215, 460)))
            keys["grade"] = {"name": "Own", "fy": fy, "fu": round(fy * self.uniform(1.12, 1.6))}
        if self.chance(0.4):
            names = [name for name in RANGES if annex == "FI" or name != "beta_LT"]
            keys["parameters"] = self.some(0.6, **{n: round(self.uniform(*RANGES[n]), 2) for n in names})
        d = Design(keys)
        narrow = min(d.tube.h, d.tube.b)
        keys["length"] = narrow * self.scale(
            *{"lateral": (25, 200), "shell": (0.04, 400)}.get(theme, (4, 60))
        )
        keys |= self.restraints(d, keys["length"], theme)
        if d.is_shell:
            keys |= self.some(
                0.7,
                fabrication_quality=self.choice("ABC"),
                shell_ends=self.choice(("pinned", "mixed", "clamped")),
            )
        if theme == "holes" or (theme == "shell" and self.chance(0.08)):
            keys["holes"] = self.holes(d.tube)
        keys |= self.some(0.3 if theme == "slender" else 0.1, support_stiffeners=False)
        keys |= self.some(0.1, plastic_hinge=True)
        keys["forces"] = [self.forces(Design(keys), theme, name) for name in "AB"[: 1 + self.chance(0.2)]]
        self.fit_diagrams(keys)
        if theme == "loads" or self.chance(0.15 if "holes" in keys else 0.03):
            keys["concentrated_loads"] = [self.load(d) for _ in range(3 if theme == "loads" else 1)]
        if "support_stiffeners" in keys and self.chance(0.6):
            keys.setdefault("concentrated_loads", []).extend(self.reactions(d, keys["forces"][0]))
        if self.chance(0.1) and keys["length"] < 300e3:  # a span above a kilometre is refused
            keys["deflections"] = [self.deflection(keys["length"])]
        elif "buckling_length" in keys and "initial_bow" not in keys and not d.is_shell:
            unheld = all(Design(keys).buckling_length(axis) for axis in AXES)
            if self.chance(0.15) and unheld:
                del keys["length"]
        return keys

    def fit_diagrams(self, keys):
        """Redraw the major-axis diagrams as the lateral-torsional loading of the whole member has them."""
        d, lateral = Design(keys), keys.get("lateral_torsional", {})
        key = "My" if d.tube.h > d.tube.b else "Mz"
        if not lateral.keys() & {"loading", "end_moment_ratio"} or Stability(d).L_LT != d.length:
            return
        for entry in keys["forces"]:
            if not isinstance(entry.get(key), dict):
                continue
            M = self.sign() * largest(entry[key])
            if "end_moment_ratio" in lateral:
                entry[key] = {"ends": self.sample((M, M * self.uniform(-1, lateral["end_moment_ratio"])), 2)}
            else:
                entry[key] = {
                    "uniform": {"ends": [-M * self.uniform(0, 0.5), 0], "span": M},
                    "uniform-fixed-ends": {"ends": [-M, -M], "span": M / 2},
                    "point": {"span": M, "load": "point"},
                    "point-fixed-ends": {"ends": [-M, -M], "span": M, "load": "point"},
                    "quarter-points": M,
                }[lateral["loading"]]

    def reactions(self, d, entry):
        """Some below the shear force, some equal to it and some above."""
        for direction in AXES:
            if V := abs(entry.get(f"V{direction}", 0)):
                F = V * self.choice((0.9, 1, 1.2))
                yield self.load(d) | {"F": F, "direction": direction, "reaction": True}

    def restraints(self, d, length, theme):
        def buckling_length():
            return length * self.choice((0, 0.1, 0.1, 0.5, 0.7, 0.7, 0.85, 1, 1, 1, 1.3, 2))

        keys = self.some(
            0.5, buckling_length=self.choice((buckling_length(), {a: buckling_length() for a in "yz"}))
        )
        keys |= self.some(0.3, sway=self.choice((True, False, {a: self.chance(0.5) for a in "yz"})))
        if swaying := [axis for axis in AXES if per_axis(keys.get("sway"), axis)]:
            lengths = {axis: per_axis(keys.get("buckling_length", length), axis) for axis in AXES}
            keys["buckling_length"] = lengths | {a: length * self.choice((1, 1.3, 2)) for a in swaying}
        keys |= self.some(0.15, initial_bow=length / self.choice((300, 500, 750, 1500)))
        if d.tube.h != d.tube.b and self.chance(0.8 if theme == "lateral" else 0.2):
            height = self.some(0.5, load_height=self.uniform(-1, 1) * max(d.tube.h, d.tube.b))
            k = self.choice((1, 1, 0.7, 0.5))
            forms = (
                {},
                *[{"loading": self.choice(list(LOADINGS)), "k": self.choice((1, 1, 0.5))} | height] * 4,
                {"end_moment_ratio": self.choice((1, 0.5, 0, -0.5, -1, *[self.uniform(-1, 1)] * 3)), "k": k},
                {"C1": self.uniform(1, 2.5), "k": k},
                {"C1": self.uniform(1, 2), "C2": self.uniform(0.1, 1.5), "k": k} | height,
            )
            own_length = self.some(0.3, length=length * self.choice((0, 0.5, 0.8, 1, 1.5)))
            keys["lateral_torsional"] = self.choice(forms) | own_length
        return keys

    def holes(self, tube):
        count = self.choice((1, 2, 2, 4))
        diameter = (min(tube.h, tube.b) - 3 * tube.t) * self.uniform(0.05, 0.19)
        holes = {"diameter": diameter, "count": count}
        if not tube.circular and self.chance(0.6):
            half = (count + 1) // 2
            flange, web = self.choice(((half, 0), (0, half), (1, 1), (count, 1)))
            holes |= {"per_flange": flange, "per_web": web}
        zigzag = {"count": count + 1, "diagonals": self.randint(1, count)}
        zigzag |= {"s": diameter * self.uniform(1, 3), "p": diameter * self.uniform(1.5, 3)}
        return holes | self.some(0.35, staggered=zigzag, filled=False, slip_resistant=True, ductile=True)

    def moment(self, size):
        size *= self.sign()
        form = self.random()
        if form < 0.15:
            return size
        load = self.choice(("uniform", "point"))
        if form < 0.2:
            return {"span": size, "load": load}
        ends = self.sample((size, size * self.uniform(-1, 1)), 2)
        if form < 0.3:
            return {"ends": ends}
        if form < 0.65:
            return {"ends": ends, "span": size * self.uniform(-1, 0.7), "load": load}
        share = self.uniform(-1, 0.7)
        return {"ends": [end * share for end in ends], "span": size, "load": load}

    def forces(self, d, theme, name):
        member_scale = theme in ("column", "lateral")
        entry = {}
        while not entry:
            if self.chance(0.85 if member_scale else 0.6):
                squash = d.A_c * d.fy / max(1, (d.length / min(d.tube.h, d.tube.b) / 25) ** 2) ** member_scale
                sign = -1 if self.chance(0.85 if member_scale else 0.5) else 1
                entry["N"] = sign * squash * self.choice((self.scale(0.005, 0.3), self.uniform(0.05, 1.05)))
            for axis, direction in ("yz", "zy"):
                if self.chance(0.75 if member_scale else 0.55):
                    entry[f"M{axis}"] = self.moment(d.W(axis) * d.fy * self.uniform(0.05, 1.1))
                if self.chance(0.1 if member_scale else 0.5):
                    plastic = d.about[axis].A_v * d.tau_d
                    entry[f"V{direction}"] = self.sign() * plastic * self.uniform(0.1, 1.03)
            if self.chance(0.1 if member_scale else 0.35):
                entry["T"] = self.sign() * d.tube.W_t * d.fy / sqrt(3) * self.scale(0.02, 1.1)
        return {"name": name} | entry | self.some(0.25, situation="accidental")

    def bearing(self, depth):
        flange = {"tw": self.uniform(4, 15), "tf": self.uniform(6, 25)}
        tube = {
            "section": ("RHS", 150, self.choice((100, 200)), self.choice((4, 6, 8, 12.5))),
            "walls": self.choice((1, 2)),
        }
        forms = (
            {"length": depth * self.uniform(0.1, 1.2)},
            flange | {"r": self.uniform(7, 27)},
            flange | {"a": self.uniform(3, 8)},
            tube | self.some(0.5, forming="hot"),
        )
        if self.chance(0.4):
            return depth * self.choice((0, 0.3, 0.8, 1, 1.3))
        return self.choice(forms) | self.some(0.4, plates=self.uniform(5, 30))

    def load(self, d):
        direction = self.choice("zzy")
        axis = "y" if direction == "z" else "z"
        depth = d.about[axis].h - d.tube.t
        load = {"F": d.tube.t**2 * d.fy * self.uniform(2, 20), "bearing": self.bearing(depth)}
        load |= {"direction": direction}
        load |= self.some(0.8, end_distance=self.choice(("far", *[depth * self.uniform(0, 2.5)] * 3)))
        load |= self.some(
            0.4,
            webs=1,
            reaction=True,
            opposing={"distance": depth * self.uniform(0, 2), "bearing": depth * self.uniform(0, 1.3)},
        )
        two_walls = isinstance(load["bearing"], dict) and load["bearing"].get("walls") == 2
        if not two_walls and self.chance(0.25):
            load["close_loads"] = {"count": self.randint(2, 4), "spread": depth * self.scale(0.1, 2)}
        M = self.sign() * d.W(axis) * d.fy * self.random()
        return load | self.choice(({}, {"M": M}, {"combination": "A"}))

    def deflection(self, length):
        value = length / self.uniform(100, 600)
        entry = {"value": value, "limit": self.choice((*DIVISORS, "L/250", self.uniform(5, 40)))}
        if isinstance(entry["limit"], str):
            entry |= self.some(0.4, span=length * self.uniform(0.5, 3))
        if self.chance(0.4):
            entry |= {"precamber": value * self.random(), "permanent": value * self.random()}
        return entry
