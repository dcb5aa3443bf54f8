"""Moments that a table lacks, though its shear forces show them. Each is added as an upper bound."""

from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise, product, starmap
from math import copysign, isclose
from operator import attrgetter

from rhsreport.kinds.member.diagram_shape import FULLER, ROUNDING, Point
from rhsreport.kinds.tabulated import Station
from rhsreport.trace import AXES, Axis

MISFIT = 0.25  # how far a second-order analysis may part the shear force from the moment's slope

_X = attrgetter("x")
_POINT = {"y": attrgetter("x", "My", "Vz"), "z": attrgetter("x", "Mz", "Vy")}


def largest(stations: Sequence[Station]) -> Station:
    """Any compression comes before tension, as it is the one that buckles."""
    _, N, *others = zip(*stations, strict=True)
    return Station(None, min(N) if min(N) < 0 else max(N), *[max(values, key=abs) for values in others])


def worst(stations: Sequence[Station]) -> list[Station]:
    """The largest forces together, and again with the tension where N has both signs."""
    together, tension = largest(stations), max(station.N for station in stations)
    return [together, together._replace(N=tension)] if tension > 0 > together.N else [together]


def points(stations: Sequence[Station], axis: Axis) -> list[Point]:
    return list(map(Point._make, map(_POINT[axis], stations)))


def bounds(listed: Sequence[Station], is_one_diagram: bool) -> list[Station]:
    """`listed` are in order along the member."""
    places = [list(rows) for x, rows in groupby(listed, _X) if x is not None]
    find = _peaks_of_diagram if is_one_diagram else _peaks_of_envelope
    found = []
    for (left, right), *by_axis in zip(pairwise(places), *(find(places, axis) for axis in AXES), strict=True):
        if any(by_axis):
            peaks = {f"M{axis}": peak for axis, peak in zip(AXES, by_axis, strict=True) if peak}
            changes = {"x": min(peaks.values()).x} | {key: peak.M for key, peak in peaks.items()}
            found += [station._replace(**changes) for station in worst(left + right)]
    return found


def _peaks_of_diagram(places: list[list[Station]], axis: Axis) -> list[Point | None]:
    """One for each gap between the places."""
    every = points([row for rows in places for row in rows], axis)
    pairs: Iterable[tuple[Point, Point]] = pairwise(every)
    if len(every) > len(places):
        # A point load gives two rows at one place. The moment's slope tells which faces this way.
        sides = (points(rows, axis) if len(rows) <= 2 else _outermost(rows, axis) for rows in places)
        pairs = (min(product(left, right), key=_misfit) for left, right in pairwise(sides))
    slack = FULLER * max([abs(point.M) for point in every], default=0)
    return [
        _tangents_meet(left, right) if left.V * right.V <= 0 else _unseen_load(left, right, rows, slack)
        for (left, right), rows in zip(pairs, pairwise(places), strict=True)
    ]


def _peaks_of_envelope(places: list[list[Station]], axis: Axis) -> list[Point | None]:
    gaps = (product(left, right) for left, right in pairwise(_outermost(rows, axis) for rows in places))
    found = (filter(None, starmap(_tangents_meet, pairs)) for pairs in gaps)
    return [max(peaks, key=lambda peak: abs(peak.M), default=None) for peaks in found]


def _tangents_meet(left: Point, right: Point) -> Point | None:
    """Where the shear changes sign. No load of one direction gives more than this, a point load's peak."""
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


def _unseen_load(left: Point, right: Point, rows: tuple[list[Station], ...], slack: float) -> Point | None:
    """A load has come in, and the moment has not changed as the shear says: a bracket, or opposed loads."""
    gap, V_1, V_2 = right.x - left.x, abs(left.V), abs(right.V)
    least, most = (V_1 * gap, V_2 * gap) if V_1 < V_2 else (V_2 * gap, V_1 * gap)
    if (1 - MISFIT) * least - slack <= abs(right.M - left.M) <= (1 + MISFIT) * most + slack:
        return None
    if isclose(rows[0][0].N, rows[1][0].N, rel_tol=0.01) and isclose(V_1, V_2, rel_tol=0.01):
        return None
    M = max(left.M, right.M, key=abs)
    return Point(left.x + gap / 2, M + copysign(most, M), 0.0)


def _outermost(rows: Sequence[Station], axis: Axis) -> list[Point]:
    """Of the rows at one place, either extreme moment may go with either extreme shear."""
    x, M, V = zip(*points(rows, axis), strict=True)
    return [Point(x[0], *pair) for pair in product((min(M), max(M)), (min(V), max(V)))]


def _misfit(pair: tuple[Point, ...]) -> float:
    left, right = pair
    return abs(abs(left.V + right.V) / 2 - abs(right.M - left.M) / (right.x - left.x))
