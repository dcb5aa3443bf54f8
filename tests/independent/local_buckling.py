"""Model-computed classes (EN 1993-1-1 Table 5.2) and effective sections (EN 1993-1-5 4.4)."""

from math import sqrt

from tests.independent.geometry import integral


def epsilon(fy):
    return sqrt(235 / fy)


def class_of(slenderness, limits):
    return 1 + sum(slenderness > limit for limit in limits)


def compressed_wall_class(c, t, fy):
    return class_of(c / t / epsilon(fy), (33, 38, 42))


def class_in_compression(tube, fy):
    if tube.circular:
        return class_of(tube.h / tube.t / epsilon(fy) ** 2, (50, 70, 90))
    return compressed_wall_class(max(tube.web, tube.flange), tube.t, fy)


def class_in_bending(tube, fy, compression=0.0, gamma_M0=1.0):
    if tube.circular:
        return class_in_compression(tube, fy)
    slenderness = tube.web / tube.t / epsilon(fy)
    if compression > 0:
        alpha = min(1, 0.5 + compression / (4 * tube.web * tube.t * fy / gamma_M0))
        web = class_of(slenderness, (396 / (13 * alpha - 1), 456 / (13 * alpha - 1)))
        if web > 2:
            web = compressed_wall_class(tube.web, tube.t, fy)
    else:
        web = class_of(slenderness, (72, 83, 124))
    return max(web, compressed_wall_class(tube.flange, tube.t, fy))


def rho(c, t, fy, psi=1.0):
    if psi > 0:
        k_sigma = 8.2 / (1.05 + psi)
    elif abs(psi + 1) < 1e-12:
        k_sigma = 23.9
    else:
        k_sigma = 7.81 - 6.29 * psi + 9.78 * psi**2
    slenderness = c / t / (28.4 * epsilon(fy) * sqrt(k_sigma))
    if slenderness <= 0.5 + sqrt(0.085 - 0.055 * psi):
        return 1.0
    return min(1.0, (slenderness - 0.055 * (3 + psi)) / slenderness**2)


def lost_width(c, t, fy):
    return (1 - rho(c, t, fy)) * c


def effective_area(tube, fy):
    return tube.A - 2 * tube.t * sum(lost_width(c, tube.t, fy) for c in (tube.web, tube.flange))


def without(tube, gaps):
    """The centroid and second moment of a tube less rectangles (width, from z, to z)."""
    area, first, second = (
        gross - sum(width * integral(lambda z, n=n: z**n, low, high) for width, low, high in gaps)
        for n, gross in enumerate((tube.A, 0.0, tube.I))
    )
    return first / area, second - first**2 / area


def effective_modulus(tube, fy):
    """The top is compressed. The webs' stress ratio is that of the effective flange and gross webs."""
    top, edge = tube.h / 2, tube.web / 2
    gaps = [(lost_width(tube.flange, tube.t, fy), top - tube.t, top)]
    axis, _ = without(tube, gaps)
    psi = (-edge - axis) / (edge - axis)
    compressed = edge - axis
    kept = rho(tube.web, tube.t, fy, psi) * compressed
    gaps.append((2 * tube.t, axis + 0.6 * kept, edge - 0.4 * kept))
    axis, I_eff = without(tube, gaps)
    return I_eff / (top + abs(axis))


def plastic_modulus_without(tube, lost):
    """With an area lost from the top flange: stress blocks about the axis that halves what is left."""
    low, high = 0.0, tube.h / 2
    for _ in range(30 if lost else 0):
        middle = (low + high) / 2
        low, high = (middle, high) if tube.moment(0, middle) < lost else (low, middle)
    drop = low
    gross = tube.W_pl + drop * tube.moment(0, drop) - tube.moment(1, drop)
    return gross - lost * ((tube.h - tube.t) / 2 + drop)
