"""Write out the inputs and the record inside a report."""

import argparse
from pathlib import Path

from rhsreport.archive.extract import extract
from rhsreport.archive.report import ArchiveError, open_report
from rhsreport.cli.output import NOT_PASSED, PASSED, complain


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("report", type=Path, metavar="REPORT.pdf")
    parser.add_argument(
        "-o", dest="folder", type=Path, required=True, metavar="DIR", help="no file in it is replaced"
    )


def run(options: argparse.Namespace) -> int:
    try:
        with open_report(options.report) as report:
            written = extract(report, options.folder)
    except ArchiveError as error:
        return complain(error)
    print(*(f"wrote {path}" for path in written), sep="\n")
    faults = list(report.faults())
    for fault in faults:
        complain(f"{options.report}: {fault}")
    return NOT_PASSED if faults else PASSED
