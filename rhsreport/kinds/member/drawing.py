"""The section to scale, and each effective section with its ineffective zones."""

from rhsreport.kinds.member.capacity import Capacity
from rhsreport.kinds.member.rectangular import Rectangular
from rhsreport.rules.members.effective_section import Strip
from rhsreport.steel.sections import Section
from rhsreport.text import words
from rhsreport.trace import AXES, OTHER, Axis
from rhsreport.trace.figure import Area, CentreLine, Dimension, Figure, Point, Shape, rectangle
from rhsreport.trace.once import was_derived


def figures(capacity: Capacity) -> list[Figure]:
    section = capacity.tube.section
    drawn = [Figure(words("members", "figure.section"), [*_outline(section), *_dimensions(section)])]
    if not isinstance(capacity, Rectangular):
        return drawn
    if was_derived(capacity, "compressed_area") and capacity.compression_class() == 4:
        strips = {wall: strip for wall in AXES if (strip := capacity.strip(wall))}
        shapes = [
            s for wall, strip in strips.items() for side in (1, -1) for s in _zone(section, wall, strip, side)
        ]
        drawn.append(Figure(words("members", "figure.effective_compression"), [*_outline(section), *shapes]))
    for axis in AXES:
        if was_derived(capacity, "derived_effective_bending", axis):
            effective, shapes = capacity.effective_bending(axis), []
            if effective.flange:
                shapes += _zone(section, OTHER[axis], effective.flange, 1)
            if effective.web:
                shapes += _zone(section, axis, effective.web, 1) + _zone(section, axis, effective.web, -1)
            if shapes:
                caption = words("members", "figure.effective_bending", y=axis)
                drawn.append(Figure(caption, [*_outline(section), *shapes]))
    return drawn


def _outline(section: Section) -> list[Shape]:
    h, b, t, (r_o, r_i) = section.h, section.b, section.t, section.radii
    rings = [rectangle((0, 0), b, h, r_o), rectangle((0, 0), b - 2 * t, h - 2 * t, r_i)]
    return [
        Area(rings, "steel"),
        CentreLine((b / 2, 0), (-b / 2, 0), "y"),
        CentreLine((0, h / 2), (0, -h / 2), "z"),
    ]


def _dimensions(section: Section) -> list[Shape]:
    x, y, t = section.b / 2, section.h / 2, section.t
    if section.is_round:
        slant = 0.5**0.5
        wall = Dimension(((x - t) * slant, -(y - t) * slant), (x * slant, -y * slant), "t", across=True)
        return [Dimension((-x, 0), (x, 0), "d", clearance=y), wall]
    wall = Dimension((t - x, 0.6 * y), (-x, 0.6 * y), "t", across=True)
    return [Dimension((-x, y), (x, y), "b"), Dimension((x, y), (x, -y), "h"), wall]


def _zone(section: Section, wall: Axis, strip: Strip, side: int) -> list[Shape]:
    """A strip of the wall on the + or - side. The compressed face is drawn on top, or on the right."""
    length, width = (section.h, section.b) if wall == "y" else (section.b, section.h)
    size, t = float(strip.width), section.t
    along = 0.0 if strip.level is None else float(strip.level) - length / 2

    def at(along: float, across: float) -> Point:
        return (across, along) if wall == "y" else (along, across)

    extent = at(size, t)
    shapes: list[Shape] = [Area([rectangle(at(along, side * (width - t) / 2), *extent)], "ineffective")]
    if side == 1:
        ends = [at(along - size / 2, width / 2), at(along + size / 2, width / 2)]
        start, end = reversed(ends) if wall == "y" else ends
        name = f"w_{wall}" if strip.level is not None else "h" if wall == "y" or section.is_symmetric else "b"
        shapes.append(Dimension(start, end, f"Delta_c_{name}"))
    return shapes
