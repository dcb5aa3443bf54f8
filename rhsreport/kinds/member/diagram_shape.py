"""Which diagram of EN 1993-1-1 Table B.3 the moments at a member's stations make, if any."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from rhsreport.kinds.member.forces import MomentDiagram

# As shares of the largest moment:
ROUNDING = 0.005  # a difference that the digits of a table explain
FULLER = 0.05  # how far a diagram may swell beyond a parabola, as a second-order one does


class Point(NamedTuple):
    x: float
    M: float
    V: float  # programs differ on its sign against the slope of M, so that is never relied on


def peak_between(left: Point, right: Point) -> Point | None:
    """Where the two tangents meet. No load of one direction gives more than this, a point load's peak."""
    if left.V * right.V >= 0:
        return None
    gap, V_1, V_2 = right.x - left.x, abs(left.V), abs(right.V)
    peaks = []
    for sign in (1, -1):
        a = (sign * (right.M - left.M) + V_2 * gap) / (V_1 + V_2)
        if 0 < a < gap:
            peaks.append(Point(left.x + a, left.M + sign * V_1 * a, 0.0))
    peak = max(peaks, key=lambda peak: abs(peak.M), default=None)
    return peak if peak and abs(peak.M) > (1 + ROUNDING) * max(abs(left.M), abs(right.M)) else None


def diagram_through(points: Sequence[Point], peaks: Sequence[float] = ()) -> MomentDiagram | None:
    """A straight line, or one bulge no fuller than a parabola. Any other shape is not in the table."""
    first, last = points[0], points[-1]
    moments = [*(point.M for point in points), *peaks]
    largest, length = max(map(abs, moments)), last.x - first.x
    noise = ROUNDING * largest
    if not largest or any(a.x == b.x and abs(a.M - b.M) > noise for a, b in pairwise(points)):
        return None

    ends = (first.M, last.M)
    inner = (((point.x - first.x) / length, point.M) for point in points if first.x < point.x < last.x)
    bulge = {xi: M - (first.M + xi * (last.M - first.M)) for xi, M in inner}  # from the line between the ends
    if all(abs(offset) <= noise for offset in bulge.values()):
        shears = [point.V for point in points]
        is_unloaded = (max(shears) - min(shears)) * length / 4 <= FULLER * largest
        if not is_unloaded or largest > max(map(abs, ends)) + noise:
            return None
        return (
            MomentDiagram(ends)
            if largest == max(map(abs, ends))
            else MomentDiagram(ends, max(moments, key=abs))
        )

    middle = min(bulge, key=lambda xi: abs(xi - 0.5))
    if not 0.25 <= middle <= 0.75:
        return None
    rise = bulge[middle] / (4 * middle * (1 - middle))
    sign = 1 if rise > 0 else -1
    if not all(
        -noise <= sign * offset <= abs(rise) * 4 * xi * (1 - xi) + FULLER * largest
        for xi, offset in bulge.items()
    ):
        return None
    extreme = max(moments, key=lambda M: sign * M)
    span = extreme if extreme not in ends else (first.M + last.M) / 2 + rise
    diagram = MomentDiagram(ends, span, "point" if _is_triangle(points, bulge, rise, noise) else "uniform")
    return diagram if abs(diagram.largest) >= largest else None


def _is_triangle(points: Sequence[Point], bulge: dict[float, float], rise: float, noise: float) -> bool:
    """A point load at midspan has the lower C_m, so the stations or the shear must show straight sides."""
    if not all(abs(offset - rise * (1 - abs(2 * xi - 1))) <= noise for xi, offset in bulge.items()):
        return False
    first, last = points[0], points[-1]
    half, peak = (last.x - first.x) / 2, (first.M + last.M) / 2 + rise
    by_shear = all(abs(abs(end.V) * half - abs(peak - end.M)) <= noise for end in (first, last))
    by_stations = any(0.1 < xi < 0.4 for xi in bulge) and any(0.6 < xi < 0.9 for xi in bulge)
    return by_shear or by_stations
