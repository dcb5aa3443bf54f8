"""What a layout tells the reader of a force table."""

from typing import ClassVar, NamedTuple

from rhsreport.case.tables.columns import FORCES, Columns, headings_of
from rhsreport.case.tables.grid import Cells
from rhsreport.case.tables.headings import Heading

KNOWN = ""  # the key of a column that a layout knows, and has no use for
ALL = "*"  # among the envelopes: every combination is one


class Place(NamedTuple):
    """Whose row it is. `x` is a text or a number where the row has it outside a column of its own."""

    member: str
    combination: str
    x: str | float | None = None


class Layout:
    """Reads one sheet or text file from top to bottom, so it may remember the rows above."""

    tension: ClassVar[int | None] = 1  # its sign; None where that is not confirmed
    spellings: ClassVar[dict[str, str]]
    required: ClassVar[tuple[str, ...]]
    example: ClassVar[str]  # of the header

    def __init__(self, file: str, sheet: str | None) -> None:
        self.envelopes: set[str] = set()
        self.halves: set[str] = set()  # maxima or minima, of each force by itself
        self.load_cases: set[str] = set()
        self.is_reading = True  # False in a footer, or in a block of other results

    def keys(self, headings: list[Heading]) -> list[str | None]:
        return [self.spellings.get(one.key) for one in headings]

    def is_header(self, cells: Cells) -> bool:
        keys = set(self.keys(headings_of(cells)))
        return keys.issuperset(self.required) and not keys.isdisjoint(FORCES)

    def columns(self, line: int, cells: Cells, above: Cells) -> Columns:
        headings = headings_of(cells)
        return Columns(line, headings, self.keys(headings))

    def is_aside(self, cells: Cells, columns: Columns | None) -> bool:
        """Whether a row that is not all numbers is the program's own title or total."""
        return False

    def place(self, cells: Cells, columns: Columns) -> Place:
        return Place(cells[columns.index["member"]], cells[columns.index["combination"]])

    def final_name(self, combination: str) -> str:
        return combination
