"""Tell what changed between two cases, records or reports."""

import argparse
import json
from pathlib import Path

from rhsreport.archive.changes import changes
from rhsreport.archive.report import ArchiveError, open_report
from rhsreport.cli.output import BAD_INPUT, NOT_PASSED, PASSED, checked, complain, counted
from rhsreport.trace.record import Record
from rhsreport.trace.storage import UnreadableRecord, from_json


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("old", type=Path, metavar="OLD", help="a case, a JSON record or a PDF report")
    parser.add_argument("new", type=Path, metavar="NEW")


def run(options: argparse.Namespace) -> int:
    old, new = _record(options.old), _record(options.new)
    if old is None or new is None:
        return BAD_INPUT
    found = list(changes(old, new))
    print(f"{options.old} -> {options.new}: {counted(len(found), 'change')}")
    for change in found:
        print(f"  {change}")
    if old.software.version != new.software.version:
        print(f"Calculated with rhsreport {old.software.version} and {new.software.version}.")
    return NOT_PASSED if found else PASSED


def _record(path: Path) -> Record | None:
    try:
        if path.suffix.lower() == ".pdf":
            with open_report(path) as report:
                return report.record
        return from_json(path.read_bytes()) if _is_record(path) else checked(path)
    except ArchiveError as error:
        complain(error)
    except UnreadableRecord as error:
        complain(f"{path}: {error}")
    return None


def _is_record(path: Path) -> bool:
    """A case may be JSON too, but it has no verdict."""
    try:
        return path.suffix.lower() == ".json" and "status" in json.loads(path.read_bytes())
    except (OSError, ValueError, TypeError, RecursionError):
        return False
