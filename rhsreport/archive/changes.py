"""What changed between two records, as an engineer would put it: inputs, utilisations and verdicts."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, fields
from math import ceil, isclose
from typing import TypeAlias

from rhsreport.text import Words
from rhsreport.trace.entries import Check, Entry, Row, Step
from rhsreport.trace.item import Cell, Item
from rhsreport.trace.record import Component, Record, SignOff

TOLERANCE = 1e-9  # machines differ in the last digits of powers and roots


@dataclass(frozen=True, slots=True)
class Shown:
    """A value as a change names it. Two are the same when their words and their numbers are."""

    text: str
    words: object = None
    numbers: tuple[float, ...] = ()

    def same_as(self, other: "Shown") -> bool:
        close = (
            isclose(a, b, rel_tol=TOLERANCE, abs_tol=1e-12)
            for a, b in zip(self.numbers, other.numbers, strict=True)
        )
        return self.words == other.words and len(self.numbers) == len(other.numbers) and all(close)


View: TypeAlias = dict[str, Shown]


def changes(old: Record, new: Record, steps: bool = False) -> Iterator[str]:
    """One line for each. With `steps`, every intermediate value too."""
    yield from _between("", _header(old), _header(new))
    old_items, new_items = ({item.id: item for item in record.items} for record in (old, new))
    for id in old_items | new_items:
        if id not in new_items or id not in old_items:
            item = (old_items | new_items)[id]
            happened = "added" if id in new_items else "removed"
            yield f"{id}: {happened} ({item.description.en}, {_verdict(item).text})"
            continue
        yield from _between(f"{id}: ", _item(old_items[id], steps), _item(new_items[id], steps))
    old_marks, new_marks = ({c.mark: c for c in record.components} for record in (old, new))
    for mark in old_marks | new_marks:
        if mark not in new_marks or mark not in old_marks:
            yield f"component {mark}: {'added' if mark in new_marks else 'removed'}"
        else:
            yield from _between(
                f"component {mark}: ", _component(old_marks[mark]), _component(new_marks[mark])
            )


def _between(prefix: str, old: Mapping[str, Shown], new: Mapping[str, Shown]) -> Iterator[str]:
    for name in {**old, **new}:
        if name not in old:
            yield f"{prefix}{name}: added, {new[name].text}"
        elif name not in new:
            yield f"{prefix}{name}: removed, was {old[name].text}"
        elif not old[name].same_as(new[name]):
            before, after = old[name].text, new[name].text
            if before == after and old[name].numbers != new[name].numbers:
                before, after = (
                    ", ".join(f"{n:.12g}" for n in shown.numbers) for shown in (old[name], new[name])
                )
            yield f"{prefix}{name}: {f'{before} -> {after}' if before != after else 'changed'}"


def _text(value: str | Words | SignOff) -> Shown:
    if isinstance(value, SignOff):
        value = ", ".join(filter(None, (value.name, value.qualification, value.date)))
    text = " ".join((value.en if isinstance(value, Words) else value).split())
    return Shown(text if len(text) <= 90 else f"{text[:87]}...", value)


def _number(value: float, unit: str) -> Shown:
    return Shown(f"{value:.6g} {unit.replace('*', '').replace('^', '')}".strip(), unit, (value,))


def _entries(entries: list[Entry]) -> Shown:
    texts = [
        " ".join([_text(e.text).text, *(_number(q.value, q.unit).text for q in e.values)]) for e in entries
    ]
    return Shown(
        "; ".join(texts) or "none",
        [e.text for e in entries],
        tuple(q.value for e in entries for q in e.values),
    )


def _rows(prefix: str, rows: list[Row]) -> View:
    return {f"{prefix}{row.label.en}": _entries(row.entries) for row in rows}


def _verdict(checked: Item | Check) -> Shown:
    u, under = checked.utilisation, checked.combination if isinstance(checked, Check) else None
    text = checked.status if u is None else f"{ceil(round(u * 1000, 9)) / 1000:.3f} {checked.status}"
    return Shown(f"{text} ({under})" if under else text, (checked.status, under), () if u is None else (u,))


def _header(record: Record) -> View:
    view = {"overall verdict": _text(record.status), "annex": _text(record.basis.annex)}
    for name, block in (("project", record.project), ("document", record.document)):
        values = ((field.name, getattr(block, field.name)) for field in fields(block))
        view |= {
            f"{name} {key}": _text(value) for key, value in values if isinstance(value, str | Words | SignOff)
        }
    for entry in record.document.revisions:
        view[f"revision {entry.revision}"] = Shown(f"{entry.date} {entry.description.en}", entry)
    view |= {f"override {p.symbol}": _number(p.value, "") for p in record.basis.parameters if p.overridden}
    view |= {f"chapter '{chapter.title.en}'": _text(chapter.text) for chapter in record.chapters}
    view |= {
        f"file {file.name}": Shown(f"SHA-256 {file.sha256[:8]}", file.sha256)
        for file in record.inputs.files[1:]
    }
    return (
        view
        | ({"notes": _text(record.notes)} if record.notes else {})
        | _rows("basis, ", record.basis.statements)
    )


def _item(item: Item, steps: bool) -> View:
    view = {
        "verdict": _verdict(item),
        "governing check": _text(_name(item.governing)),
        "kind": _text(item.kind),
    }
    view |= {key: _text(text) for key, text in (("title", item.title), ("notes", item.notes)) if text}
    view |= {fact.label.en: _text(fact.value) for fact in item.facts}
    view |= _steps(item, steps) | _tables(item)
    values = {step.id: step for step in item.steps}
    for stated in item.resistances:
        view[" ".join(filter(None, (stated.title.en, stated.subject)))] = _number(
            values[stated.step].value, values[stated.step].unit
        )
    return view | _numbered((f"check {_name(check)}", _verdict(check)) for check in item.checks)


def _name(check: Check) -> str:
    return f"{check.title.en} ({check.subject})" if check.subject else check.title.en


def _steps(item: Item, all_of_them: bool) -> View:
    """Without all of them, the inputs; those of a combination come from the tables instead."""
    steps = {step.id: step for step in item.steps}

    def shown() -> Iterator[tuple[str, Shown]]:
        for part in item.parts:
            place = ", ".join(filter(None, (part.combination, part.subject)))
            for step in (steps[id] for id in part.entries if id in steps):
                if all_of_them or (_is_input(step) and (part.subject or not part.combination)):
                    yield _step_name(step, place), _number(step.value, step.unit)

    return _numbered(shown())


def _is_input(step: Step) -> bool:
    return step.origin in ("input", "default") or step.symbol in ("f_y", "f_u")


def _step_name(step: Step, place: str) -> str:
    name = f"{step.label.en.split(',')[0].replace('`', '')} {step.symbol}"
    return f"{name} ({place})" if place else name


def _tables(item: Item) -> View:
    """A row goes by its leading texts, such as a combination's name. Zeros and results are left out."""

    def shown() -> Iterator[tuple[str, Shown]]:
        for table in item.tables:
            for row in table.rows:
                name = f"{table.title.en}, {' '.join(cell for cell in row if isinstance(cell, str))}"
                yield name, Shown("a row")
                for column, cell in zip(table.columns, row, strict=False):
                    if cell and not isinstance(cell, str) and not column.is_utilisation:
                        yield f"{name}, {column.heading.en.strip('`')}", _cell(cell, column.unit)

    return _numbered(shown())


def _cell(cell: Cell, unit: str) -> Shown:
    return _text(cell) if isinstance(cell, Words) else _number(float(cell or 0), unit)


def _numbered(pairs: Iterator[tuple[str, Shown]]) -> View:
    """A name that recurs gets its count."""
    seen: Counter[str] = Counter()
    view = {}
    for name, shown in pairs:
        seen[name] += 1
        view[name if seen[name] == 1 else f"{name} #{seen[name]}"] = shown
    return view


def _component(component: Component) -> View:
    view = {key.replace("_", " "): _text(text) for key, text in component.fields.items()}
    view |= {f"missing {lack.key}": _text(lack.text) for lack in component.missing}
    return (
        view
        | _rows("declared ", component.performances)
        | _rows("specification, ", component.specification)
        | _rows("brief, ", component.brief)
    )
