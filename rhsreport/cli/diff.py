"""Tell what changed between two cases, records or reports."""

import argparse
import re
from pathlib import Path

from rhsreport.archive.changes import changes
from rhsreport.archive.report import ArchiveError, open_report
from rhsreport.cli.output import BAD_INPUT, NOT_PASSED, PASSED, checked, complain, counted
from rhsreport.trace.record import Record
from rhsreport.trace.storage import UnreadableRecord, from_json

_RECORD = re.compile(rb'"(?:status|software)"\s*:')  # a case may be JSON too, but has no such key


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("old", type=Path, metavar="OLD", help="a case, a JSON record or a PDF report")
    parser.add_argument("new", type=Path, metavar="NEW")


def run(options: argparse.Namespace) -> int:
    old, new = _record(options.old), _record(options.new)
    if old is None or new is None:
        return BAD_INPUT
    found = list(changes(old, new))
    unseen = not found and old.inputs.fingerprint != new.inputs.fingerprint
    remark = " in the values compared, though the input files differ" * unseen
    print(f"{options.old} -> {options.new}: {counted(len(found), 'change')}{remark}")
    for change in found:
        print(f"  {change}")
    if old.software.version != new.software.version:
        print(f"Calculated with rhsreport {old.software.version} and {new.software.version}.")
    return NOT_PASSED if found else PASSED


def _record(path: Path) -> Record | None:
    try:
        content = _content(path)
        if content.startswith(b"%PDF-") or path.suffix.lower() == ".pdf":
            with open_report(path) as report:
                return report.record
        if content.startswith(b"<!DOCTYPE"):
            raise ArchiveError(f"{path}: an HTML report holds no record; give the PDF, the JSON or the case")
        return (
            from_json(content)
            if path.suffix.lower() == ".json" and _RECORD.search(content)
            else checked(path)
        )
    except ArchiveError as error:
        complain(error)
    except UnreadableRecord as error:
        complain(f"{path}: {error}")
    return None


def _content(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise ArchiveError(f"{path}: cannot be read: {error.strerror}") from None
