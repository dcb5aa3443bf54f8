"""Model-computed resistances of a cross-section that may have holes (EN 1993-1-1 6.2.2 to 6.2.6)."""


def net_area(d):
    holes, t = d.holes, d.tube.t
    lost = holes["count"] * holes["diameter"]
    if path := holes.get("staggered"):
        regained = path["diagonals"] * path["s"] ** 2 / (4 * path["p"])
        lost = max(lost, path["count"] * holes["diameter"] - regained)
    return d.tube.A - lost * t


def fracture(d, forces):
    return 0.9 * net_area(d) * d.fu / d.gamma_M2(forces)


def tension_resistance(d, forces):
    if not d.holes:
        return d.tube.A * d.fd
    yielding = net_area(d) if d.holes.get("slip_resistant") else d.tube.A
    return min(yielding * d.fd, d.tube.A * d.fd, fracture(d, forces))


def unfilled(d):
    return bool(d.holes) and not d.holes.get("filled", True)


def compression_resistance(d):
    return (d.A_c - (d.tube.A - net_area(d) if unfilled(d) else 0)) * d.fd


def in_one_wall(d, axis):
    """The most holes in one flange and in one web, for bending about the axis."""
    count = d.holes["count"]
    counts = [
        d.holes.get(key, min(count, int(flat // d.holes["diameter"])))
        for key, flat in (("per_flange", d.tube.flange), ("per_web", d.tube.web))
    ]
    return counts if axis == "y" else counts[::-1]


def bending_factor(d, axis, forces):
    if not d.holes:
        return 1.0
    tube, (flange, web) = d.about[axis], in_one_wall(d, axis)
    hole = d.holes["diameter"] * tube.t
    zigzag = tube.A - net_area(d) - d.holes["count"] * hole
    net = 1 - (flange * hole + zigzag) / tube.A_f if flange else 1
    if web:
        net = min(net, 1 - (min(d.holes["count"], flange + 2 * web) * hole + zigzag) / (tube.A / 2))
    return net * min(0.9 * d.fu / d.gamma_M2(forces) / d.fd, 1 if unfilled(d) else 1 / net)


def shear_area(d, axis):
    tube = d.about[axis]
    if not d.holes:
        return tube.A_v
    count = d.holes["count"] if tube.circular else min(d.holes["count"], 2 * in_one_wall(d, axis)[1])
    return tube.A_v - count * d.holes["diameter"] * tube.t
