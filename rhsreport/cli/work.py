"""A command's work on one case, and what comes of it."""

import sys
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeAlias

from rhsreport.calculation import calculate
from rhsreport.case import Case, CaseError, load_case
from rhsreport.cli.files import Inputs
from rhsreport.cli.output import BAD_INPUT, PASSED, complain, unexpected
from rhsreport.cli.progress import Progress
from rhsreport.cli.voice import Voice
from rhsreport.document import PdfUnavailable
from rhsreport.text import Words
from rhsreport.text.message import Refusal, message
from rhsreport.trace.record import Record


@dataclass(slots=True)
class Outcome:
    """The work neither prints nor writes, so it can be done in any process and stopped at any moment."""

    status: int = PASSED
    lines: list[str] = field(default_factory=list)
    json: bytes | None = None  # one line of it
    complaints: list[Words] = field(default_factory=list)
    files: dict[Path, bytes] = field(default_factory=dict)
    inputs: Inputs | None = None  # None where the case could not be read

    def refuse(self, *causes: Words) -> "Outcome":
        self.status, self.lines, self.json, self.files = BAD_INPUT, [], None, {}
        self.complaints += causes
        return self

    def tell(self, say: Voice) -> int:
        complain(*map(say, self.complaints))
        if self.lines:
            print(*self.lines, sep="\n", flush=True)
        if self.json is not None:
            sys.stdout.buffer.write(self.json + b"\n")
            sys.stdout.buffer.flush()
        return self.status


@dataclass(frozen=True, slots=True)
class Job:
    path: Path
    case: Case
    say: Voice
    progress: Progress

    def record(self) -> Record:
        self.progress.begin(self.say("progress.checking"))
        return calculate(self.case, self.progress.each)


Work: TypeAlias = Callable[[Job], Outcome]


def outcome_of(work: Work, path: Path, say: Voice, progress: Progress) -> Outcome:
    """Whatever goes wrong is told as an error of this case."""
    inputs, warnings = None, []
    try:
        progress.begin(say("progress.reading"))
        case = load_case(path)
        inputs = Inputs.of(path, case)
        warnings = [message("cli.warning", problem=problem.told) for problem in case.warnings]
        outcome = work(Job(path, case, say, progress))
    except CaseError as error:
        outcome = Outcome().refuse(*(problem.told for problem in error.problems))
    except Refusal as error:
        outcome = Outcome().refuse(error.words)
    except PdfUnavailable:
        outcome = Outcome().refuse(message("cli.no_pango"))
    except Exception as error:
        outcome = Outcome().refuse(unexpected(path, error))
    outcome.inputs, outcome.complaints = inputs, warnings + outcome.complaints
    return outcome


def alone(work: Work, path: Path, say: Voice) -> Outcome:
    """In this process, with its progress shown."""
    progress = Progress()
    with progress.shown():
        return outcome_of(work, path, say, progress)
