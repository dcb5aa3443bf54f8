"""What the commands share: exit statuses, errors and plain tables."""

import sys
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path

from rhsreport.calculation import check
from rhsreport.case import CaseError, load_case
from rhsreport.trace.record import Missing, Record

PASSED, NOT_PASSED, BAD_INPUT = 0, 1, 2


def complain(message: object) -> int:
    print(message, file=sys.stderr)
    return BAD_INPUT


def checked(path: Path) -> Record | None:
    """The record of a case, or None after telling what is wrong with it."""
    try:
        return check(load_case(path))
    except CaseError as error:
        complain(error)
        return None


def exit_status(record: Record | None) -> int:
    return BAD_INPUT if record is None else PASSED if record.status == "pass" else NOT_PASSED


def counted(number: int, noun: str) -> str:
    return f"{number or 'no'} {noun}{'' if number == 1 else 's'}"


def lacking(missing: Sequence[Missing]) -> Iterator[str]:
    if missing:
        yield "  Pages are marked LUONNOS / DRAFT until these are given:"
    yield from (f"    {lack.key}: {lack.text.en}" for lack in missing)


def table(rows: Sequence[Sequence[str]], numeric: Collection[int] = ()) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (
            cell.rjust(widths[n]) if n in numeric else cell.ljust(widths[n]) for n, cell in enumerate(row)
        )
        yield "  ".join(cells).rstrip()
