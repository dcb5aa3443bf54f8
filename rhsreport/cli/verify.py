"""Recalculate a report from the inputs inside it, and compare."""

import argparse
import tempfile
from collections.abc import Iterator
from pathlib import Path

from rhsreport.archive.extract import extract
from rhsreport.archive.printed import differences_on_pages
from rhsreport.archive.report import ArchiveError, Report, open_report
from rhsreport.archive.verify import differences_in_record
from rhsreport.calculation import check
from rhsreport.case import CaseError, load_case
from rhsreport.cli.output import NOT_PASSED, PASSED, complain, counted
from rhsreport.version import __version__

NO_SIGNATURE = (
    "This is no signature: it shows whether the report agrees with its own inputs, not who made it."
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("report", type=Path, metavar="REPORT.pdf")


def run(options: argparse.Namespace) -> int:
    try:
        with open_report(options.report) as report:
            found = {
                "Attachments": list(report.faults()),
                "Stored record -> recalculated": list(_recalculated(report)),
                "Pages against the stored record": list(differences_on_pages(report.pdf, report.record)),
            }
    except ArchiveError as error:
        return complain(error)
    record, count = report.record, sum(map(len, found.values()))
    print(f"{options.report}: {counted(count, 'difference')}")
    for heading, differences in found.items():
        if differences:
            print(f"{heading}:", *(f"  {difference}" for difference in differences), sep="\n")
    print(f"Stored verdict: {record.status}. Fingerprint of the inputs: {record.inputs.fingerprint[:16]}.")
    print(f"Made with rhsreport {record.software.version}, recalculated with {__version__}.")
    if count and record.software.version != __version__:
        print("A difference may come from a rule or a wording that has changed between these versions.")
    print(NO_SIGNATURE)
    return NOT_PASSED if count else PASSED


def _recalculated(report: Report) -> Iterator[str]:
    with tempfile.TemporaryDirectory() as folder:
        extract(report, Path(folder))
        case = report.record.inputs.files[0].name
        if case not in report.attachments:
            yield "nothing can be recalculated without the case"
            return
        try:
            fresh = check(load_case(Path(folder, case)))
        except CaseError as error:
            yield from (
                f"the attached case is refused, line {p.line}: {p.key}: {p.cause}" for p in error.problems
            )
            return
    yield from differences_in_record(report, fresh)
