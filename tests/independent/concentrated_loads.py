"""Model-computed web crippling (EN 1993-1-3 6.1.7.2 and 6.1.11; bearing lengths by EN 1993-1-5 6.3)."""

from math import inf, sqrt

from tests.independent import holes
from tests.independent.design import OTHER, Forces, tube_of


def stiff_length(bearing):
    if not isinstance(bearing, dict):
        return bearing
    if "length" in bearing:
        length = bearing["length"]
    elif "section" in bearing:
        tube = tube_of(bearing["section"], bearing.get("forming", "cold"))
        length = 2 * tube.t + (2 - sqrt(2)) * tube.r_i
    else:
        fillet = (2 - sqrt(2)) * bearing["r"] if "r" in bearing else sqrt(2) * bearing["a"]
        length = bearing["tw"] + 2 * bearing["tf"] + 2 * fillet
    return length + 2 * bearing.get("plates", 0)


def web_resistance(d, tube, load, length):
    """The resistance of one web under a bearing of this length, and the formula that gave it."""
    if "opposing" in load and load["opposing"]["distance"] <= 1.5 * (tube.h - tube.t):
        length = min(length, load["opposing"]["bearing"])
        return min(by_formula(d, tube, load, length, opposed) for opposed in (False, True))
    return by_formula(d, tube, load, length, opposed=False)


def by_formula(d, tube, load, length, opposed):
    t, depth = tube.t, tube.h - tube.t
    end = load.get("end_distance", 0)
    near_end = (inf if end == "far" else end) <= 1.5 * depth
    w, s, k = depth / t, min(length, depth) / t, d.fy / 228
    if near_end:
        factors = (1.33 - 0.33 * k) * min(1, max(0.5, 1.15 - 0.15 * tube.r_i / t))
    else:
        factors = (1.22 - 0.22 * k) * min(1, 1.06 - 0.06 * tube.r_i / t)
    kind = (
        ("2" if opposed else "1") + ("a" if near_end else "b") + (" long" if s > 60 and not opposed else "")
    )
    C = {
        "1a": (5.92 - w / 132) * (1 + 0.01 * s),
        "1a long": (5.92 - w / 132) * (0.71 + 0.015 * s),
        "1b": (14.7 - w / 49.5) * (1 + 0.007 * s),
        "1b long": (14.7 - w / 49.5) * (0.75 + 0.011 * s),
        "2a": (6.66 - w / 64) * (1 + 0.01 * s),
        "2b": (21.0 - w / 16.3) * (1 + 0.0013 * s),
    }[kind]
    return factors * C * t**2 * d.fy / d.p.gamma_M1, kind


def close_loads(load):
    """How many loads there are, and the distance between the centres of the outer bearings."""
    bearing = load["bearing"]
    if isinstance(bearing, dict) and bearing.get("walls") == 2:
        return 2, tube_of(bearing["section"]).b - stiff_length(bearing | {"plates": 0})
    close = load.get("close_loads", {})
    return close.get("count", 1), close.get("spread")


def resistance(d, tube, load):
    """Of one web to the whole load, and the formula that gave it."""
    length, (count, spread) = stiff_length(load["bearing"]), close_loads(load)
    if count == 1:
        return web_resistance(d, tube, load, length)
    each, kind = web_resistance(d, tube, load, min(length, spread / (count - 1)))
    return min((count * each, kind), web_resistance(d, tube, load, spread))


def checks(d, load):
    axis = OTHER[load.get("direction", "z")]
    tube, ratio = d.about[axis], None
    if not tube.circular and (tube.h - tube.t) / tube.t <= 200:
        ratio = load["F"] / (load.get("webs", 2) * resistance(d, tube, load)[0])
    yield "concentrated_load", ratio
    entries = [entry for entry in d.keys["forces"] if load.get("combination", entry["name"]) == entry["name"]]
    combinations = [Forces(entry) for entry in entries]
    M = abs(load["M"]) if "M" in load else max(f.M[axis] for f in combinations)
    if M and not tube.circular:
        net = min(holes.bending_factor(d, axis, f) for f in combinations)
        m = M / (net * d.W(axis, max(3, d.class_M[axis])) * d.fd)
        yield "concentrated_load_moment", m
        yield "concentrated_load_bending", None if ratio is None else (m + ratio) / 1.25
