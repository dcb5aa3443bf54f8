"""Drawings as plain shapes, in millimetres of the real thing, with x to the right and y up."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from rhsreport.text import Words

Point: TypeAlias = tuple[float, float]
Corner: TypeAlias = tuple[float, float, float]  # x, y and the radius that rounds it


@dataclass(slots=True)
class Area:
    """A filled polygon. Rings after the first are holes in it."""

    rings: list[list[Corner]]
    style: Literal["steel", "ineffective"]
    shape: Literal["area"] = "area"


@dataclass(slots=True)
class CentreLine:
    """An axis, named at its end."""

    start: Point
    end: Point
    name: str = ""
    shape: Literal["centre-line"] = "centre-line"


@dataclass(slots=True)
class Dimension:
    """The distance between two points, written on the left of the way from start to end.

    One `across` a thickness is a leader instead, with its text beyond the end.
    """

    start: Point
    end: Point
    symbol: str
    across: bool = False
    clearance: float = 0.0  # what lies between the points and the free space on their left
    shape: Literal["dimension"] = "dimension"


Shape: TypeAlias = Area | CentreLine | Dimension


@dataclass(slots=True)
class Figure:
    caption: Words
    shapes: list[Shape]


def rectangle(centre: Point, width: float, height: float, radius: float = 0.0) -> list[Corner]:
    """A ring of four corners. A square rounded by half its side is a circle."""
    x, y = centre
    return [(x + i * width / 2, y + j * height / 2, radius) for i, j in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
