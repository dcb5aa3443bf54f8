"""Autodesk Robot: the table of forces."""

import re

from rhsreport.case.tables.columns import Columns, headings_of
from rhsreport.case.tables.grid import Cells
from rhsreport.case.tables.headings import Heading, spelt
from rhsreport.case.tables.layouts.base import ALL, Layout, Place
from rhsreport.kinds.tabulated import FAR_END
from rhsreport.units import MINUS


class Robot(Layout):
    """The first column is `87/169/101 (C)`: member, node or point, and case."""

    tension = -1
    spellings = spelt(N="FX", Vy="FY", Vz="FZ", T="MX", My="MY", Mz="MZ")
    required = ("place",)
    example = "Bar/Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)"

    def __init__(self, file: str, sheet: str | None) -> None:
        super().__init__(file, sheet)
        self._has_points = False
        self._nodes: dict[str, list[str]] = {}

    def keys(self, headings: list[Heading]) -> list[str | None]:
        known = self.spellings.get
        return ["place" if one.text.count("/") == 2 else known(one.key) for one in headings]

    def columns(self, line: int, cells: Cells, above: Cells) -> Columns:
        columns = super().columns(line, cells, above)
        [middle] = headings_of([columns.name("place").split("/")[1]])
        self._has_points = middle.unit is not None or middle.key == "point"
        columns.x_unit = middle.unit
        return columns

    def place(self, cells: Cells, columns: Columns) -> Place:
        member, middle, case = (
            part.strip() for part in (*columns.cell(cells, "place").split("/", 2), "", "")[:3]
        )
        name = re.sub(r"(?i)\s*\(C\)", "", case)
        if name == case and name.translate(MINUS).endswith(("+", "-")):
            self.halves.add(name)
        elif any(cell.rstrip().endswith((">>", "<<")) for cell in cells):
            self.envelopes.add(name)
        elif name.isdecimal() and name == case:
            self.load_cases.add(name)
        return Place(
            member,
            name,
            self._point(member, middle, columns) if self._has_points else self._end(member, middle),
        )

    def _end(self, member: str, node: str) -> float | None:
        """Which of the two ends comes first changes no check."""
        nodes = self._nodes.setdefault(member, [])
        if node not in nodes and len(nodes) < 2:
            nodes.append(node)
        if node in nodes:
            return (0.0, FAR_END)[nodes.index(node)]
        self.envelopes.add(ALL)
        return None

    def _point(self, member: str, text: str, columns: Columns) -> str | float | None:
        if number := re.fullmatch(r"(?:.*[xX] ?= ?)?(\d[\d.,]*)(?: ?\([-+]\))?", text):
            return number[1] if columns.x_unit else None
        ends = {"origin": 0.0, "start": 0.0, "end": FAR_END}
        if (word := text.split("(")[0].strip().casefold()) in ends:
            return ends[word]
        return self._end(member, text) if re.search(r"\(\d+\)", text) else text  # the same, translated
