"""Model-computed section properties, by quadrature over the rounded outline. Units are N and mm.

No closed form for a corner is used. A circle is a square whose corners meet.
"""

from dataclasses import dataclass
from functools import cached_property
from math import asin, cos, inf, pi, sin, sqrt

INNER, OUTER = sqrt(5 - 2 * sqrt(10 / 7)) / 3, sqrt(5 + 2 * sqrt(10 / 7)) / 3
GAUSS = [(0.0, 128 / 225)] + [
    (sign * x, weight)
    for x, weight in ((INNER, (322 + 13 * sqrt(70)) / 900), (OUTER, (322 - 13 * sqrt(70)) / 900))
    for sign in (-1, 1)
]


def integral(f, start, end, panels=1):
    half = (end - start) / panels / 2
    return half * sum(w * f(start + (2 * i + 1 + x) * half) for i in range(panels) for x, w in GAUSS)


def half_outline(width, depth, radius, power, up_to=inf):
    """The integral of z**power over a solid rounded rectangle, from its middle upwards."""
    straight = depth / 2 - radius

    def slice_at(angle):
        chord = width - 2 * radius * (1 - cos(angle))
        return chord * (straight + radius * sin(angle)) ** power * radius * cos(angle)

    corner = integral(slice_at, 0, asin(min(1, (up_to - straight) / radius)), 4) if up_to > straight else 0
    return integral(lambda z: width * z**power, 0, min(straight, up_to)) + corner


@dataclass(frozen=True)
class Tube:
    """A tube bent about the axis parallel to b. `turned` is the same tube about its other axis."""

    h: float
    b: float
    t: float
    hot: bool = False
    circular: bool = False

    @cached_property
    def turned(self):
        return Tube(self.b, self.h, self.t, self.hot, self.circular)

    @cached_property
    def r_o(self):
        if self.circular:
            return self.h / 2
        return self.t * (1.5 if self.hot else 2 if self.t <= 6 else 2.5 if self.t <= 10 else 3)

    @cached_property
    def r_i(self):
        return self.t if self.hot and not self.circular else self.r_o - self.t

    def moment(self, power, within=inf):
        """The integral of abs(z)**power over the steel within a distance of the axis."""
        outside = half_outline(self.b, self.h, self.r_o, power, within)
        hollow = half_outline(self.b - 2 * self.t, self.h - 2 * self.t, self.r_i, power, within)
        return 2 * (outside - hollow)

    @cached_property
    def A(self):
        return self.moment(0)

    @cached_property
    def W_pl(self):
        return self.moment(1)

    @cached_property
    def I(self):  # noqa: E743
        return self.moment(2)

    @property
    def W_el(self):
        return self.I / (self.h / 2)

    @property
    def A_v(self):
        """For shear along h."""
        return 2 * self.A / pi if self.circular else self.A * self.h / (self.b + self.h)

    @property
    def web(self):
        return self.h - 3 * self.t

    @property
    def flange(self):
        return self.b - 3 * self.t

    @property
    def A_f(self):
        return self.A / 2 - self.web * self.t

    @cached_property
    def torsion(self):
        """I_t and W_t: Bredt's cell on the wall's midline plus the open strip, as in EN 10219-2."""
        if self.circular:
            return 2 * self.I, 2 * self.W_el
        t, radius = self.t, (self.r_o + self.r_i) / 2
        enclosed = 2 * half_outline(self.b - t, self.h - t, radius, 0)
        perimeter = 2 * (self.b - t - 2 * radius) + 2 * (self.h - t - 2 * radius) + 2 * pi * radius
        I_t = 4 * enclosed**2 * t / perimeter + perimeter * t**3 / 3
        return I_t, I_t / (t + 2 * enclosed / perimeter)

    @property
    def I_t(self):
        return self.torsion[0]

    @property
    def W_t(self):
        return self.torsion[1]
