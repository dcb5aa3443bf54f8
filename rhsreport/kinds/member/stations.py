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


def combinations(id: str, rows: Rows, length: float | None) -> Iterator[Combination]:
    places = {station.x for stations in rows.values() for station in stations}
    furthest = max(places - {None, FAR_END}, default=0, key=lambda x: x or 0) or 0
    if length is not None and furthest > length * (1 + SLACK):
        table = next(loading.table for loading in rows if any(row.x == furthest for row in rows[loading]))
        raise Refusal("forces.beyond_length", table=table, id=id, x=f"{furthest:.0f}", length=f"{length:.0f}")
    for loading, stations in rows.items():
        if len(stations) == 1:
            yield Combination(loading.name, *stations[0][1:], loading.situation, None, None, loading)
        else:
            yield from _along_member(loading, _in_order(stations, length), length, ends_only=len(places) <= 2)


def _along_member(
    loading: Loading, listed: list[Station], length: float | None, ends_only: bool
) -> list[Combination]:
    """Each cross-section has its own forces, and the member as a whole the largest of them all."""
    name, situation, is_placed = loading.name, loading.situation, listed[0].x is not None
    is_one_diagram = is_placed and not loading.is_envelope
    # An envelope with stations along the member has its peak, though under some other combination.
    bounded = (
        list(_unlisted_peaks(listed, is_one_diagram)) if is_one_diagram or (is_placed and ends_only) else []
    )
    largest = _largest([*listed, *bounded])
    My, Mz = (
        (is_one_diagram and _diagram(axis, listed, bounded, length)) or _point(largest, axis).M
        for axis in AXES
    )
    sections: dict[tuple[float, ...], str] = {}
    for station, label in zip([*listed, *bounded], _labels(listed, bounded), strict=True):
        sections.setdefault(station[1:], label)
    extent = None if len(sections) == 1 else "member"
    whole = Combination(name, *largest[1:5], My, Mz, situation, extent, None, loading)  # type: ignore[arg-type]
    if extent is None:
        return [whole]
    return [whole] + [
        Combination._make((name, *forces, situation, "section", label, loading))
        for forces, label in sections.items()
    ]


def _in_order(rows: Sequence[Station], length: float | None) -> list[Station]:
    """Any with no place come first."""
    placed = {row._replace(x=length) if row.x == FAR_END else row for row in rows}
    return sorted(placed, key=lambda row: (-1 if row.x is None else row.x, row[1:]))


def _largest(stations: Sequence[Station]) -> Station:
    """Any compression comes before tension, as it is the one that buckles."""
    _, N, *others = zip(*stations, strict=True)
    return Station(None, min(N) if min(N) < 0 else max(N), *(max(values, key=abs) for values in others))


def _point(station: Station, axis: Axis) -> Point:
    x = station.x or 0.0
    return Point(x, station.My, station.Vz) if axis == "y" else Point(x, station.Mz, station.Vy)


def _unlisted_peaks(listed: Sequence[Station], is_one_diagram: bool) -> Iterator[Station]:
    """Where the shear force changes sign between two stations, the table lacks the largest moment."""
    places = [list(rows) for _, rows in groupby(listed, key=lambda station: station.x)]
    for left, right in pairwise(places):
        peaks = {}
        for axis in AXES:
            pairs = list(product(_outermost(left, axis), _outermost(right, axis)))
            if is_one_diagram and len(pairs) > 1:
                # A point load gives two rows at one place. The moment's slope tells which faces this way.
                pairs = [min(pairs, key=_misfit)]
            if found := [peak for pair in pairs if (peak := peak_between(*pair))]:
                peaks[axis] = max(found, key=lambda peak: abs(peak.M))
        if peaks:
            moments = {f"M{axis}": peak.M for axis, peak in peaks.items()}
            yield _largest(left + right)._replace(x=next(iter(peaks.values())).x, **moments)


def _outermost(rows: Sequence[Station], axis: Axis) -> list[Point]:
    """Of the rows at one place, those with the least and the greatest moment and shear force."""
    points = [_point(row, axis) for row in rows]
    if len(points) <= 4:
        return points
    return [pick(points, key=attrgetter(force)) for pick in (min, max) for force in "MV"]


def _misfit(pair: tuple[Point, ...]) -> float:
    left, right = pair
    return abs(abs(left.V + right.V) / 2 - abs(right.M - left.M) / (right.x - left.x))


def _diagram(
    axis: Axis, listed: Sequence[Station], bounded: Sequence[Station], length: float | None
) -> MomentDiagram | None:
    """Only stations from end to end show the whole diagram."""
    points = [_point(station, axis) for station in listed]
    if length is None or points[0].x > SLACK * length or points[-1].x < (1 - SLACK) * length:
        return None
    return diagram_through(points, [_point(station, axis).M for station in bounded])


def _labels(listed: Sequence[Station], bounded: Sequence[Station]) -> Iterator[str]:
    places = ["" if station.x is None else f"x = {station.x:.0f} mm" for station in listed]
    places += [f"{BOUNDED} {station.x:.0f} mm" for station in bounded]
    rows, seen = Counter(places), Counter[str]()
    for place in places:
        seen[place] += 1
        yield place if place and rows[place] == 1 else f"{place} #{seen[place]}".strip()
