"""Structural Analysis Format: the sheet ResultInternalForce1D."""

from collections import Counter
from zlib import crc32

from rhsreport.case.tables.columns import Columns
from rhsreport.case.tables.grid import Cells
from rhsreport.case.tables.headings import folded, spelt
from rhsreport.case.tables.layouts.base import KNOWN, Layout, Place


class Saf(Layout):
    """An envelope combination has a key on each row, which tells the sum of load cases that it is from."""

    spellings = spelt(
        member="1D member",
        rib="Member Rib",
        result_for="Result for",
        case="Load case",
        combination="Load combination",
        key="Combination key",
        x="Section at",
        N="N",
        Vy="Vy",
        Vz="Vz",
        T="Mx",
        My="My",
        Mz="Mz",
    ) | dict.fromkeys(("resulton", "index"), KNOWN)
    required = ("member", "x")
    example = "Member, Result for, Load case, Load combination, Section at [m], N [kN], Vy [kN], ..."

    def __init__(self, file: str, sheet: str | None) -> None:
        super().__init__(file, sheet)
        self._keyed: dict[str, str] = {}  # name with its key: name alone
        self._keys: Counter[str] = Counter()

    def is_header(self, cells: Cells) -> bool:
        return super().is_header(cells) and any(folded(cell).startswith("sectionat") for cell in cells)

    def place(self, cells: Cells, columns: Columns) -> Place:
        name, key = columns.cell(cells, "combination"), columns.cell(cells, "key")
        if not name or folded(columns.cell(cells, "result_for")) == "loadcase":
            self.load_cases.add(name := columns.cell(cells, "case"))
        elif key:
            if len(key) > 100:
                key = f"{key[:90]}… {crc32(key.encode()):08x}"
            if (keyed := f"{name}: {key}") not in self._keyed:
                self._keyed[keyed] = name
                self._keys[name] += 1
            name = keyed
        return Place(columns.cell(cells, "member") or columns.cell(cells, "rib"), name)

    def final_name(self, combination: str) -> str:
        alone = self._keyed.get(combination, combination)
        if self._keys[alone] <= 1:
            return alone
        self.envelopes.add(combination)
        return combination
