"""From the rows that a table has for a member to the combinations that are checked."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise, product
from operator import attrgetter

from rhsreport.kinds.member.diagram_shape import Point, diagram_through, peak_between
from rhsreport.kinds.member.forces import Combination, MomentDiagram
from rhsreport.kinds.tabulated import FAR_END, Loading, Rows, Station
from rhsreport.text.message import Refusal
from rhsreport.trace import AXES, Axis

BOUNDED = "x ≈"  # begins the name of a station that the table lacks
SLACK = 0.01  # of the length, which an analysis model may have rounded otherwise

_X = attrgetter("x")
_SHEAR = {"y": attrgetter("Vz"), "z": attrgetter("Vy")}
_POINT = {"y": attrgetter("x", "My", "Vz"), "z": attrgetter("x", "Mz", "Vy")}


def combinations(id: str, rows: Rows, length: float | None) -> Iterator[Combination]:
    places = {station.x for stations in rows.values() for station in stations}
    furthest = max((x for x in places if x is not None and x != FAR_END), default=0)
    if length is not None and furthest > length * (1 + SLACK):
        table = next(loading.table for loading in rows if furthest in map(_X, rows[loading]))
        raise Refusal("forces.beyond_length", table=table, id=id, x=f"{furthest:.0f}", length=f"{length:.0f}")
    for loading, stations in rows.items():
        if len(stations) == 1:
            yield Combination(loading.name, *stations[0][1:], loading.situation, None, None, loading)
        else:
            listed = _in_order(stations, length) if {None, FAR_END} & places else sorted(set(stations))
            yield from _along_member(loading, listed, length, ends_only=len(places) <= 2)


def _in_order(rows: Sequence[Station], length: float | None) -> list[Station]:
    """Any with no place come first."""
    placed = {row._replace(x=length) if row.x == FAR_END else row for row in rows}
    return sorted(placed, key=lambda row: (-1 if row.x is None else row.x, row[1:]))


def _along_member(
    loading: Loading, listed: list[Station], length: float | None, ends_only: bool
) -> Iterator[Combination]:
    """Each cross-section has its own forces, and the member as a whole the largest of them all."""
    name, situation, is_placed = loading.name, loading.situation, listed[0].x is not None
    is_one_diagram = is_placed and not loading.is_envelope
    # An envelope with stations along the member has its peak, though under some other combination.
    may_lack_peaks = is_one_diagram or (is_placed and ends_only)
    bounded = _unlisted_peaks(listed, is_one_diagram) if may_lack_peaks else []
    _, N, Vy, Vz, T, My, Mz = _largest(listed + bounded)
    moments: list[float | MomentDiagram] = [My, Mz]
    if is_one_diagram and _spans(listed, length):
        for index, axis in enumerate(AXES):
            if moments[index]:
                peaks = [peak.M for peak in _points(bounded, axis)]
                moments[index] = diagram_through(_points(listed, axis), peaks) or moments[index]

    sections: dict[tuple[float, ...], str] = {}
    for station, label in zip(listed + bounded, _labels(listed, bounded), strict=True):
        sections.setdefault(station[1:], label)
    extent = "member" if len(sections) > 1 else None
    yield Combination._make((name, N, Vy, Vz, T, *moments, situation, extent, None, loading))
    for forces, label in sections.items() if extent else ():
        yield Combination._make((name, *forces, situation, "section", label, loading))


def _spans(listed: Sequence[Station], length: float | None) -> bool:
    """Only stations from end to end show the whole diagram."""
    first, last = listed[0].x or 0, listed[-1].x or 0
    return length is not None and first <= SLACK * length and last >= (1 - SLACK) * length


def _largest(stations: Sequence[Station]) -> Station:
    """Any compression comes before tension, as it is the one that buckles."""
    _, N, *others = zip(*stations, strict=True)
    return Station(None, min(N) if min(N) < 0 else max(N), *[max(values, key=abs) for values in others])


def _points(stations: Sequence[Station], axis: Axis) -> list[Point]:
    return list(map(Point._make, map(_POINT[axis], stations)))


def _unlisted_peaks(listed: Sequence[Station], is_one_diagram: bool) -> list[Station]:
    """Where the shear force changes sign between two stations, the table lacks the largest moment."""
    axes = [axis for axis in AXES if _changes_sign(listed, axis)]
    found = []
    for left, right in pairwise(list(rows) for _, rows in groupby(listed, _X)) if axes else ():
        peaks = {f"M{axis}": peak for axis in axes if (peak := _peak(left, right, axis, is_one_diagram))}
        if peaks:
            moments = {key: peak.M for key, peak in peaks.items()}
            found.append(_largest(left + right)._replace(x=min(peaks.values()).x, **moments))
    return found


def _changes_sign(stations: Sequence[Station], axis: Axis) -> bool:
    shears: list[float] = list(map(_SHEAR[axis], stations))
    return min(shears) < 0 < max(shears)


def _peak(left: list[Station], right: list[Station], axis: Axis, is_one_diagram: bool) -> Point | None:
    if not _changes_sign(left + right, axis):
        return None
    pairs = list(product(_outermost(left, axis), _outermost(right, axis)))
    if is_one_diagram:
        # A point load gives two rows at one place. The moment's slope tells which faces this way.
        pairs = [min(pairs, key=_misfit)]
    peaks = filter(None, (peak_between(*pair) for pair in pairs))
    return max(peaks, key=lambda peak: abs(peak.M), default=None)


def _outermost(rows: Sequence[Station], axis: Axis) -> list[Point]:
    """Of the rows at one place, those with the least and the greatest moment and shear force."""
    points = _points(rows, axis)
    if len(points) <= 4:
        return points
    return [pick(points, key=attrgetter(force)) for pick in (min, max) for force in "MV"]


def _misfit(pair: tuple[Point, ...]) -> float:
    left, right = pair
    return abs(abs(left.V + right.V) / 2 - abs(right.M - left.M) / (right.x - left.x))


def _labels(listed: Sequence[Station], bounded: Sequence[Station]) -> list[str]:
    places = ["" if station.x is None else f"x = {station.x:.0f} mm" for station in listed]
    places += [f"{BOUNDED} {station.x:.0f} mm" for station in bounded]
    if all(places) and len(set(places)) == len(places):
        return places
    rows, seen = Counter(places), Counter[str]()
    for index, place in enumerate(places):
        seen[place] += 1
        if not place or rows[place] > 1:
            places[index] = f"{place} #{seen[place]}".strip()
    return places
