"""What a report shows of each item, and in which order."""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import Literal, TypeAlias

from rhsreport.text import Words
from rhsreport.trace.record import Decision, Item, Part, Record, Step

Detail: TypeAlias = Literal["full", "governing", "summary"]
DETAILS: tuple[Detail, ...] = ("full", "governing", "summary")

FIRST_ITEM_NUMBER = 3  # after the summary and the design basis


@dataclass(slots=True)
class Run:
    """Neighbouring entries of one layout. Bare values go one to a line; the rest take two."""

    brief: bool
    entries: list[Step | Decision]


@dataclass(slots=True)
class Passage:
    part: Part
    runs: list[Run]
    opens_combination: bool = False
    derived_in: "Chapter | None" = None


@dataclass(slots=True)
class Chapter:
    number: int
    item: Item
    steps: dict[str, Step]
    inputs: list[Run]
    passages: list[Passage]
    printed: set[str]

    @property
    def anchor(self) -> str:
        """Not the item's id, which is the user's text."""
        return f"item-{self.number}"


def chapters(record: Record, detail: Detail) -> list[Chapter]:
    derived: dict[Hashable, Chapter] = {}
    return [_chapter(n, item, detail, derived) for n, item in enumerate(record.items, FIRST_ITEM_NUMBER)]


def not_checked(record: Record) -> dict[Words, list[str]]:
    """Each thing that was not checked, with the ids of the items it concerns."""
    concerned: dict[Words, list[str]] = {}
    for item in record.items:
        for text in item.not_checked:
            concerned.setdefault(text, []).append(item.id)
    return concerned


def materials(record: Record) -> list[tuple[Words, list[Step], list[str]]]:
    """Each material with its strengths and the ids of the items made of it."""
    found: dict[Hashable, tuple[Words, list[Step], list[str]]] = {}
    for item in record.items:
        steps = {step.id: step for step in item.steps}
        for material in item.materials:
            values = [steps[id] for id in material.steps]
            key = (material.name, *((step.symbol, step.value, step.origin) for step in values))
            found.setdefault(key, (material.name, values, []))[2].append(item.id)
    return list(found.values())


def _chapter(number: int, item: Item, detail: Detail, derived: dict[Hashable, Chapter]) -> Chapter:
    steps = {step.id: step for step in item.steps}
    entries: dict[str, Step | Decision] = {**steps, **{decision.id: decision for decision in item.decisions}}
    wanted = set(entries) if detail == "full" else _stated_loads(item, steps)
    if detail == "governing":
        wanted |= _behind_verdict(item, entries)
    chapter, place = Chapter(number, item, steps, [], [], set()), None
    for part in item.parts:
        shown = [entries[id] for id in part.entries if id in wanted or part.key == "inputs"]
        if not shown:
            continue
        passage = Passage(part, list(_runs(shown)))
        if part.key == "inputs":
            chapter.inputs = passage.runs
        else:
            first = (
                derived.setdefault(_signature(part, shown, steps), chapter)
                if _is_general(part, shown)
                else chapter
            )
            if first is not chapter:
                passage.derived_in, shown = first, _results(part, shown, entries)
                passage.runs = [Run(True, shown)]
            group = (part.combination, part.subject)
            passage.opens_combination, place = group not in (place, (None, None)), group
            chapter.passages.append(passage)
        chapter.printed.update(entry.id for entry in shown)
    return chapter


def _runs(entries: list[Step | Decision]) -> Iterator[Run]:
    def is_brief(entry: Step | Decision) -> bool:
        return isinstance(entry, Step) and not entry.verdict and (entry.formula or "") in ("", *entry.uses)

    return (Run(brief, list(run)) for brief, run in groupby(entries, is_brief))


def _is_general(part: Part, entries: list[Step | Decision]) -> bool:
    """Long enough to be worth a reference, and of the kind that another item may have too."""
    return part.combination is None and part.subject is None and len(entries) > 5


def _signature(part: Part, entries: list[Step | Decision], steps: dict[str, Step]) -> Hashable:
    def content(entry: Step | Decision) -> Hashable:
        own = (
            (entry.symbol, entry.formula, entry.value, entry.label)
            if isinstance(entry, Step)
            else entry.outcome
        )
        return own, tuple(steps[id].value for id in entry.uses.values())

    return part.key, *map(content, entries)


def _results(
    part: Part, shown: list[Step | Decision], entries: dict[str, Step | Decision]
) -> list[Step | Decision]:
    """The steps that the rest of the item uses, and those that nothing uses."""
    own = set(part.entries)
    inside = {id for entry in shown for id in entry.uses.values()}
    outside = {id for entry in entries.values() if entry.id not in own for id in entry.uses.values()}
    return [
        entry
        for entry in shown
        if isinstance(entry, Step) and (entry.id in outside or entry.id not in inside)
    ]


def _behind_verdict(item: Item, entries: dict[str, Step | Decision]) -> set[str]:
    """The governing check, the branches that led to it, and all that these use."""
    check = item.governing
    if check.step is None:
        return set(entries)
    wanted: set[str] = set()

    def want(ids: Iterable[str]) -> None:
        for id in ids:
            if id not in wanted:
                wanted.add(id)
                want(entries[id].uses.values())

    want([check.step])
    used = {id for entry in entries.values() for id in entry.uses.values()}
    for part in item.parts:
        if part.combination not in (None, check.combination) or part.subject not in (None, check.subject):
            continue
        own = [entries[id] for id in part.entries]
        # What a branch decides, such as a class, is in no formula, so its part is kept whole.
        if any(
            isinstance(e, Step) and e.origin == "rule" and not e.verdict and e.id not in used for e in own
        ):
            want(part.entries)
        elif wanted.intersection(part.entries):
            want([e.id for e in own if isinstance(e, Decision) and wanted.issuperset(e.uses.values())])
    return wanted


def _stated_loads(item: Item, steps: dict[str, Step]) -> set[str]:
    """The inputs of named loads and deflections, which no table of the item repeats."""
    ids = (id for part in item.parts if part.subject is not None for id in part.entries)
    return {id for id in ids if id in steps and steps[id].formula is None and not steps[id].verdict}
