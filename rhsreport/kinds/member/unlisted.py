"""Moments that a table lacks, though its shear forces show them. Each is added as an upper bound."""

from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise, product, starmap
from math import isclose
from operator import attrgetter
from typing import NamedTuple

from rhsreport.kinds.member.diagram_shape import FULLER, ROUNDING, Point
from rhsreport.kinds.member.forces import Peak
from rhsreport.kinds.tabulated import Station
from rhsreport.rules.members.peak_moment import Gap, bound, meeting_point
from rhsreport.trace import AXES, Axis, Sheet

MISFIT = 0.25  # how far a second-order analysis may part the shear force from the moment's slope

_BARE = Sheet()
_X = attrgetter("x")
_POINT = {"y": attrgetter("x", "My", "Vz"), "z": attrgetter("x", "Mz", "Vy")}


class _Bound(NamedTuple):
    x: float
    M: float
    gap: Gap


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


def bounds(listed: Sequence[Station], is_one_diagram: bool) -> tuple[list[Station], tuple[Peak, ...]]:
    """The stations to add, and how their moments come about. `listed` are in order along the member."""
    places = [list(rows) for x, rows in groupby(listed, _X) if x is not None]
    find = _peaks_of_diagram if is_one_diagram else _peaks_of_envelope
    added, peaks = [], []
    for (left, right), *by_axis in zip(pairwise(places), *(find(places, axis) for axis in AXES), strict=True):
        if any(by_axis):
            found = {axis: one for axis, one in zip(AXES, by_axis, strict=True) if one}
            changes = {"x": min(found.values()).x} | {f"M{axis}": one.M for axis, one in found.items()}
            added += [station._replace(**changes) for station in worst(left + right)]
            peaks += [Peak(axis, one.M, one.gap) for axis, one in found.items()]
    return added, tuple(peaks)


def _peaks_of_diagram(places: list[list[Station]], axis: Axis) -> list[_Bound | None]:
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


def _peaks_of_envelope(places: list[list[Station]], axis: Axis) -> list[_Bound | None]:
    gaps = (product(left, right) for left, right in pairwise(_outermost(rows, axis) for rows in places))
    found = (filter(None, starmap(_tangents_meet, pairs)) for pairs in gaps)
    return [max(peaks, key=lambda peak: abs(peak.M), default=None) for peaks in found]


def _tangents_meet(left: Point, right: Point) -> _Bound | None:
    """Where the shear changes sign. No load of one direction gives more than this, a point load's peak."""
    if left.V * right.V >= 0:
        return None
    peaks = []
    for sign in (1, -1):
        gap = Gap(right.x - left.x, sign * left.M, sign * right.M, abs(left.V), abs(right.V), "tangents")
        if 0 < (x_p := float(meeting_point(*gap[:5]))) < gap.length:
            peaks.append(_Bound(left.x + x_p, sign * float(bound(_BARE, gap)), gap))
    peak = max(peaks, key=lambda peak: abs(peak.M), default=None)
    return peak if peak and abs(peak.M) > (1 + ROUNDING) * max(abs(left.M), abs(right.M)) else None


def _unseen_load(left: Point, right: Point, rows: tuple[list[Station], ...], slack: float) -> _Bound | None:
    """A load has come in, and the moment has not changed as the shear says: a bracket, or opposed loads."""
    gap, V_1, V_2 = right.x - left.x, abs(left.V), abs(right.V)
    least, most = (V_1 * gap, V_2 * gap) if V_1 < V_2 else (V_2 * gap, V_1 * gap)
    if (1 - MISFIT) * least - slack <= abs(right.M - left.M) <= (1 + MISFIT) * most + slack:
        return None
    if isclose(rows[0][0].N, rows[1][0].N, rel_tol=0.01) and isclose(V_1, V_2, rel_tol=0.01):
        return None
    sign = -1 if max(left.M, right.M, key=abs) < 0 else 1
    between = Gap(gap, sign * left.M, sign * right.M, V_1, V_2, "steepest")
    return _Bound(left.x + gap / 2, sign * float(bound(_BARE, between)), between)


def _outermost(rows: Sequence[Station], axis: Axis) -> list[Point]:
    """Of the rows at one place, either extreme moment may go with either extreme shear."""
    x, M, V = zip(*points(rows, axis), strict=True)
    return [Point(x[0], *pair) for pair in product((min(M), max(M)), (min(V), max(V)))]


def _misfit(pair: tuple[Point, ...]) -> float:
    left, right = pair
    return abs(abs(left.V + right.V) / 2 - abs(right.M - left.M) / (right.x - left.x))
