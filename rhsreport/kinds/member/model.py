"""A member as a case describes it."""

import math
from collections.abc import Iterator, Sequence
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, ValidationInfo, model_validator

from rhsreport.kinds.base import ItemModel
from rhsreport.kinds.fields import Key, Length, refuse, shorthand
from rhsreport.kinds.member.details import (
    Bow,
    BucklingLengths,
    ConcentratedLoad,
    Deflection,
    Holes,
    LateralTorsional,
    Sway,
)
from rhsreport.kinds.member.forces import MomentDiagram
from rhsreport.kinds.member.stated_forces import CombinationField
from rhsreport.kinds.steel_fields import GradeField, SectionField
from rhsreport.rules.members.shell import Ends, Quality
from rhsreport.steel.sections import Forming
from rhsreport.trace import AXES, OTHER, Axis

Resistance = Literal[
    "tension",
    "compression",
    "buckling_y",
    "buckling_z",
    "bending_y",
    "bending_z",
    "lateral_torsional_buckling",
    "shear_y",
    "shear_z",
    "torsion",
]


def _numbered(entries: object) -> object:
    """An entry with no name goes by its place in the list."""
    if not isinstance(entries, list):
        return entries
    return [
        {"name": str(n), **entry} if isinstance(entry, dict) else entry for n, entry in enumerate(entries, 1)
    ]


class Member(ItemModel):
    forming: Forming = "cold"
    section: SectionField
    grade: GradeField
    length: Length | None = None
    buckling_length: Annotated[BucklingLengths, shorthand("y", "z")] = BucklingLengths()
    sway: Annotated[Sway, shorthand("y", "z")] = Sway()
    initial_bow: Bow | None = None
    lateral_torsional: LateralTorsional = LateralTorsional()
    plastic_hinge: bool = False
    support_stiffeners: bool | None = None
    fabrication_quality: Quality | None = None
    shell_ends: Ends | None = None
    holes: Holes | None = None
    forces: Annotated[Sequence[CombinationField], BeforeValidator(_numbered)] = ()
    concentrated_loads: Annotated[Sequence[ConcentratedLoad], BeforeValidator(_numbered)] = ()
    deflections: Annotated[Sequence[Deflection], BeforeValidator(_numbered)] = ()
    resistances: Sequence[Resistance] = ()

    @property
    def major_axis(self) -> Axis:
        """y, unless the section lies flat."""
        return "y" if self.section.h >= self.section.b else "z"

    def L_cr(self, axis: Axis) -> float | None:
        stated: float | None = getattr(self.buckling_length, axis)
        return self.length if stated is None else stated

    @property
    def L_LT(self) -> float | None:
        """A lateral restraint need not hold the twist, so a shorter buckling length does not shorten this."""
        if self.lateral_torsional.length is not None:
            return self.lateral_torsional.length
        span = self.L_cr(self.major_axis) if self.length is None else self.length
        return max(filter(None, (span, self.L_cr(OTHER[self.major_axis]))), default=None)

    @property
    def is_suspiciously_short(self) -> bool:
        """Some length is less than the section is wide, as if typed in the wrong unit."""
        lengths = (self.length, self.L_cr("y"), self.L_cr("z"), self.lateral_torsional.length)
        return any(L < min(self.section.h, self.section.b) for L in filter(None, lengths))

    @model_validator(mode="after")
    def _consistent(self, info: ValidationInfo) -> Self:
        asks = self.forces or self.concentrated_loads or self.deflections or self.resistances
        if not asks and self.id not in (info.context or {}).get("designed_by_others", ()):
            refuse([(("forces",), "no forces are given; give `forces`, or ask for `resistances` alone")])
        refuse([*self._missing(), *self._names(), *self._holes(), *self._loads(), *self._diagrams()])
        return self

    def _missing(self) -> Iterator[tuple[Key, str]]:
        compressed = any(combination.N < 0 for combination in self.forces)
        unknown = [
            a for a in AXES if self.L_cr(a) is None and (compressed or f"buckling_{a}" in self.resistances)
        ]
        if unknown:
            yield ("length",), f"buckling about {' and '.join(unknown)} needs `length` or `buckling_length`"
        for axis in AXES:
            if compressed and getattr(self.sway, axis) and getattr(self.buckling_length, axis) is None:
                yield (
                    ("sway",),
                    f"a sway mode about {axis} needs its `buckling_length`, which may be well over `length`",
                )
        bent = any(combination.moment(self.major_axis) for combination in self.forces)
        asked = bent or "lateral_torsional_buckling" in self.resistances
        if asked and not self.section.is_symmetric and self.L_LT is None:
            yield (
                ("length",),
                "lateral-torsional buckling needs `length` or `lateral_torsional: {length: ...}`",
            )
        if self.length is None:
            for key in ("initial_bow", "shell_ends"):
                if self.states(key):
                    yield (key,), f"`{key}` needs the member's `length`"
            for index, deflection in enumerate(self.deflections):
                if deflection.span is None and not isinstance(deflection.limit, float):
                    yield ("deflections", index), "the limit needs `span`, or the member's `length`"

    def _names(self) -> Iterator[tuple[Key, str]]:
        for key in ("forces", "concentrated_loads", "deflections"):
            seen = set()
            for index, entry in enumerate(getattr(self, key)):
                if entry.name in seen:
                    yield (key, index, "name"), f"the name '{entry.name}' is used twice in this member"
                seen.add(entry.name)

    def _loads(self) -> Iterator[tuple[Key, str]]:
        names = {combination.name for combination in self.forces}
        for index, load in enumerate(self.concentrated_loads):
            if load.combination is not None and load.combination not in names:
                yield ("concentrated_loads", index, "combination"), f"`forces` has no '{load.combination}'"

    def _diagrams(self) -> Iterator[tuple[Key, str]]:
        """Where both describe the whole member, C_1 may not be for a kinder diagram than the forces."""
        if self.section.is_symmetric or self.length is None or self.L_LT != self.length:
            return
        for index, combination in enumerate(self.forces):
            diagram = combination.bending(self.major_axis)
            if (
                isinstance(diagram, MomentDiagram)
                and diagram.largest
                and not self.lateral_torsional.covers(diagram)
            ):
                yield (
                    ("forces", index, f"M{self.major_axis}"),
                    "this diagram is not the one that `lateral_torsional` describes",
                )

    def holes_per_wall(self, axis: Axis) -> int:
        """In each web for bending about the axis. Left unsaid, as many as the count and the wall allow."""
        assert self.holes is not None
        stated = self.holes.per_web if axis == "y" else self.holes.per_flange
        return min(self.holes.count, self._room_for_holes(axis)) if stated is None else stated

    def _room_for_holes(self, axis: Axis) -> int:
        assert self.holes is not None
        side = self.section.h if axis == "y" else self.section.b
        return int((side - 3 * self.section.t) // self.holes.diameter)

    def _holes(self) -> Iterator[tuple[Key, str]]:
        if (holes := self.holes) is None:
            return
        section, size = self.section, f"of {holes.diameter:g} mm"
        if section.is_round:
            room = int(math.pi * (section.h - 2 * section.t) // holes.diameter)
            if holes.diameter >= section.h - 2 * section.t:
                room = 0
            for key in ("per_flange", "per_web"):
                if holes.states(key):
                    yield ("holes", key), "a CHS has no flanges or webs; `count` is enough"
        else:
            room = 2 * sum(map(self._room_for_holes, AXES))
            for key, axis in zip(("per_web", "per_flange"), AXES, strict=True):
                if self.holes_per_wall(axis) > min(self._room_for_holes(axis), holes.count):
                    yield ("holes", key), f"more holes {size} than the wall's flat part, or `count`, allows"
            if room >= holes.count > 2 * sum(map(self.holes_per_wall, AXES)):
                yield (
                    ("holes", "count"),
                    "is more than two flanges and two webs have by `per_flange` and `per_web`",
                )
        if holes.count > room:
            yield ("holes", "count"), f"{holes.count} holes {size} do not fit in {section.designation}"
        if (path := holes.staggered) is not None:
            if path.count > room:
                yield (
                    ("holes", "staggered", "count"),
                    f"{path.count} holes {size} do not fit round the section",
                )
            if path.diagonals > path.count:
                yield ("holes", "staggered", "diagonals"), "a path has at most as many slanting legs as holes"
