"""Hollow sections by their nominal dimensions."""

import re
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import Literal, TypeAlias, cast

from rhsreport.text import Words

Shape: TypeAlias = Literal["SHS", "RHS", "CHS"]
Forming: TypeAlias = Literal["cold", "hot"]

_NUMBER = r"\d+(?:[.,]\d+)?"
_DESIGNATION = re.compile(rf"(SHS|RHS|CHS)\s*({_NUMBER}(?:\s*[x×]\s*{_NUMBER})*)", re.IGNORECASE)
_THINNEST, _WIDEST = 0.1, 10_000.0  # mm; beyond these the numbers are in some other unit


@dataclass(frozen=True, slots=True)
class Section:
    """Depth h along z, width b along y, and wall t. A CHS has its diameter as both h and b."""

    shape: Shape
    h: float
    b: float
    t: float
    forming: Forming

    @property
    def is_round(self) -> bool:
        return self.shape == "CHS"

    @property
    def is_symmetric(self) -> bool:
        """Alike about both axes."""
        return self.h == self.b

    @property
    def radius_factors(self) -> tuple[float, float]:
        """r_o / t and r_i / t for calculation: EN 10219-2 B.3 and EN 10210-2 A.3."""
        if self.forming == "hot":
            return 1.5, 1.0
        return (2.0, 1.0) if self.t <= 6 else (2.5, 1.5) if self.t <= 10 else (3.0, 2.0)

    @property
    def radii(self) -> tuple[float, float]:
        if self.is_round:
            return self.h / 2, self.h / 2 - self.t
        outer, inner = self.radius_factors
        return outer * self.t, inner * self.t

    @property
    def designation(self) -> str:
        sizes = (self.h, self.t) if self.is_round else (self.h, self.b, self.t)
        return f"{self.shape} " + "x".join(f"{size:.10g}" for size in sizes)

    @property
    def name(self) -> Words:
        name = self.designation.replace("x", "×")
        return Words(name.replace(".", ","), name)


def parse_section(text: str, forming: Forming = "cold") -> Section:
    """`SHS 200x200x5`, `RHS 200x100x8` or `CHS 323.9x5`. A section that cannot exist is refused."""
    match = _DESIGNATION.fullmatch(text.strip())
    if match is None:
        raise ValueError(
            f"cannot read the section '{text}'; write SHS 200x200x5, RHS 200x100x8 or CHS 323.9x5"
        )
    shape = cast(Shape, match[1].upper())
    sizes = [float(size.replace(",", ".")) for size in re.findall(_NUMBER, match[2])]
    if shape != "RHS" and len(sizes) == 2:
        sizes.insert(0, sizes[0])
    elif shape == "CHS":
        raise ValueError(f"'{text}': a CHS has two dimensions, d x t, as in CHS 323.9x5")
    if len(sizes) != 3:
        raise ValueError(f"'{text}': an {shape} has three dimensions, h x b x t, as in {shape} 200x200x5")
    section = Section(shape, sizes[0], sizes[1], sizes[2], forming)
    if fault := _fault(section):
        raise ValueError(f"'{text}' is impossible: {fault}")
    return section


def _fault(section: Section) -> str | None:
    side, t = min(section.h, section.b), section.t
    if min(side, t) < _THINNEST or max(section.h, section.b) > _WIDEST:
        return f"dimensions are in mm, from {_THINNEST:g} to {_WIDEST:g}"
    if section.shape == "SHS" and not section.is_symmetric:
        return "the sides of an SHS are equal; write RHS for a rectangle"
    if 2 * t >= side:
        return f"two walls of {t:g} mm leave no hollow in {side:g} mm"
    r_o, r_i = section.radii
    if not section.is_round and side < 2 * max(r_o, r_i + t):
        return f"the corners of a {t:g} mm wall need a side of at least {2 * max(r_o, r_i + t):g} mm"
    return None


@cache
def stock_sections(forming: Forming = "cold") -> tuple[Section, ...]:
    """The stock sizes. The list is of cold-formed tubes; `forming` sets only their corner radii."""
    lines = (files(__package__) / "stock_sizes.txt").read_text(encoding="utf-8").splitlines()
    return tuple(parse_section(line, forming) for line in lines if not line.startswith("#"))
