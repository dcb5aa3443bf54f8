"""What changed between two records, one line for each thing."""

from collections.abc import Iterator, Sequence
from itertools import groupby, zip_longest
from math import isclose
from typing import NamedTuple

from rhsreport.archive.views import Shown, View, component_view, header_view, item_view, verdict
from rhsreport.archive.wording import decimal, joined
from rhsreport.text import Words
from rhsreport.text.message import message
from rhsreport.trace.record import Record

TOLERANCE = 1e-9  # machines differ in the last digits of powers and roots
_LONGEST = 100
_ROWS_TOLD = 5  # of one table
_ITEMS_TOLD = 20  # with their rows and checks


class Change(NamedTuple):
    told: Words
    item: str | None = None
    table: Words | None = None  # where it is a row of one
    is_check: bool = False


def changes(old: Record, new: Record, every_step: bool = False) -> Iterator[Change]:
    yield from _between(None, header_view(old), header_view(new))
    old_items, new_items = ({item.id: item for item in record.items} for record in (old, new))
    for id, item in (old_items | new_items).items():
        if id not in old_items or id not in new_items:
            happened = message("diff.added" if id in new_items else "diff.removed")
            told = message(
                "diff.item", happened=happened, description=item.description, verdict=_whole(verdict(item))
            )
            yield Change(joined(": ", (id, told)))
        elif item != old_items[id]:
            views = item_view(old_items[id], every_step), item_view(item, every_step)
            yield from (change._replace(item=id) for change in _between(id, *views))
    old_marks, new_marks = ({c.mark: c for c in record.components} for record in (old, new))
    for mark, component in (old_marks | new_marks).items():
        name = message("compared.component", mark=mark)
        if mark in old_marks and mark in new_marks:
            yield from _between(name, component_view(old_marks[mark]), component_view(component))
        else:
            yield Change(joined(": ", (name, message("diff.added" if mark in new_marks else "diff.removed"))))


def in_brief(found: Sequence[Change]) -> Iterator[Words]:
    """A new analysis changes every row and check of every item. Those are counted; nothing else is."""
    many_items = len({change.item for change in found} - {None}) > _ITEMS_TOLD
    for id, of_item in groupby(found, lambda change: change.item):
        if many_items:
            own = list(of_item)
            told = [change.told for change in own if change.table is None and not change.is_check]
            yield from told
            if len(told) < len(own):
                yield message("diff.more_details", id=id, count=len(own) - len(told))
            continue
        for table, run in groupby(of_item, lambda change: change.table):
            lines = [change.told for change in run]
            if table is None or len(lines) <= _ROWS_TOLD + 1:
                yield from lines
            else:
                yield from lines[:_ROWS_TOLD]
                yield message("diff.more_rows", id=id, table=table, count=len(lines) - _ROWS_TOLD)


def _between(owner: Words | str | None, old: View, new: View) -> Iterator[Change]:
    for key, (name, shown) in (old | new).items():
        if key not in old:
            what = message("diff.added_as", value=_whole(shown))
        elif key not in new:
            what = message("diff.removed_was", value=_whole(shown))
        elif not _same(old[key][1], shown):
            what = _change(old[key][1], shown)
        else:
            continue
        yield Change(joined(": ", (owner, name, what)), table=shown.table, is_check=shown.is_check)


def _same(old: Shown, new: Shown) -> bool:
    if old.words != new.words or len(old.numbers) != len(new.numbers):
        return False
    return all(
        isclose(a, b, rel_tol=TOLERANCE, abs_tol=1e-12) for a, b in zip(old.numbers, new.numbers, strict=True)
    )


def _whole(shown: Shown) -> Words:
    text = joined("; ", (piece for piece in shown.pieces if " = 0 " not in piece.en))
    return Words(_excerpt(text.fi), _excerpt(text.en)) if text.en else message("diff.all_zero")


def _change(old: Shown, new: Shown) -> Words:
    """Only the pieces that differ; and where none shows it, the digits or the other language that do."""
    before, after = (
        joined("; ", (p for p in a.pieces if p not in b.pieces)) for a, b in ((old, new), (new, old))
    )
    if before == after and old.numbers != new.numbers:
        before, after = (joined("; ", (decimal(f"{n:.12g}") for n in shown.numbers)) for shown in (old, new))
    if before == after:
        return message("diff.changed")
    fi, en, nothing = (before.fi, after.fi), (before.en, after.en), message("diff.nothing")
    return Words(
        _arrow(*(en if before.fi == after.fi else fi), nothing.fi),
        _arrow(*(fi if before.en == after.en else en), nothing.en),
    )


def _arrow(before: str, after: str, nothing: str) -> str:
    start = _first_difference(before, after) if max(len(before), len(after)) > _LONGEST else 0
    return f"{_excerpt(before, start) or nothing} -> {_excerpt(after, start) or nothing}"


def _first_difference(one: str, other: str) -> int:
    return next(index for index, (a, b) in enumerate(zip_longest(one, other)) if a != b)


def _excerpt(text: str, around: int = 0) -> str:
    start = max(around - 30, 0)
    return "..." * bool(start) + text[start : start + _LONGEST] + "..." * (len(text) > start + _LONGEST)
