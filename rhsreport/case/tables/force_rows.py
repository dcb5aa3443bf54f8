"""One sheet or text file of forces, row by row."""

import re
from collections import defaultdict
from dataclasses import dataclass, field

from rhsreport import units
from rhsreport.case.tables.columns import Columns
from rhsreport.case.tables.grid import Cells, Grid, RefusedAt
from rhsreport.case.tables.layouts.base import Layout, Place
from rhsreport.case.tables.numbers import Numbers
from rhsreport.kinds.tabulated import Station
from rhsreport.text.message import Refusal, message

MAX_FAULTS = 20
_OTHERWISE_SEPARATED = re.compile(r"[^,;\t]*([,;\t])[^,;\t]*\1 ?\W?\d").match
_NUMBER = re.compile(r"\W{0,2}\d[\d\s]*(?:[.,]\d+)?\s*").fullmatch


@dataclass(slots=True)
class ForceRows:
    """By member, combination and situation, each as it is typed, and by the forces that have no column."""

    stations: dict[tuple[str, str, str, tuple[str, ...]], list[Station]] = field(
        default_factory=lambda: defaultdict(list)
    )
    first_lines: dict[str, int] = field(default_factory=dict)  # of each member
    headers: list[Columns] = field(default_factory=list)
    skipped: list[int] = field(default_factory=list)  # lines of loose text
    faults: list[RefusedAt] = field(default_factory=list)


class Reader:
    def __init__(self, grid: Grid, layout: Layout, numbers: Numbers, tension: int) -> None:
        self._grid, self._layout, self._numbers, self._tension = grid, layout, numbers, tension
        self._found = ForceRows()
        self._columns: Columns | None = None
        self._titles: list[tuple[int, Cells]] = []  # the rows above the first header

    def read(self) -> ForceRows:
        found = self._found
        above: Cells = []
        try:
            for line, cells in self._grid.rows():
                if len(found.faults) >= MAX_FAULTS:
                    raise RefusedAt(line, "", message("table.gave_up"))
                if any(map(str.strip, cells)):
                    self._row(line, cells, above)
                    above = cells
            self._numbers.refuse_doubts()
        except RefusedAt as fault:
            found.faults.append(fault)
        return found

    def _row(self, line: int, cells: Cells, above: Cells) -> None:
        layout, columns = self._layout, self._columns if self._layout.is_reading else None
        given = len(cells)
        if columns is not None:
            cells += [""] * (columns.width - given)
            if (values := self._numbers.plain(line, columns.texts(cells))) is not None:
                return self._enter(line, cells, columns, values)
        if layout.is_header(cells):
            self._columns, layout.is_reading = layout.columns(line, cells, above), True
            self._refuse_rows_above(self._columns)
            self._found.headers.append(self._columns)
        elif (columns and columns.takes_units(cells)) or layout.is_aside(cells, columns):
            return
        elif columns is None:
            if layout.is_reading:
                self._titles.append((line, cells))
        elif sum(bool(cell.strip()) for cell in cells) == 1:
            if _OTHERWISE_SEPARATED("".join(cells)):
                raise RefusedAt(line, "", message("table.other_separator"))
            self._found.skipped.append(line)
        else:
            numbers = [
                self._number(line, columns.name(key), cells[columns.index[key]]) for key in columns.numeric
            ]
            if None not in numbers:
                self._enter(line, cells, columns, [number or 0.0 for number in numbers])

    def _refuse_rows_above(self, columns: Columns) -> None:
        """Sorting in a spreadsheet may take the header down among the rows."""
        for line, cells in self._titles:
            if len(cells) >= columns.width and all(map(_NUMBER, columns.texts(cells))) and cells[0].strip():
                raise RefusedAt(line, "", message("table.above_header"))
        self._titles = []

    def _number(self, line: int, column: str, text: str) -> float | None:
        try:
            if not text.strip():
                raise Refusal("table.empty_cell")
            is_marked = text.rstrip().endswith((">>", "<<"))  # an extreme in Robot
            return self._numbers.read(line, text.rstrip()[:-2] if is_marked else text)
        except Refusal as refusal:
            self._found.faults.append(RefusedAt(line, column, refusal.words))
            return None

    def _enter(self, line: int, cells: Cells, columns: Columns, values: list[float]) -> None:
        found, place = self._found, self._layout.place(cells, columns)
        station = columns.station(values, self._tension)
        if place.x is not None and station.x is None:
            station = station._replace(x=self._x(line, place, columns))
        if len(cells) > len(columns.headings) and self._has_slipped(cells, columns):
            found.faults.append(RefusedAt(line, "", message("table.too_many_values")))
        elif not place.member.strip():
            found.faults.append(RefusedAt(line, "", message("table.no_member")))
        elif not place.combination.strip():
            found.faults.append(RefusedAt(line, "", message("table.no_combination")))
        elif station.x is not None and station.x < 0:
            found.faults.append(RefusedAt(line, "", message("table.negative_place")))
        else:
            found.first_lines.setdefault(place.member, line)
            situation = columns.cell(cells, "situation")
            found.stations[place.member, place.combination, situation, columns.absent].append(station)

    def _x(self, line: int, place: Place, columns: Columns) -> float | None:
        if not isinstance(place.x, str):
            return place.x
        try:
            return self._numbers.read(line, place.x) * units.unit_size(columns.x_unit or "", units.LENGTH)
        except Refusal as refusal:
            raise RefusedAt(line, "", refusal.words) from None

    def _has_slipped(self, cells: Cells, columns: Columns) -> bool:
        """A decimal comma between commas moves the rest of its row, perhaps only into an unread column."""
        beyond = columns.width if self._grid.separator == "," else len(columns.headings)
        return any(map(str.strip, cells[beyond:]))
