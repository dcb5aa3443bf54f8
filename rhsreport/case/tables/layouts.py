"""How each program lays out its member forces. docs/force-tables.md gives the sources."""

import re
from collections import Counter
from pathlib import PurePosixPath
from typing import ClassVar, NamedTuple
from zlib import crc32

from rhsreport.case.tables.columns import FORCES, Columns, headings_of
from rhsreport.case.tables.grid import Cells
from rhsreport.case.tables.headings import Heading, folded, spelt
from rhsreport.kinds.tabulated import FAR_END

# Columns that a layout knows, and has no use for.
_KNOWN = ""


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


class Plain(Layout):
    spellings = spelt(
        member="id, member id, member no, bar, sauva, sauvan tunnus, sauva nro, tunnus, osa",
        combination="load combination, comb, yhdistelmä, kuormitusyhdistelmä, kuormayhdistelmä",
        situation="design situation, tilanne, mitoitustilanne",
        x="location, position, station, sijainti, paikka, kohta, asema",
        N="N Ed, axial force, normal force, normaalivoima, normaalivoima N",
        Vy="Vy Ed, shear y, leikkausvoima y, leikkausvoima Vy",
        Vz="Vz Ed, shear z, leikkausvoima z, leikkausvoima Vz",
        T="T Ed, Mx, Mt, torsion, torque, vääntö, vääntömomentti, vääntömomentti T",
        My="My Ed, moment y, momentti y, momentti My, taivutusmomentti y, taivutusmomentti My",
        Mz="Mz Ed, moment z, momentti z, momentti Mz, taivutusmomentti z, taivutusmomentti Mz",
    )
    required = ("member", "combination")
    example = "member,combination,x [m],N [kN],Vy [kN],Vz [kN],T [kNm],My [kNm],Mz [kNm]"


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
            _KNOWN if key is None and not one.unit else key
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
        if name == case and name.endswith(("+", "-")):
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
    ) | dict.fromkeys(("resulton", "index"), _KNOWN)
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


ALL = "*"  # among the envelopes: every combination is one

LAYOUTS: dict[str, type[Layout]] = {
    "plain": Plain,
    "rfem": Rfem,
    "robot": Robot,
    "fem-design": FemDesign,
    "saf": Saf,
}
