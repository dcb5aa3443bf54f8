"""Moments that a table lacks, though its shear forces show them. Each is added as an upper bound."""

from collections.abc import Sequence
from itertools import groupby, pairwise, product
from math import copysign, isclose
from operator import attrgetter

from rhsreport.kinds.member.diagram_shape import FULLER, ROUNDING, Point
from rhsreport.kinds.tabulated import Station
from rhsreport.trace import AXES, Axis

MISFIT = 0.25  # how far a second-order analysis may part the shear force from the moment's slope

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
    places = [list(rows) for x, rows in groupby(listed, attrgetter("x")) if x is not None]
    peaks: dict[int, dict[str, Point]] = {}
    for axis in AXES:
        every = points(listed, axis)
        if not any(point.V for point in every):
            continue
        M_max = max(abs(point.M) for point in every)
        for gap, (left, right) in enumerate(
            pairwise(_outermost(rows, axis, is_one_diagram) for rows in places)
        ):
            if is_one_diagram:
                # A point load gives two rows at one place. The moment's slope tells which faces this way.
                pair = (
                    (*left, *right)
                    if len(left) == len(right) == 1
                    else min(product(left, right), key=_misfit)
                )
                peak = _tangents_meet(*pair) or _unseen_load(
                    pair, places[gap][0].N, places[gap + 1][0].N, M_max
                )
            else:
                found = filter(None, (_tangents_meet(*pair) for pair in product(left, right)))
                peak = max(found, key=lambda one: abs(one.M), default=None)
            if peak:
                peaks.setdefault(gap, {})[f"M{axis}"] = peak
    return [
        station._replace(x=min(by_key.values()).x, **{key: peak.M for key, peak in by_key.items()})
        for gap, by_key in sorted(peaks.items())
        for station in worst(places[gap] + places[gap + 1])
    ]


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


def _unseen_load(pair: tuple[Point, ...], N_1: float, N_2: float, M_max: float) -> Point | None:
    """A load has come in, and the moment has not changed as the shear says: a bracket, or opposed loads."""
    left, right = pair
    gap, change = right.x - left.x, abs(right.M - left.M)
    least, most = sorted((abs(left.V) * gap, abs(right.V) * gap))
    fits = (1 - MISFIT) * least - FULLER * M_max <= change <= (1 + MISFIT) * most + FULLER * M_max
    if (
        fits
        or left.V * right.V <= 0
        or (isclose(N_1, N_2, rel_tol=0.01) and isclose(least, most, rel_tol=0.01))
    ):
        return None
    M = max(left.M, right.M, key=abs)
    return Point(left.x + gap / 2, M + copysign(most, M), 0.0)


def _outermost(rows: Sequence[Station], axis: Axis, is_one_diagram: bool) -> list[Point]:
    """A diagram has at most two rows at a place. Else either extreme moment may go with either shear."""
    every = points(rows, axis)
    if is_one_diagram and len(every) <= 2:
        return every
    x, M, V = zip(*every, strict=True)
    return [Point(x[0], *pair) for pair in product((min(M), max(M)), (min(V), max(V)))]


def _misfit(pair: tuple[Point, ...]) -> float:
    left, right = pair
    return abs(abs(left.V + right.V) / 2 - abs(right.M - left.M) / (right.x - left.x))
