"""Putting messages together in both languages at once."""

import errno
from collections.abc import Iterable

from rhsreport.text import Words, catalogue
from rhsreport.text.message import Refusal
from rhsreport.trace.entries import Check


def joined(separator: str, parts: Iterable[Words | str | None]) -> Words:
    """Of the parts that are there."""
    both = [Words.same(part) if isinstance(part, str) else part for part in parts if part]
    return Words(separator.join(part.fi for part in both), separator.join(part.en for part in both))


def decimal(number: str) -> Words:
    return Words(number.replace(".", ","), number)


def check_name(check: Check) -> Words:
    return joined(" ", (check.title, check.subject and f"({check.subject})"))


def combination_name(check: Check) -> str:
    return ", ".join(filter(None, (check.combination, check.station)))


def cause_of(error: Exception) -> Words:
    """What only a library or the system has words for stays in its language."""
    if isinstance(error, Refusal):
        return error.words
    if isinstance(error, OSError):
        known = catalogue("messages").get(f"errno.{errno.errorcode.get(error.errno or 0)}")
        return known or Words.same(error.strerror or str(error))
    return Words.same(str(error))
