"""What a report shows of each item and component, and in which order."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import Literal, TypeAlias

from rhsreport.document.chain import Chains
from rhsreport.text import Words
from rhsreport.trace.entries import Decision, Part, Step
from rhsreport.trace.item import Item
from rhsreport.trace.record import Component, Record

Detail: TypeAlias = Literal["full", "governing", "summary"]
DETAILS: tuple[Detail, ...] = ("full", "governing", "summary")

OPENING_CHAPTERS = 2  # the summary and the design basis; the case's own chapters follow them

_Line: TypeAlias = Step | Decision


@dataclass(slots=True)
class Run:
    """Neighbouring entries of one layout. Bare values go one to a line; the rest take two."""

    brief: bool
    entries: list[_Line]


@dataclass(slots=True)
class Passage:
    part: Part
    runs: list[Run]
    opens_combination: bool = False
    derived_in: "Chapter | None" = None


@dataclass(slots=True)
class Chapter:
    """The derivation of an item or a component."""

    number: int
    place: int  # among the record's items, or its components, from 1
    subject: Item | Component
    steps: dict[str, Step]
    chains: Chains
    inputs: list[Run] = field(default_factory=list)
    passages: list[Passage] = field(default_factory=list)
    printed: set[str] = field(default_factory=set)

    @property
    def anchor(self) -> str:
        """Not the id or the mark, which is the user's text."""
        return f"{'item' if isinstance(self.subject, Item) else 'component'}-{self.place}"


def item_chapters(record: Record, detail: Detail) -> list[Chapter]:
    derived: dict[Hashable, Chapter] = {}
    before = OPENING_CHAPTERS + len(record.chapters)
    return [_chapter(before + n, n, item, detail, derived) for n, item in enumerate(record.items, 1)]


def component_chapters(record: Record) -> list[Chapter]:
    before = OPENING_CHAPTERS + len(record.chapters) + len(record.items)
    return [
        _chapter(before + n, n, component, "full", {}) for n, component in enumerate(record.components, 1)
    ]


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


def _chapter(
    number: int, place: int, subject: Item | Component, detail: Detail, derived: dict[Hashable, Chapter]
) -> Chapter:
    steps = {step.id: step for step in subject.steps}
    entries: dict[str, _Line] = {**steps, **{decision.id: decision for decision in subject.decisions}}
    chapter = Chapter(number, place, subject, steps, Chains(subject.parts, entries))
    wanted = set(entries) if detail == "full" else _stated_loads(subject.parts, steps)
    if detail == "governing" and isinstance(subject, Item):
        wanted |= chapter.chains.behind(subject.governing)
    current = None
    for part in subject.parts:
        shown = [entries[id] for id in part.entries if id in wanted or part.key == "inputs"]
        if part.key == "inputs":
            chapter.inputs = list(_runs(shown))
        elif shown:
            group = (part.combination, part.subject)
            passage, current = Passage(part, list(_runs(shown)), group not in (current, (None, None))), group
            if group == (None, None) and len(shown) > 5:  # long enough to be worth a reference
                first = derived.setdefault(_signature(part, shown, steps), chapter)
                if first is not chapter:
                    passage.derived_in, shown = first, _results(part, shown, entries)
                    passage.runs = [Run(True, shown)]
            chapter.passages.append(passage)
        chapter.printed.update(entry.id for entry in shown)
    return chapter


def _runs(entries: list[_Line]) -> Iterator[Run]:
    def is_brief(entry: _Line) -> bool:
        return isinstance(entry, Step) and not entry.verdict and (entry.formula or "") in ("", *entry.uses)

    return (Run(brief, list(run)) for brief, run in groupby(entries, is_brief))


def _signature(part: Part, entries: list[_Line], steps: dict[str, Step]) -> Hashable:
    def content(entry: _Line) -> Hashable:
        own = (
            (entry.symbol, entry.formula, entry.value, entry.label)
            if isinstance(entry, Step)
            else entry.outcome
        )
        return own, tuple(steps[id].value for id in entry.uses.values())

    return part.key, *map(content, entries)


def _results(part: Part, shown: list[_Line], entries: dict[str, _Line]) -> list[_Line]:
    """The steps that the rest of the item uses, and those that nothing uses."""
    own = set(part.entries)
    inside = {id for entry in shown for id in entry.uses.values()}
    outside = {id for entry in entries.values() if entry.id not in own for id in entry.uses.values()}
    return [
        entry
        for entry in shown
        if isinstance(entry, Step) and (entry.id in outside or entry.id not in inside)
    ]


def _stated_loads(parts: list[Part], steps: dict[str, Step]) -> set[str]:
    """The inputs of named loads and deflections, which no table of the item repeats."""
    ids = (id for part in parts if part.subject is not None for id in part.entries)
    return {id for id in ids if id in steps and steps[id].formula is None and not steps[id].verdict}
