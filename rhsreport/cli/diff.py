"""Tell what changed between two cases, records or reports."""

import argparse
import re
from pathlib import Path

from rhsreport.archive.changes import changes, in_brief
from rhsreport.archive.report import ArchiveError, content_of, open_report, stored_record
from rhsreport.calculation import calculate
from rhsreport.case import CaseError, load_case
from rhsreport.cli.arguments import Parser
from rhsreport.cli.output import BAD_INPUT, NOT_PASSED, PASSED, complain, how_many, indented
from rhsreport.cli.progress import Progress
from rhsreport.cli.voice import Voice
from rhsreport.trace.record import Record

_RECORD = re.compile(rb'"(?:status|software)"\s*:')  # a case may be JSON too, but has no such key


def add_arguments(parser: Parser, say: Voice) -> None:
    parser.add_argument("old", type=Path, metavar="OLD", help=say("help.compared"))
    parser.add_argument("new", type=Path, metavar="NEW")
    parser.add_argument("--all", action="store_true", help=say("help.diff_all"))


def run(options: argparse.Namespace, say: Voice) -> int:
    old, new = _record(options.old, say), _record(options.new, say)
    if old is None or new is None:
        return BAD_INPUT
    found = list(changes(old, new))
    unseen = not found and old.inputs.fingerprint != new.inputs.fingerprint
    headline = "diff.unseen" if unseen else f"diff.{how_many(len(found))}"
    print(f"{options.old} -> {options.new}:", say(headline, count=len(found)))
    every = [change.told for change in found]
    told = every if options.all else list(in_brief(found))
    for line in indented(map(say, told)):
        print(line)
    if told != every:
        print(say("diff.see_all"))
    if old.software.version != new.software.version:
        print(say("diff.versions", old=old.software.version, new=new.software.version))
    return NOT_PASSED if found else PASSED


def _record(path: Path, say: Voice) -> Record | None:
    """None after telling what is wrong with the file."""
    progress = Progress()
    progress.begin(say("progress.reading"))
    try:
        with progress.shown():
            return _read(path, say, progress)
    except ArchiveError as error:
        complain(say(error.words))
    except CaseError as error:
        complain(*(say(problem.told) for problem in error.problems))
    return None


def _read(path: Path, say: Voice, progress: Progress) -> Record:
    content = content_of(path)
    if content.startswith(b"%PDF-") or path.suffix.lower() == ".pdf":
        with open_report(path) as report:
            return report.record
    if content.startswith(b"<!DOCTYPE"):
        raise ArchiveError("report.html", path=path)
    if path.suffix.lower() == ".json" and _RECORD.search(content):
        return stored_record(path, content)
    case = load_case(path)
    with progress.hidden():
        complain(*(say("cli.warning", problem=problem.told) for problem in case.warnings))
    return calculate(case, progress.each)
