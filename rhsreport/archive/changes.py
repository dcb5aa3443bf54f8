"""What changed between two records, one line for each thing."""

from collections.abc import Iterator
from itertools import zip_longest
from math import isclose

from rhsreport.archive.views import Shown, View, component_view, header_view, item_view, verdict
from rhsreport.text import Words
from rhsreport.trace.record import Record

TOLERANCE = 1e-9  # machines differ in the last digits of powers and roots
_LONGEST = 100


def changes(old: Record, new: Record, every_step: bool = False) -> Iterator[str]:
    yield from _between("", header_view(old), header_view(new))
    old_items, new_items = ({item.id: item for item in record.items} for record in (old, new))
    for id, item in (old_items | new_items).items():
        if id in old_items and id in new_items:
            yield from _between(f"{id}: ", item_view(old_items[id], every_step), item_view(item, every_step))
        else:
            happened = "added" if id in new_items else "removed"
            yield f"{id}: {happened} ({item.description.en}, {_whole(verdict(item))})"
    old_marks, new_marks = ({c.mark: c for c in record.components} for record in (old, new))
    for mark, component in (old_marks | new_marks).items():
        if mark in old_marks and mark in new_marks:
            yield from _between(
                f"component {mark}: ", component_view(old_marks[mark]), component_view(component)
            )
        else:
            yield f"component {mark}: {'added' if mark in new_marks else 'removed'}"


def _between(prefix: str, old: View, new: View) -> Iterator[str]:
    for name in old | new:
        if name not in old:
            yield f"{prefix}{name}: added, {_whole(new[name])}"
        elif name not in new:
            yield f"{prefix}{name}: removed, was {_whole(old[name])}"
        elif not _same(old[name], new[name]):
            yield f"{prefix}{name}: {_change(old[name], new[name])}"


def _same(old: Shown, new: Shown) -> bool:
    if old.words != new.words or len(old.numbers) != len(new.numbers):
        return False
    return all(
        isclose(a, b, rel_tol=TOLERANCE, abs_tol=1e-12) for a, b in zip(old.numbers, new.numbers, strict=True)
    )


def _whole(shown: Shown) -> str:
    return _excerpt("; ".join(piece for piece in shown.pieces if " = 0 " not in piece) or "all zero")


def _change(old: Shown, new: Shown) -> str:
    """Only the pieces that differ; and where none shows it, the digits or the Finnish that do."""
    before, after = ("; ".join(p for p in a.pieces if p not in b.pieces) for a, b in ((old, new), (new, old)))
    if before == after and old.numbers != new.numbers:
        before, after = (", ".join(f"{number:.12g}" for number in shown.numbers) for shown in (old, new))
    elif before == after and isinstance(old.words, Words) and isinstance(new.words, Words):
        before, after = (" ".join(text.fi.split()) for text in (old.words, new.words))
    if before == after:
        return "changed"
    start = _first_difference(before, after) if max(len(before), len(after)) > _LONGEST else 0
    return f"{_excerpt(before, start) or 'nothing'} -> {_excerpt(after, start) or 'nothing'}"


def _first_difference(one: str, other: str) -> int:
    return next(index for index, (a, b) in enumerate(zip_longest(one, other)) if a != b)


def _excerpt(text: str, around: int = 0) -> str:
    start = max(around - 30, 0)
    return "..." * bool(start) + text[start : start + _LONGEST] + "..." * (len(text) > start + _LONGEST)
