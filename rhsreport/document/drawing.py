"""A figure's shapes as SVG, at a standard scale. Lengths on paper are in mm."""

from collections.abc import Iterator
from html import escape
from math import acos, atan2, copysign, degrees, dist, hypot, tan

from markupsafe import Markup

from rhsreport.document import numbers
from rhsreport.document.language import Language
from rhsreport.document.symbols import symbol
from rhsreport.trace.figure import Area, CentreLine, Corner, Dimension, Figure, Point

_SCALES = (1, 2, 2.5, 4, 5, 10, 15, 20, 25, 50, 100, 200, 250, 500, 1000)
_ROOM = (42.0, 52.0)  # width and height for the thing itself, without its dimensions
_TEXT = 2.7
_INK = "#1b2430"
_THIN = f'fill="none" stroke="{_INK}" stroke-width="0.13"'
_FILLS = {
    "steel": f'fill="#8493a5" stroke="{_INK}" stroke-width="0.2"',
    "ineffective": 'fill="#ffffff" stroke="#e0863a" stroke-width="0.25"',
}


def common_scale(figures: list[Figure]) -> float:
    """The n of 1:n at which all of an item's figures fit."""
    rings = [ring for f in figures for shape in f.shapes if isinstance(shape, Area) for ring in shape.rings]
    spans = ((max(c[i] for c in ring) - min(c[i] for c in ring)) / _ROOM[i] for ring in rings for i in (0, 1))
    least = max(spans, default=0)
    return next((scale for scale in _SCALES if scale >= least), least)


def svg(figure: Figure, scale: float, language: Language) -> Markup:
    canvas = _Canvas(scale, language)
    body = "".join(element for shape in figure.shapes for element in canvas.draw(shape))
    xs, ys = zip(*canvas.extent, strict=True)
    left, top, width, height = min(xs) - 1, min(ys) - 1, max(xs) - min(xs) + 2, max(ys) - min(ys) + 2
    return Markup(
        f'<svg width="{width:.2f}mm" height="{height:.2f}mm"'
        f' viewBox="{left:.2f} {top:.2f} {width:.2f} {height:.2f}"'
        f' role="img" font-family="Report Sans" font-size="{_TEXT}">{body}</svg>'
    )


class _Canvas:
    def __init__(self, scale: float, language: Language) -> None:
        self._scale = scale
        self._language = language
        self.extent: list[Point] = []

    def draw(self, shape: Area | CentreLine | Dimension) -> Iterator[str]:
        if isinstance(shape, Area):
            outline = " ".join(self._ring(ring) for ring in shape.rings)
            yield f'<path d="{outline}" fill-rule="evenodd" {_FILLS[shape.style]}/>'
            return
        start, end = self._on_paper(shape.start), self._on_paper(shape.end)
        along = _direction(start, end)
        if isinstance(shape, CentreLine):
            line = self._line(_moved(start, along, -1.5), _moved(end, along, 2))
            yield f'<path d="{line}" {_THIN} stroke-dasharray="3 0.7 0.4 0.7"/>'
            yield self._label(_moved(end, along, 3.4), shape.name, "")
            return
        size = f" = {numbers.number(dist(shape.start, shape.end), self._language.decimal_mark).text}"
        if shape.across:
            tail = _moved(end, along, 3)
            yield f'<path d="{self._line(_moved(start, along, -2.6), tail)}" {_THIN}/>'
            yield self._arrow(start, along) + self._arrow(end, (-along[0], -along[1]))
            yield self._label((tail[0] + copysign(4.2, along[0]), tail[1]), shape.symbol, size)
            return
        out, away = (along[1], -along[0]), 4 + shape.clearance / self._scale
        a, b = _moved(start, out, away), _moved(end, out, away)
        witnesses = (
            self._line(_moved(point, out, 0.7), _moved(point, out, away + 0.6)) for point in (start, end)
        )
        yield f'<path d="{self._line(a, b)} {" ".join(witnesses)}" {_THIN}/>'
        yield self._arrow(a, (-along[0], -along[1])) + self._arrow(b, along)
        angle = (degrees(atan2(along[1], along[0])) + 90) % 180 - 90  # read from below or from the right
        yield self._label(_moved(((a[0] + b[0]) / 2, (a[1] + b[1]) / 2), out, 2.3), shape.symbol, size, angle)

    def _on_paper(self, point: Point) -> Point:
        return point[0] / self._scale, -point[1] / self._scale

    def _at(self, point: Point) -> str:
        self.extent.append(point)
        return f"{point[0]:.3f} {point[1]:.3f}"

    def _line(self, start: Point, end: Point) -> str:
        return f"M{self._at(start)} L{self._at(end)}"

    def _arrow(self, tip: Point, towards: Point) -> str:
        base, side = _moved(tip, towards, -1.6), (towards[1], -towards[0])
        corners = (self._at(point) for point in (tip, _moved(base, side, 0.35), _moved(base, side, -0.35)))
        return f'<path d="M{" L".join(corners)} Z" fill="{_INK}"/>'

    def _ring(self, ring: list[Corner]) -> str:
        points, path = [self._on_paper((x, y)) for x, y, _ in ring], []
        for index, point in enumerate(points):
            back, on = (
                _direction(point, points[index - 1]),
                _direction(point, points[(index + 1) % len(points)]),
            )
            radius = ring[index][2] / self._scale
            cut = radius / tan(acos(back[0] * on[0] + back[1] * on[1]) / 2)
            path.append(f"{'L' if index else 'M'}{self._at(_moved(point, back, cut))}")
            if radius:
                sweep = int(back[0] * on[1] - back[1] * on[0] < 0)
                path.append(f"A{radius:.3f} {radius:.3f} 0 0 {sweep} {self._at(_moved(point, on, cut))}")
        return " ".join(path) + " Z"

    def _label(self, centre: Point, name: str, rest: str, angle: float = 0) -> str:
        """Centred by its estimated width: renderers disagree on anchoring text that has several spans."""
        printed = symbol(name, self._language)
        width = _TEXT * (printed.width + 0.42 * len(rest))
        reach = (_TEXT / 2, width / 2) if abs(angle) > 45 else (width / 2 + 0.5, _TEXT / 2)
        self.extent += [(centre[0] + s * reach[0], centre[1] + s * reach[1]) for s in (-1, 1)]
        spans = f"<tspan>{escape(printed.prefix)}</tspan>" if printed.prefix else ""
        spans += f'<tspan font-style="italic">{escape(printed.letter)}</tspan>'
        if printed.subscript:
            spans += f'<tspan font-size="{0.72 * _TEXT:.2f}" dy="0.5">{escape(printed.subscript)}</tspan>'
        spans += f'<tspan dy="{-0.5 if printed.subscript else 0}">{rest.replace(" ", chr(160))}</tspan>'
        place = f"translate({centre[0]:.2f} {centre[1]:.2f}) rotate({angle:.1f})"
        return f'<text transform="{place}" x="{-width / 2:.2f}" y="0.85" fill="{_INK}">{spans}</text>'


def _direction(start: Point, end: Point) -> Point:
    dx, dy = end[0] - start[0], end[1] - start[1]
    length = hypot(dx, dy)
    return (dx / length, dy / length) if length else (1.0, 0.0)


def _moved(point: Point, direction: Point, distance: float) -> Point:
    return point[0] + direction[0] * distance, point[1] + direction[1] * distance
