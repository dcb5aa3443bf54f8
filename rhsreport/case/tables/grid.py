"""A table's file as rows of text, whatever its encoding, separator or kind."""

import csv
import io
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import TypeAlias

from rhsreport.case.encoding import decode
from rhsreport.text import Words
from rhsreport.text.message import Refusal, message

MAX_ROWS = 5_000_000
MAX_LINE = 20_000  # characters
HEADER_WITHIN = 200  # rows

Cells: TypeAlias = list[str]


class RefusedAt(Refusal):
    """A fault at a line of a table, and perhaps in a column."""

    def __init__(self, line: int | None, column: str, cause: Words) -> None:
        super().__init__(cause)
        self.line, self.column = line, column


@dataclass(frozen=True, slots=True)
class Grid:
    rows: Callable[[], Iterator[tuple[int, Cells]]]  # with their line numbers
    sheet: str | None = None
    separator: str | None = None
    other_sheets: tuple[str, ...] = ()  # those with no header
    error_cell: str | None = None  # one of the workbook's, such as #N/A; it reads as empty

    def has_header(self, is_header: Callable[[Cells], object]) -> bool:
        try:
            return any(is_header(cells) for _, cells in islice(self.rows(), HEADER_WITHIN))
        except RefusedAt:
            if self.separator is None:
                raise
            return False


def grids(content: bytes, sheet: str | None, is_header: Callable[[Cells], object]) -> list[Grid]:
    """Each sheet that has the header. Of a text file, the reading whose separator shows the header."""
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise Refusal("table.old_workbook")
    if content.startswith(b"PK\x03\x04"):
        from rhsreport.case.tables.workbook import sheets  # late: most tables are text

        every, error_cell = sheets(content, sheet)
        others = tuple(name for name, rows in every.items() if not Grid(rows).has_header(is_header))
        return [
            Grid(rows, name, None, others, error_cell) for name, rows in every.items() if name not in others
        ]
    if sheet is not None:
        raise Refusal("table.no_sheets")
    text = decode(content).encode().replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    if text.count(b"\n") > MAX_ROWS:
        raise Refusal("table.too_many_rows", limit=MAX_ROWS)
    readings = (Grid(partial(_rows, text, separator), separator=separator) for separator in "\t;,|")
    return list(islice((grid for grid in readings if grid.has_header(is_header)), 1))


def _rows(text: bytes, separator: str) -> Iterator[tuple[int, Cells]]:
    def lines() -> Iterator[str]:
        stream = io.TextIOWrapper(io.BytesIO(text), encoding="utf-8", newline="\n")
        for number, line in enumerate(iter(partial(stream.readline, MAX_LINE + 1), ""), 1):
            if len(line) > MAX_LINE:
                raise RefusedAt(number, "", message("table.long_line", limit=MAX_LINE))
            yield line

    reader = csv.reader(lines(), delimiter=separator, skipinitialspace=True, strict=True)
    line = 1
    try:
        for cells in reader:
            yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        raise RefusedAt(line, "", message("table.open_quote")) from None
