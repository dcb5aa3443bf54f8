"""Look up stock sizes and their properties."""

import argparse
import json
import re
from math import sqrt

from rhsreport.archive.wording import cause_of
from rhsreport.cli.arguments import Parser
from rhsreport.cli.output import PASSED, table
from rhsreport.cli.voice import Voice
from rhsreport.document import numbers
from rhsreport.steel.properties import DENSITY, tube_properties
from rhsreport.steel.sections import Forming, Section, parse_section, stock_sections
from rhsreport.text.message import Refusal
from rhsreport.trace import AXES, Sheet

# Property: the unit of its column, as catalogues have it, and that unit's size in kg, m and mm.
_COLUMNS = {
    "mass": ("kg/m", 1),
    "A": ("cm2", 1e2),
    **{f"I_{axis}": ("cm4", 1e4) for axis in AXES},
    **{f"W_{kind}_{axis}": ("cm3", 1e3) for kind in ("el", "pl") for axis in AXES},
    **{f"i_{axis}": ("cm", 10) for axis in AXES},
    "I_t": ("cm4", 1e4),
    "W_t": ("cm3", 1e3),
}


def add_arguments(parser: Parser, say: Voice) -> None:
    parser.add_argument("query", nargs="*", help=say("help.query"))
    parser.add_argument(
        "--forming", choices=["cold", "hot"], default="cold", help=say("help.default", value="cold")
    )
    parser.add_argument("--json", action="store_true", help=say("help.sections_json"))


def run(options: argparse.Namespace, say: Voice) -> int:
    stock = set(stock_sections()) if options.forming == "cold" else set()
    sections = _find(" ".join(options.query), options.forming)
    if options.json:
        print(
            json.dumps([{"section": s.designation, "stock": s in stock, **_properties(s)} for s in sections])
        )
        return PASSED
    names = (say("sections.mass") if name == "mass" else name for name in _COLUMNS)
    rows = [
        [say("verdicts.section"), *names, ""],
        [say(f"sections.{options.forming}"), *(unit for unit, _ in _COLUMNS.values()), ""],
    ]
    mark = say.decimal_mark
    for section in sections:
        values = (value / _COLUMNS[name][1] for name, value in _properties(section).items())
        cells = [f"{value:.0f}" if value >= 1000 else numbers.number(value, mark).text for value in values]
        remark = "" if section in stock else say("sections.not_stock")
        rows.append([section.designation.replace(".", mark), *cells, remark])
    print(*table(rows, numeric=range(1, len(_COLUMNS) + 1)), sep="\n")
    return PASSED


def _find(query: str, forming: Forming) -> list[Section]:
    """The stock sizes whose designations begin like the query, or else the one section that it spells."""

    def parts(text: str) -> list[str | float]:
        found = re.findall(r"\d+(?:\.\d+)?|[^\s\dX×]+", text.upper().replace(",", "."))
        return [float(part) if part[0].isdigit() else part for part in found]

    wanted = parts(query)
    skipped = 1 if wanted and isinstance(wanted[0], float) else 0  # sizes alone match any shape
    found = [s for s in stock_sections(forming) if parts(s.designation)[skipped:][: len(wanted)] == wanted]
    try:
        return found or [parse_section(query, forming)]
    except ValueError as error:
        raise Refusal("sections.no_match", cause=cause_of(error)) from None


def _properties(section: Section) -> dict[str, float]:
    tube = tube_properties(Sheet(), section)
    A = float(tube.A)
    values = {"mass": A * DENSITY / 1e6, "A": A, "I_t": float(tube.I_t), "W_t": float(tube.W_t)}
    for axis in AXES:
        values |= {f"I_{axis}": float(tube.I[axis]), f"i_{axis}": sqrt(float(tube.I[axis]) / A)}
        values |= {f"W_el_{axis}": float(tube.W_el[axis]), f"W_pl_{axis}": float(tube.W_pl[axis])}
    return {name: values[name] for name in _COLUMNS}
