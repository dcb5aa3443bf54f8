"""A stored record held against the one that its inputs give today."""

import json
from collections.abc import Iterator
from math import isclose
from typing import Any

from rhsreport.archive.changes import TOLERANCE, changes
from rhsreport.archive.report import Report
from rhsreport.archive.wording import joined
from rhsreport.text import Words
from rhsreport.text.message import message
from rhsreport.trace.record import Record
from rhsreport.trace.storage import to_data


def differences_in_record(report: Report, fresh: Record) -> Iterator[Words]:
    """First in an engineer's words, then field by field whatever those leave out.

    The version of the program is no difference by itself, nor is a field that an earlier one lacked.
    """
    told = [change.told for change in changes(report.record, fresh, every_step=True)]
    yield from told
    stored = json.loads(report.attachments[report.record_name])
    same_version = report.record.software.version == fresh.software.version
    stored["software"]["version"] = fresh.software.version
    for path, old, new in _unequal(stored, to_data(fresh), "", same_version):
        if not told or not path.endswith((".value", ".utilisation", ".status")):
            yield joined(": ", (path.removeprefix("."), joined(" -> ", (_brief(old), _brief(new)))))


def _unequal(old: Any, new: Any, path: str, same_version: bool) -> Iterator[tuple[str, Any, Any]]:
    if isinstance(old, dict) and isinstance(new, dict):
        is_data = path.endswith((".uses", ".images", ".fields"))  # keys that are content, not fields
        absent = message("verify.absent")
        for key in old | new if is_data or same_version else old:
            yield from _unequal(old.get(key, absent), new.get(key, absent), f"{path}.{key}", same_version)
    elif isinstance(old, list) and isinstance(new, list):
        if len(old) != len(new):
            yield path, message("verify.entries", count=len(old)), message("verify.entries", count=len(new))
            return
        for index, (a, b) in enumerate(zip(old, new, strict=True)):
            name = a.get("id") or a.get("key") or a.get("mark") if isinstance(a, dict) else None
            yield from _unequal(a, b, f"{path}[{name or index}]", same_version)
    elif type(old) in (int, float) and type(new) in (int, float):
        if not isclose(old, new, rel_tol=TOLERANCE, abs_tol=1e-12):
            yield path, old, new
    elif old != new:
        yield path, old, new


def _brief(value: Any) -> Words | str:
    if isinstance(value, Words):
        return value
    text = json.dumps(value, ensure_ascii=False)
    return text if len(text) <= 70 else f"{text[:67]}..."
