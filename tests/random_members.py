"""Seeded members of every shape and class, loaded near their resistance."""

import math
import random

GRADES = {
    "cold": ["S235JRH", "S275J2H", "S355J2H", "S420MH", "S460MH"],
    "hot": ["S275NH", "S355J2H", "S460NH"],
}
UNITS = {"N": "kN", "Vy": "kN", "Vz": "kN", "T": "kNm", "My": "kNm", "Mz": "kNm"}


def random_member(seed, details=True):
    """The keys of a member, and its forces as plain numbers in kN and kNm."""
    rng = random.Random(seed)
    shape, h = rng.choice(["SHS", "RHS", "RHS", "CHS"]), rng.choice([100, 150, 200, 300, 400])
    b = round(h * rng.choice([0.3, 0.4, 0.5, 0.75, 1.5])) if shape == "RHS" else h
    t = round(max(2, min(h / rng.choice([12, 20, 30, 45, 70, 130]), b / 7)), 1)
    forming, length = rng.choice(["cold", "hot"]), rng.choice([0.5, 2, 4, 8, 16])
    keys = {
        "annex": rng.choice(["EN", "FI"]),
        "section": f"CHS {h}x{t}" if shape == "CHS" else f"{shape} {h}x{b}x{t}",
        "forming": forming,
        "grade": rng.choice(GRADES[forming]),
        "length": f"{length} m",
    }
    options = {
        "buckling_length": {axis: f"{length * rng.choice([0, 0.5, 0.7, 1, 2])} m" for axis in "yz"},
        "initial_bow": rng.choice(["L/500", "L/1000", "12 mm"]),
        "sway": rng.choice([True, False]),
        "holes": {"diameter": "12 mm", "count": 2, "filled": rng.choice([True, False]), "ductile": True},
        "shell_ends": rng.choice(["pinned", "mixed", "clamped"]),
        "plastic_hinge": True,
        "lateral_torsional": {"length": f"{0.9 * length} m"}
        | rng.choice([{"loading": "point"}, {"end_moment_ratio": -0.2}, {"C1": 1.2}]),
    }
    keys |= {key: option for key, option in options.items() if details and rng.random() < 0.2}
    if keys.get("sway"):
        keys.setdefault("buckling_length", f"{2 * length} m")

    area = (math.pi * h if shape == "CHS" else 2 * (h + b)) * t
    N = 0.3 * area
    scales = {"N": N, "Vy": 0.6 * N * b / (h + b), "Vz": 0.6 * N * h / (h + b)}
    scales |= {"T": 0.25e-3 * N * min(h, b), "My": 0.33e-3 * N * h, "Mz": 0.33e-3 * N * b}
    forces = {key: rng.uniform(-1, 1) * rng.choice([0.1, 0.5, 1]) * size for key, size in scales.items()}
    return keys, {key: force for key, force in forces.items() if rng.random() < 0.55}


def combination(forces, name="ULS", diagram=None):
    """`diagram` is the two end moments and the span moment as shares of the given one."""
    typed = {key: f"{force!r} {UNITS[key]}" for key, force in forces.items()}
    for key in {"My", "Mz"} & forces.keys() if diagram else ():
        first, second, span = (None if share is None else f"{share * forces[key]!r} kNm" for share in diagram)
        typed[key] = {"ends": [first, second], "span": span}
    return {"name": name, **typed}


def random_diagram(seed):
    rng = random.Random(-seed)
    a, b = rng.uniform(-1, 1), rng.uniform(-1, 1)
    return rng.choice([None, None, (1, a, None), (a, 1, b), (a, b, 1), (0, 0, 1)])
