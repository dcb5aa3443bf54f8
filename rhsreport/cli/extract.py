"""Write out the inputs and the record inside a report."""

import argparse
from pathlib import Path

from rhsreport.archive.extract import extract
from rhsreport.archive.report import open_report
from rhsreport.cli.arguments import Parser
from rhsreport.cli.output import NOT_PASSED, PASSED, complain
from rhsreport.cli.voice import Voice


def add_arguments(parser: Parser, say: Voice) -> None:
    parser.add_argument("report", type=Path, metavar="REPORT.pdf")
    parser.add_argument(
        "-o", dest="folder", type=Path, required=True, metavar="DIR", help=say("help.extract_folder")
    )


def run(options: argparse.Namespace, say: Voice) -> int:
    with open_report(options.report) as report:
        written = extract(report, options.folder)
    print(*(say("cli.wrote", path=path) for path in written), sep="\n")
    faults = [f"{options.report}: {say(fault)}" for fault in report.faults()]
    complain(*faults)
    return NOT_PASSED if faults else PASSED
