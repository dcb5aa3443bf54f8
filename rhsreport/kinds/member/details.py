"""The optional parts of a member in a case: restraints, holes, concentrated loads and deflections."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Literal, Self

from pydantic import PlainValidator, model_validator

from rhsreport import units
from rhsreport.kinds.fields import (
    Count,
    Distance,
    Force,
    Key,
    Length,
    Line,
    Model,
    Moment,
    Name,
    Number,
    PositiveCount,
    SignedLength,
    between,
    refuse,
    scalar,
    shorthand,
)
from rhsreport.kinds.member.forces import MomentDiagram
from rhsreport.kinds.steel_fields import SectionField
from rhsreport.rules.members.lateral_torsional import LOADINGS
from rhsreport.steel.annexes import DEFLECTION_LIMITS
from rhsreport.steel.sections import Forming


@dataclass(frozen=True, slots=True)
class Fraction:
    """L/n."""

    n: float


def _length_or_fraction(text: str, others: str = "") -> float | Fraction:
    if match := re.fullmatch(r"[LH] ?/ ?(.+)", text):
        result: float | Fraction = Fraction(size := units.parse_number(match[1]))
    elif text.isdecimal():
        raise ValueError(f"'{text}' has no unit; write 'L/{text}' for a fraction, or a length with its unit")
    elif text[0].isalpha():
        raise ValueError(f"'{text}' is not understood; write {others}a fraction such as L/500, or a length")
    else:
        result = size = units.parse_quantity(text, units.LENGTH)
    if size <= 0:
        raise ValueError("must be greater than zero")
    return result


def _limit(value: object) -> str | float | Fraction:
    text = scalar(value)
    return (
        text if text in DEFLECTION_LIMITS else _length_or_fraction(text, f"{', '.join(DEFLECTION_LIMITS)}, ")
    )


def _end_distance(value: object) -> float | str:
    text = scalar(value)
    if text == "far":
        return text
    if text[0].isalpha() or (distance := units.parse_quantity(text, units.LENGTH)) < 0:
        raise ValueError(f"expected the clear distance to the member's end, or 'far', not '{text}'")
    return distance


Bow = Annotated[float | Fraction, PlainValidator(lambda value: _length_or_fraction(scalar(value)))]


class BucklingLengths(Model):
    """Zero means held continuously."""

    y: Distance | None = None
    z: Distance | None = None


class Sway(Model):
    y: bool | None = None
    z: bool | None = None


class LateralTorsional(Model):
    length: Distance | None = None
    k: Annotated[Number, between(0.5, 1)] | None = None
    loading: (
        Literal["uniform", "uniform-fixed-ends", "point", "point-fixed-ends", "quarter-points"] | None
    ) = None
    end_moment_ratio: Annotated[Number, between(-1, 1)] | None = None
    C1: Annotated[Number, between(0.1, 5)] | None = None
    C2: Annotated[Number, between(0, 5)] | None = None
    load_height: SignedLength | None = None  # above the centroid

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        refuse(self._faults())
        return self

    def covers(self, diagram: MomentDiagram) -> bool:
        """Whether the stated loading is this diagram, or a more severe one."""
        smaller, larger = sorted(diagram.ends, key=abs)
        if self.end_moment_ratio is not None:
            by_ends = diagram.span is None and smaller / larger <= self.end_moment_ratio + 0.01
            return by_ends or self.end_moment_ratio == 1
        if self.loading is None:
            return True
        if not diagram.span or (self.loading.startswith("point") and diagram.load != "point"):
            return False
        hogging = [-end / diagram.span for end in diagram.ends]
        return min(hogging) >= (0.9 if self.loading.endswith("fixed-ends") else 0)

    def _faults(self) -> Iterator[tuple[Key, str]]:
        ways = [way for way in ("loading", "end_moment_ratio", "C1") if self.states(way)]
        if len(ways) > 1:
            yield (ways[1],), f"give only one of `{ways[0]}` and `{ways[1]}`"
        if self.C2 is not None and self.C1 is None:
            yield ("C2",), "`C2` goes with `C1`"
        if self.load_height is not None and self.loading is None and self.C2 is None:
            yield ("load_height",), "the height of the load needs `loading`, or `C1` and `C2`"
        if self.k not in (None, 1) and not ways:
            yield (
                ("k",),
                "with ends fixed in plan C1 may be below 1; give `loading`, `end_moment_ratio` or `C1`",
            )
        if self.loading is not None and (self.k or 1.0) not in LOADINGS[self.loading]:
            yield ("k",), "the loadings are tabulated for k = 1 and k = 0.5; for another k give `C1` and `C2`"


class Staggered(Model):
    count: PositiveCount
    diagonals: PositiveCount
    s: Length
    p: Length


class Holes(Model):
    """The weakest cross-section. A bolt through the tube makes two holes."""

    diameter: Length
    count: PositiveCount
    per_flange: Count | None = None
    per_web: Count | None = None
    staggered: Staggered | None = None
    filled: bool = True
    slip_resistant: bool = False
    ductile: bool = False


class Bearing(Model):
    """What the load comes through: a stiff length, an I-section's flange, or another tube."""

    length: Distance | None = None
    tw: Length | None = None
    tf: Length | None = None
    r: Distance | None = None
    a: Length | None = None
    forming: Forming = "cold"
    section: SectionField | None = None
    walls: Annotated[Count, between(1, 2)] | None = None
    plates: Length | None = None

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        keys = {key for key in type(self).model_fields if self.states(key)} - {"plates"}
        tube = {"section", "walls"}
        if keys not in ({"length"}, {"tw", "tf", "r"}, {"tw", "tf", "a"}, tube, tube | {"forming"}):
            raise ValueError(
                "give `length`; or `tw`, `tf` and `r`; or `tw`, `tf` and `a`; or `section` and `walls`"
            )
        if self.section is not None and self.section.is_round:
            refuse([(("section",), "a CHS bears along a line; give `length: 0 mm`")])
        return self


class CloseLoads(Model):
    """The load is this many equal ones, evenly spread between two outer centres."""

    count: Annotated[Count, between(2, 100)]
    spread: Length


class Opposing(Model):
    distance: Distance
    bearing: Distance | None = None


class ConcentratedLoad(Model):
    name: Name
    F: Force | None = None
    M: Moment | None = None
    combination: Line | None = None
    direction: Literal["y", "z"] = "z"
    bearing: Annotated[Bearing, shorthand("length")]
    webs: Annotated[Count, between(1, 2)] = 2
    end_distance: Annotated[float | str, PlainValidator(_end_distance)] | None = None
    close_loads: CloseLoads | None = None
    opposing: Opposing | None = None
    reaction: bool = False

    @model_validator(mode="after")
    def _one_grouping(self) -> Self:
        if self.close_loads is not None and self.bearing.walls == 2:
            refuse([(("close_loads",), "the two walls of the bearing tube are close loads already")])
        return self


class Deflection(Model):
    name: Line
    value: SignedLength
    limit: Annotated[str | float | Fraction, PlainValidator(_limit)]
    span: Length | None = None
    precamber: Length | None = None
    permanent: Distance | None = None

    @model_validator(mode="after")
    def _precamber(self) -> Self:
        if (self.precamber is None) != (self.permanent is None):
            raise ValueError(
                "`precamber` and `permanent` go together: only the permanent part can be cancelled"
            )
        if (self.span or 0) > 1e6:
            refuse([(("span",), "is over a kilometre; check the unit")])
        if self.permanent is not None and self.permanent > self.value:
            refuse([(("permanent",), "the permanent part must lie between zero and the whole `value`")])
        return self
