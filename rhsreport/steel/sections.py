"""Hollow sections by their nominal dimensions."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.resources import files
from typing import Literal, TypeAlias, cast

from rhsreport.text import Words
from rhsreport.text.message import Refusal, figure, message
from rhsreport.units import plain

Shape: TypeAlias = Literal["SHS", "RHS", "CHS"]
Forming: TypeAlias = Literal["cold", "hot"]

_NUMBER = r"(?:[1-9][0-9]?[ ][0-9]{3}|[0-9]+)(?:[.,][0-9]+)?"
_DESIGNATION = re.compile(
    rf"""(?:(?:(?P<prefix>CF|HF)[-\ ]?)?(?P<shape>SHS|RHS|CHS))?
         \ ?(?P<diameter>[Ø⌀∅Φ])?
         \ ?(?P<sizes>{_NUMBER}(?:\ ?[x×*✕⨯]\ ?{_NUMBER})+)
         (?:\ ?mm)?""",
    re.IGNORECASE | re.VERBOSE,
)
_PREFIXES: dict[str, Forming] = {"CF": "cold", "HF": "hot"}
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


@lru_cache(maxsize=2048)
def parse_section(text: str, forming: Forming = "cold") -> Section:
    """`SHS 200x200x5`, `RHS 200x100x8` or `CHS 323.9x5`. A section that cannot exist is refused.

    A prefix, as in `CFRHS200X200X5`, must agree with `forming`: it never chooses the buckling curve.
    """
    match = _DESIGNATION.fullmatch(plain(text))
    if match is None:
        raise Refusal("section.unreadable", text=text)
    if match["prefix"] and _PREFIXES[match["prefix"].upper()] != forming:
        raise Refusal("section.is_hot" if forming == "cold" else "section.is_cold", text=text)
    sizes = [float(size.replace(",", ".").replace(" ", "")) for size in re.findall(_NUMBER, match["sizes"])]
    shape = _shape(text, match, sizes)
    if shape != "RHS" and len(sizes) == 2:
        sizes.insert(0, sizes[0])
    elif shape == "CHS":
        raise Refusal("section.two_dimensions", text=text)
    if len(sizes) != 3:
        raise Refusal("section.three_dimensions", text=text, shape=shape)
    section = Section(shape, sizes[0], sizes[1], sizes[2], forming)
    if fault := _fault(section):
        raise Refusal("section.impossible", text=text, fault=fault)
    return section


def _shape(text: str, match: re.Match[str], sizes: list[float]) -> Shape:
    named = (match["shape"] or "").upper()
    if match["diameter"]:
        if named not in ("", "CHS"):
            raise Refusal("section.unreadable", text=text)
        return "CHS"
    if not named and len(sizes) == 2:
        raise Refusal("section.square_or_round", text=text, sizes=match["sizes"])
    if not named or (named == "RHS" and match["prefix"]):  # catalogues call a square tube CFRHS too
        return "SHS" if len(sizes) == 3 and sizes[0] == sizes[1] else "RHS"
    return cast(Shape, named)


def _fault(section: Section) -> Words | None:
    side, t = min(section.h, section.b), section.t
    if min(side, t) < _THINNEST or max(section.h, section.b) > _WIDEST:
        return message("section.not_millimetres", least=figure(_THINNEST), most=figure(_WIDEST))
    if section.shape == "SHS" and not section.is_symmetric:
        return message("section.unequal_sides")
    if 2 * t >= side:
        return message("section.no_hollow", t=figure(t), side=figure(side))
    r_o, r_i = section.radii
    if not section.is_round and side < (least := 2 * max(r_o, r_i + t)):
        return message("section.corners", t=figure(t), side=figure(least))
    return None


@cache
def stock_sections(forming: Forming = "cold") -> tuple[Section, ...]:
    """The stock sizes. The list is of cold-formed tubes; `forming` sets only their corner radii."""
    lines = (files(__package__) / "stock_sizes.txt").read_text(encoding="utf-8").splitlines()
    return tuple(parse_section(line, forming) for line in lines if not line.startswith("#"))
