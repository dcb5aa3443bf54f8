"""StruSoft FEM-Design: the lists of bars' internal forces and end forces."""

import re

from rhsreport.case.tables.columns import Columns
from rhsreport.case.tables.grid import Cells
from rhsreport.case.tables.headings import folded, spelt
from rhsreport.case.tables.layouts.base import Layout, Place
from rhsreport.kinds.tabulated import FAR_END


class FemDesign(Layout):
    """Blocks, each with a title, a header and a row of units. `Ty'` and `Tz'` are shear forces."""

    tension = None
    spellings = spelt(
        member="ID",
        combination="Case, Comb.",
        x="x",
        end="End",
        N="N",
        Vy="Ty'",
        Vz="Tz'",
        T="Mt",
        My="My'",
        Mz="Mz'",
    ) | {"max": "extreme"}
    required = ("member",)
    example = "ID  x  N  Ty'  Tz'  Mt  My'  Mz'  Comb. + [-]  [m]  [kN] ..."

    def __init__(self, file: str, sheet: str | None) -> None:
        super().__init__(file, sheet)
        self._title = self._loading = ""

    def is_header(self, cells: Cells) -> bool:
        return self.is_reading and super().is_header(cells) and "id" in map(folded, cells)

    def is_aside(self, cells: Cells, columns: Columns | None) -> bool:
        text = ", ".join(cell.strip() for cell in cells if cell.strip())
        named = re.search(r"(?i)load (?:case|comb\.?):\s*(.*)", text)
        has_forces = re.search(r"(?i)bars, (internal|end) forces", text) is not None
        if is_title := bool(named or has_forces):
            self._title, self._loading, self.is_reading = (
                text.casefold(),
                named[1] if named else "",
                has_forces,
            )
        return is_title

    def place(self, cells: Cells, columns: Columns) -> Place:
        name = columns.cell(cells, "combination") or self._loading
        if "extreme" in columns.index or self._title.startswith("max"):
            self.envelopes.add(name)
        if "load case:" in self._title:
            self.load_cases.add(name)
        end = {"start": 0.0, "end": FAR_END}.get(columns.cell(cells, "end").casefold())
        return Place(columns.cell(cells, "member"), name, end)
