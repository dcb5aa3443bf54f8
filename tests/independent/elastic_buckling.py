"""Model-computed elastic lateral-torsional buckling of a beam with fork ends and no warping stiffness.

The twist obeys G I_t phi'' + (M**2 / (E I_z) + q z_g) phi = 0, and a point load F adds the torque F z_g phi.
Ends that are fixed in plan add a lateral moment R, and so M R / (E I_z) on the right side.
Here x is in spans, moments in sqrt(E I_z G I_t) / L and the load's height in L sqrt(G I_t / (E I_z)).
"""

from itertools import islice

STEPS = 200


def shoot(diagram, moment, line_load, point_loads, slope, restraint=0.0):
    """(x, twist, its slope) after each Runge-Kutta step from one fork, under a lateral restraint moment."""
    h, phi = 1 / STEPS, 0.0

    def curvature(x, twist):
        M = moment * diagram(x)
        return M * restraint - (M**2 + moment * line_load) * twist

    for step in range(STEPS):
        x = step * h
        slope -= moment * point_loads.get(step, 0) * phi
        k1 = curvature(x, phi)
        k2 = curvature(x + h / 2, phi + h / 2 * slope + h**2 / 8 * k1)
        k3 = curvature(x + h, phi + h * slope + h**2 / 2 * k2)
        phi += h * slope + h**2 / 6 * (k1 + 2 * k2)
        slope += h / 6 * (k1 + 4 * k2 + k3)
        yield x + h, phi, slope


def buckled(*loading):
    """Whether the twist is back at zero by the other fork."""
    return any(phi <= 0 for _, phi, _ in shoot(*loading, slope=1.0))


def buckled_with_fixed_ends(diagram, moment, line_load, point_loads):
    """For a symmetric loading: whether the determinant of the two conditions at midspan has changed sign.

    There the twist and the lateral deflection, whose curvature is the restraint less M phi, are both level.
    """
    half, columns = STEPS // 2, []
    for start, restraint in ((1.0, 0.0), (0.0, 1.0)):
        path = list(islice(shoot(diagram, moment, line_load, point_loads, start, restraint), half))
        *inner, middle = (moment * diagram(x) * phi for x, phi, _ in path)
        simpson = (4 * sum(inner[::2]) + 2 * sum(inner[1::2]) + middle) / 3 / STEPS
        _, phi, slope = path[-1]
        columns.append((slope - moment * point_loads.get(half, 0) * phi / 2, restraint / 2 - simpson))
    (a, c), (b, d) = columns
    return a * d - b * c <= 0


def critical_moment(diagram, height=0.0, line_load=0.0, point_loads=(), fixed_in_plan=False):
    """The diagram peaks at 1; the loads, (position, size) for point loads, are those that give it."""
    torques = {round(x * STEPS): size * height for x, size in point_loads}
    unstable = buckled_with_fixed_ends if fixed_in_plan else buckled
    low, high = 0.0, 16.0
    for _ in range(24):
        middle = (low + high) / 2
        low, high = (
            (low, middle) if unstable(diagram, middle, line_load * height, torques) else (middle, high)
        )
    return high
