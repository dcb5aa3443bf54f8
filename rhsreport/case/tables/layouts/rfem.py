"""Dlubal RFEM 6: Members, Internal Forces."""

import re
from pathlib import PurePosixPath

from rhsreport.case.tables.columns import Columns, headings_of
from rhsreport.case.tables.grid import Cells
from rhsreport.case.tables.headings import folded, spelt
from rhsreport.case.tables.layouts.base import KNOWN, Layout, Place


class Rfem(Layout):
    """One file or sheet for each loading, whose name stands only in theirs."""

    spellings = spelt(
        member="Member No., Stab Nr.",
        x="Location x, Stelle x",
        N="N",
        Vy="Vy / Vu, Vu",
        Vz="Vz / Vv, Vv",
        T="MT",
        My="My / Mu, Mu",
        Mz="Mz / Mv, Mv",
        combination="Corresponding Loading, Corresponding Load Cases, Zugehörige Belastung",
    )
    required = ("x",)
    example = "Member No.;Node;Location;;Forces [kN];;;Moments [kNm] + ;No.;x [m];;N;V_y;V_z;M_T;M_y;M_z"

    def __init__(self, file: str, sheet: str | None) -> None:
        super().__init__(file, sheet)
        coded = re.search(r"(?i)\b(?:CO|LC|RC|DS) ?\d+", sheet or "")
        self._loading = coded[0] if coded else PurePosixPath(file).stem.split("!")[0].strip()
        self._member = ""
        self._is_in_extremes = self._is_in_totals = False

    def is_header(self, cells: Cells) -> bool:
        return super().is_header(cells) and folded(cells[0]) not in ("member", "sauva")

    def columns(self, line: int, cells: Cells, above: Cells) -> Columns:
        """A force's unit stands in the row above, over the first column that it holds for."""
        lower, upper = headings_of(cells), headings_of(above + [""] * (len(cells) - len(above)))
        headings, unit = [], None
        for low, high in zip(lower, upper, strict=False):
            unit = high.unit if high.text else unit
            is_force = re.fullmatch(r"[nvmt][a-z]{0,3}", low.key) and unit  # also one that is not known
            is_split = self.spellings.get(high.key + low.key) in ("member", "combination")
            whole = high._replace(name=f"{high.name} {low.name}") if is_split else low if low.text else high
            headings.append(low._replace(unit=low.unit or unit) if is_force else whole)
        keys = [
            KNOWN if key is None and not one.unit else key
            for one, key in zip(headings, self.keys(headings), strict=True)
        ]
        if "member" not in keys:
            keys[0] = "member"
        if (after_x := keys.index("x") + 1) < len(keys) and not headings[after_x].text:
            keys[after_x] = "extreme"
        return Columns(line, headings, keys)

    def is_aside(self, cells: Cells, columns: Columns | None) -> bool:
        if columns is None:
            self.is_reading |= folded(cells[0]) == "maxmin"  # the footer's last row
            return True
        if folded(cells[columns.index["member"]]) in ("memberno", "member", "stab", "stabnr"):
            return True
        if any("max/min" in cell.casefold() for cell in cells[1:]):
            self.is_reading = False  # the model's own extremes, which repeat the members' rows
            return True
        # The two rows of totals have no place, and forces that do not act together.
        first = columns.cell(cells, "member")
        is_total = not columns.cell(cells, "x") and (self._is_in_totals or self._is_word(first))
        self._is_in_totals = is_total and not self._is_in_totals
        return is_total

    def place(self, cells: Cells, columns: Columns) -> Place:
        first = columns.cell(cells, "member")
        if not first or self._is_word(first):
            self._is_in_extremes = True
        elif first != self._member:
            self._member, self._is_in_extremes = first, False
        self._is_in_totals = False
        name = columns.cell(cells, "combination") or self._loading
        lists_extremes = columns.cell(cells, "extreme") and not self._is_in_extremes
        if lists_extremes or "combination" in columns.index or re.match(r"(?i)(RC|DS) ?\d", name):
            self.envelopes.add(name)
        if re.fullmatch(r"(?i)LC ?\d+", name):
            self.load_cases.add(name)
        return Place(self._member, name)

    def _is_word(self, first: str) -> bool:
        """`Extremes` or `Total`, in any language, where a member's number would stand."""
        return folded(first) in ("extremes", "total") or (self._member.isdecimal() and first[:1].isalpha())
