"""A record as named values that an engineer would compare: inputs, utilisations and verdicts."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, fields
from math import ceil
from typing import TypeAlias

from rhsreport.text import Words
from rhsreport.trace.entries import Check, Entry, Row, Step
from rhsreport.trace.item import Item
from rhsreport.trace.record import Component, Record, SignOff


@dataclass(frozen=True, slots=True)
class Shown:
    """A value in pieces, such as the forces of a combination. Only `words` and `numbers` are compared."""

    pieces: tuple[str, ...]
    words: object = None
    numbers: tuple[float, ...] = ()


View: TypeAlias = dict[str, Shown]


def header_view(record: Record) -> View:
    view = {"overall verdict": _text(record.status), "annex": _text(record.basis.annex)}
    for name, block in (("project", record.project), ("document", record.document)):
        values = ((field.name, getattr(block, field.name)) for field in fields(block))
        view |= {
            f"{name} {key}": _text(value) for key, value in values if isinstance(value, str | Words | SignOff)
        }
    for entry in record.document.revisions:
        view[f"revision {entry.revision}"] = Shown((entry.date, entry.description.en, entry.by or "-"), entry)
    view |= {f"override {p.symbol}": _number(p.value, "") for p in record.basis.parameters if p.overridden}
    for number, chapter in enumerate(record.chapters, 1):
        view |= {f"chapter {number}, title": _text(chapter.title), f"chapter {number}": _text(chapter.text)}
    view |= {
        f"file {file.name}": Shown((f"SHA-256 {file.sha256[:8]}",), file.sha256)
        for file in record.inputs.files[1:]
    }
    return (
        view
        | ({"notes": _text(record.notes)} if record.notes else {})
        | _rows("basis, ", record.basis.statements)
    )


def item_view(item: Item, every_step: bool) -> View:
    view = {
        "verdict": verdict(item),
        "governing check": _text(_name(item.governing)),
        "kind": _text(item.kind),
    }
    view |= {key: _text(text) for key, text in (("title", item.title), ("notes", item.notes)) if text}
    view |= {fact.label.en: _text(fact.value) for fact in item.facts}
    view |= _numbered(_steps(item, every_step)) | _numbered(_table_rows(item))
    steps = {step.id: step for step in item.steps}
    for stated in item.resistances:
        step = steps[stated.step]
        view[" ".join(filter(None, (stated.title.en, stated.subject)))] = _number(step.value, step.unit)
    return view | _numbered((f"check {_name(check)}", verdict(check)) for check in item.checks)


def component_view(component: Component) -> View:
    view = {key.replace("_", " "): _text(text) for key, text in component.fields.items()}
    view |= _numbered((f"missing {lack.key}", _text(lack.text)) for lack in component.missing)
    view |= _rows("declared ", component.performances, "NPD")
    return view | _rows("specification, ", component.specification) | _rows("brief, ", component.brief)


def verdict(checked: Item | Check) -> Shown:
    u, under = checked.utilisation, checked.combination if isinstance(checked, Check) else None
    text = (
        checked.status
        if u is None
        else f"{ceil(round(max(min(u, 1e9), 0) * 1000, 9)) / 1000:.3f} {checked.status}"
    )
    return Shown(
        (f"{text} ({under})" if under else text,), (checked.status, under), () if u is None else (u,)
    )


def _text(value: str | Words | SignOff) -> Shown:
    if isinstance(value, SignOff):
        value = ", ".join(filter(None, (value.name, value.qualification, value.date)))
    return Shown((" ".join((value.en if isinstance(value, Words) else value).split()),), value)


def _with_unit(value: float, unit: str) -> str:
    return f"{value:.6g} {unit.replace('*', '').replace('^', '').replace('percent', '%')}".strip()


def _number(value: float, unit: str) -> Shown:
    return Shown((_with_unit(value, unit),), unit, (value,))


def _rows(prefix: str, rows: list[Row], nothing: str = "not given") -> View:
    def piece(entry: Entry) -> str:
        values = (f"{q.symbol} = {_with_unit(q.value, q.unit)}" for q in entry.values)
        return ", ".join([" ".join(entry.text.en.split()).removesuffix(":"), *values])

    return {
        prefix + row.label.en: Shown(
            tuple(map(piece, row.entries)) or (nothing,),
            [entry.text for entry in row.entries],
            tuple(quantity.value for entry in row.entries for quantity in entry.values),
        )
        for row in rows
    }


def _name(check: Check) -> str:
    return f"{check.title.en} ({check.subject})" if check.subject else check.title.en


def _steps(item: Item, every_step: bool) -> Iterator[tuple[str, Shown]]:
    """Short of every step, the inputs; those of a combination come from the tables instead."""
    steps = {step.id: step for step in item.steps}
    for part in item.parts:
        place = ", ".join(filter(None, (part.combination, part.subject)))
        for step in (steps[id] for id in part.entries if id in steps):
            if every_step or (_is_input(step) and (part.subject or not part.combination)):
                name = f"{step.label.en.split(',')[0].replace('`', '')} {step.symbol}"
                yield f"{name} ({place})" if place else name, _number(step.value, step.unit)


def _is_input(step: Step) -> bool:
    """The strengths and a named limit stand for a choice that the case made."""
    return step.origin in ("input", "default") or step.symbol in ("f_y", "f_u", "n_lim")


def _table_rows(item: Item) -> Iterator[tuple[str, Shown]]:
    """A row goes by its plain texts, such as a combination's name. Its utilisation, a result, is left out."""
    for table in item.tables:
        for row in table.rows:
            cells = [(c, cell) for c, cell in zip(table.columns, row, strict=False) if not c.is_utilisation]
            words = [cell for _, cell in cells if isinstance(cell, Words)]
            numbers = [(column, cell) for column, cell in cells if isinstance(cell, float | int)]
            pieces = [f"{c.heading.en.strip('`')} = {_with_unit(cell, c.unit)}" for c, cell in numbers]
            shown = Shown((*pieces, *(text.en for text in words)), words, tuple(cell for _, cell in numbers))
            yield f"{table.title.en}, {' '.join(cell for cell in row if isinstance(cell, str))}", shown


def _numbered(pairs: Iterable[tuple[str, Shown]]) -> View:
    """A name that recurs gets its count."""
    seen: Counter[str] = Counter()
    view = {}
    for name, shown in pairs:
        seen[name] += 1
        view[name if seen[name] == 1 else f"{name} #{seen[name]}"] = shown
    return view
