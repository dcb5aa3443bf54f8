"""Ids and marks across a case. They are read as typed, so that their errors come with all the others."""

from collections.abc import Callable, Iterator
from typing import Any

from rhsreport.case.messages import hint
from rhsreport.case.source import Source
from rhsreport.kinds.fields import Key
from rhsreport.text import file_name
from rhsreport.trace.record import DESIGN_METHODS


def refuse_bad_references(source: Source) -> None:
    ids = _unique(source, "items", "id", str)
    _unique(source, "components", "mark", lambda mark: file_name(mark).casefold())  # each has a folder
    for key, _, id in _parts(source):
        if id not in ids:
            source.problems.append(source.problem(key, f"no item has the id '{id}'" + hint(id, ids).en))


def designed_by_others(source: Source) -> set[str]:
    """Items that need no forces: the manufacturer declares the design of no component they are in."""
    methods = [(str(component.get("method")).lower(), id) for _, component, id in _parts(source)]
    return {id for _, id in methods} - {id for method, id in methods if method in DESIGN_METHODS}


def _unique(source: Source, list_key: str, key: str, identity: Callable[[str], str]) -> list[str]:
    seen: dict[str, str] = {}
    for index, entry in _mappings(source.data.get(list_key)):
        if isinstance(entry.get(key), str):
            if identity(name := " ".join(entry[key].split())) in seen:
                source.problems.append(source.problem((list_key, index, key), f"duplicate {key} '{name}'"))
            seen[identity(name)] = name
    return list(seen.values())


def _parts(source: Source) -> Iterator[tuple[Key, dict[str, Any], str]]:
    for index, component in _mappings(source.data.get("components")):
        parts = component.get("items")
        for number, part in enumerate(parts if isinstance(parts, list) else []):
            if isinstance(id := part.get("id") if isinstance(part, dict) else part, str):
                yield ("components", index, "items", number), component, " ".join(id.split())


def _mappings(entries: object) -> Iterator[tuple[int, dict[str, Any]]]:
    listed = enumerate(entries if isinstance(entries, list) else [])
    return ((index, entry) for index, entry in listed if isinstance(entry, dict))
