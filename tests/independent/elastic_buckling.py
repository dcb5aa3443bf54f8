"""Model-computed elastic lateral-torsional buckling of a beam with fork ends and no warping stiffness.

The twist obeys G I_t phi'' + (M**2 / (E I_z) + q z_g) phi = 0, and a point load F adds the torque F z_g phi.
Here x is in spans, moments in sqrt(E I_z G I_t) / L and the load's height in L sqrt(G I_t / (E I_z)).
"""

STEPS = 200


def buckled(diagram, moment, line_load, point_loads):
    """Whether the twist, shot from one fork by Runge-Kutta steps, is back at zero by the other."""
    h, phi, slope = 1 / STEPS, 0.0, 1.0

    def curvature(x, twist):
        return -((moment * diagram(x)) ** 2 + moment * line_load) * twist

    for step in range(STEPS):
        x = step * h
        slope -= moment * point_loads.get(step, 0) * phi
        k1 = curvature(x, phi)
        k2 = curvature(x + h / 2, phi + h / 2 * slope + h**2 / 8 * k1)
        k3 = curvature(x + h, phi + h * slope + h**2 / 2 * k2)
        phi += h * slope + h**2 / 6 * (k1 + 2 * k2)
        slope += h / 6 * (k1 + 4 * k2 + k3)
        if phi <= 0:
            return True
    return False


def critical_moment(diagram, height=0.0, line_load=0.0, point_loads=()):
    """The diagram peaks at 1; the loads, (position, size) for point loads, are those that give it."""
    torques = {round(x * STEPS): size * height for x, size in point_loads}
    low, high = 0.0, 16.0
    for _ in range(24):
        middle = (low + high) / 2
        low, high = (low, middle) if buckled(diagram, middle, line_load * height, torques) else (middle, high)
    return high
