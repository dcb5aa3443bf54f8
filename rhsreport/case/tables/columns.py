"""The header of a force table: where each value stands, and how it becomes N and mm."""

import re
from collections.abc import Sequence
from operator import itemgetter, mul

from rhsreport import units
from rhsreport.case.tables.grid import Cells, RefusedAt
from rhsreport.case.tables.headings import Heading, heading
from rhsreport.kinds.tabulated import Station
from rhsreport.text.message import Refusal, message

DIMENSIONS = {
    "x": units.LENGTH,
    **dict.fromkeys(("N", "Vy", "Vz"), units.FORCE),
    **dict.fromkeys(("T", "My", "Mz"), units.MOMENT),
}
FORCES = tuple(DIMENSIONS)[1:]
_LIKE_A_FORCE = re.compile(r"[fmnqtv][xyztuv123]?(?:ed)?")


class Columns:
    def __init__(self, line: int, headings: Sequence[Heading], keys: Sequence[str | None]) -> None:
        """`keys` tells what each heading is to the layout; None is a column that is not read."""
        self.line = line
        self.headings = list(headings)
        self.index: dict[str, int] = {}
        self.unread: list[str] = []
        for index, (one, key) in enumerate(zip(headings, keys, strict=True)):
            if key is None and _is_force(one):
                raise RefusedAt(line, one.text, message("table.unknown_force", known=", ".join(FORCES)))
            if key in self.index:
                earlier = headings[self.index[key]].text
                raise RefusedAt(line, one.text, message("table.repeated_column", earlier=earlier))
            if key:
                self.index[key] = index
            elif key is None and one.text:
                self.unread.append(one.text)
        self.numeric = [key for key in DIMENSIONS if key in self.index]
        self.absent = tuple(key for key in FORCES if key not in self.index)
        self.x_unit: str | None = None  # of a place that has no column of its own
        self.width = max(self.index.values()) + 1
        self._indices = [self.index[key] for key in self.numeric]
        self._sizes: list[float] = []
        # The absent columns are the last two values: no place, or no force.
        self._arrange = itemgetter(
            *(
                self.numeric.index(key) if key in self.index else -2 if key == "x" else -1
                for key in DIMENSIONS
            )
        )

    def texts(self, cells: Cells) -> list[str]:
        return [cells[index] for index in self._indices]

    def cell(self, cells: Cells, key: str) -> str:
        return cells[self.index[key]].strip() if key in self.index else ""

    def name(self, key: str) -> str:
        return self.headings[self.index[key]].text

    def takes_units(self, cells: Cells) -> bool:
        """Whether this is a row of units under the header, as in `[kN]`."""
        given = {index: cells[index].strip().strip("[]() ") for index in self._indices}
        if self._sizes or not all(self.headings[i].unit or unit[:1].isalpha() for i, unit in given.items()):
            return False
        if not any(_is_unit(unit, *DIMENSIONS.values()) for unit in given.values()):
            return False
        for index, (one, unit) in enumerate(zip(self.headings, cells, strict=False)):
            if index not in given and _is_force(one._replace(name="", unit=unit.strip("[]() "))):
                raise RefusedAt(self.line, one.text, message("table.unknown_force", known=", ".join(FORCES)))
        for index, unit in given.items():
            if self.headings[index].unit not in (None, unit) and unit:
                return False
            self.headings[index] = self.headings[index]._replace(unit=unit or self.headings[index].unit)
        return True

    def station(self, values: list[float], tension: int) -> Station:
        """`tension` is the sign that it has in the table."""
        if not self._sizes:
            self._sizes = [self._size(key) * (tension if key == "N" else 1) for key in self.numeric]
        return Station._make(self._arrange([*map(mul, values, self._sizes), None, 0.0]))

    def _size(self, key: str) -> float:
        one, dimension = self.headings[self.index[key]], DIMENSIONS[key]
        if one.unit is None:
            spelling = f"{one.name} [{dimension.usual[0]}]"
            raise RefusedAt(self.line, one.text, message("table.no_unit", spelling=spelling))
        try:
            return units.unit_size(one.unit, dimension)
        except Refusal as refusal:
            raise RefusedAt(self.line, one.text, refusal.words) from None


def headings_of(cells: Cells) -> list[Heading]:
    return [heading(cell) for cell in cells]


def _is_force(one: Heading) -> bool:
    """No force that was given is silently left out."""
    return bool(_LIKE_A_FORCE.fullmatch(one.key)) or _is_unit(one.unit, units.FORCE, units.MOMENT)


def _is_unit(unit: str | None, *dimensions: units.Dimension) -> bool:
    for dimension in dimensions if unit else ():
        try:
            return bool(units.unit_size(unit or "", dimension))
        except Refusal:
            continue
    return False
