"""One member under one combination, in every layout. The tables are made up; only the layouts are real.

It has 100 kN of compression, 10 kN/m along z and 1 kN/m along y on a span of 4 m, and a torque of 1.5 kNm.
"""

import io

import xlsxwriter

from rhsreport.kinds.member.forces import MomentDiagram

HEADER = ["member", "combination", "x [m]", "N [kN]", "Vy [kN]", "Vz [kN]", "T [kNm]", "My [kNm]", "Mz [kNm]"]
STATIONS = [[x, -100, 2 - x, 20 - 10 * x, 1.5, 5 * x * (4 - x), x * (4 - x) / 2] for x in (0, 1, 2, 3, 4)]
PLAIN = [HEADER, *(["7", "CO1", *station] for station in STATIONS)]
WHOLE = ("CO1", -100e3, 2e3, 20e3, 1.5e6, *(MomentDiagram((0, 0), M, "uniform") for M in (20e6, 2e6)))


def text(rows, separator=",", end="\n"):
    return "".join(separator.join(map(str, row)) + end for row in rows)


def workbook(**sheets):
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
                if "#N/A" in row:
                    sheet.write_formula(number, row.index("#N/A"), "=NA()", None, "#N/A")
    return stream.getvalue()


def forces(case):
    """Of the first member, all that a check can see."""
    return [(*combination[:10], combination.loading.is_envelope) for combination in case.items[0].forces]


def whole(case):
    return [combination[:7] for combination in case.items[0].forces if combination.extent != "section"]


def told(case):
    return " ".join(entry.text.en for row in case.force_tables for entry in row.entries)
