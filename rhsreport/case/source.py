"""A YAML or JSON file as mappings, lists and text, with the line of every key.

Scalars stay as they were typed. YAML's own guesses would read `010` as 8, `NO` as false and `1:6` as 66.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from rhsreport.case.problems import CaseError, Problem
from rhsreport.kinds.fields import Key
from rhsreport.text import Words

MAX_BYTES = 50_000_000
MAX_DEPTH = 30
MAX_VALUES = 5_000_000  # with every alias counted in full

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class Mapping(dict[str, Any]):
    """A dict that knows the line of each key."""

    __slots__ = ("lines",)
    lines: dict[str, int]


class Sequence(list[Any]):
    __slots__ = ("lines",)
    lines: dict[int, int]


@dataclass(slots=True)
class Source:
    file: str
    content: bytes
    data: Any
    problems: list[Problem]  # those that did not stop the reading

    def problem(self, key: Key, cause: Words | str) -> Problem:
        """At the key's line, or where it is missing at that of the nearest key around it."""
        node, line, shown = self.data, 1, key
        for depth, step in enumerate(key):
            if step not in getattr(node, "lines", ()):
                shown = key if isinstance(node, Mapping) else key[:depth]
                break
            node, line = node[step], node.lines[step]
        return Problem(self.file, line, _spelt(shown), cause)


def read_source(path: Path) -> Source:
    file = str(path)
    content = _content(path)
    text = _decoded(path, content)
    if path.suffix.lower() == ".json":
        text = _json_as_yaml(text)
    reader = _Reader(file, yaml.parse(text, _LOADER))
    try:
        return Source(file, content, reader.document(), reader.problems)
    except yaml.MarkedYAMLError as error:
        mark, begun = error.problem_mark, error.context_mark
        cause = f"not valid YAML or JSON: {error.problem}"
        if begun is not None and mark is not None and begun.line != mark.line:
            cause += f", {error.context} from line {begun.line + 1}"
        cause += (
            ". Check the indentation and brackets, and quote any text that has ': ' or starts with * ! & { ["
        )
        raise CaseError(
            [*reader.problems, Problem(file, mark.line + 1 if mark else None, "", cause)]
        ) from None
    except yaml.reader.ReaderError:
        bad = yaml.reader.Reader.NON_PRINTABLE.search(text)
        line = bad and text.count("\n", 0, bad.start()) + 1
        raise CaseError(
            [Problem(file, line, "", "holds a control character; is this a text file?")]
        ) from None


def _content(path: Path) -> bytes:
    try:
        with path.open("rb") as stream:
            content = stream.read(MAX_BYTES + 1)
    except OSError as error:
        raise CaseError([Problem(str(path), None, "", f"cannot be read: {error.strerror}")]) from None
    if len(content) > MAX_BYTES:
        raise CaseError([Problem(str(path), None, "", f"is larger than {MAX_BYTES // 10**6} MB")])
    return content


def _decoded(path: Path, content: bytes) -> str:
    try:
        return content.decode("utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise CaseError([Problem(str(path), line, "", "is not UTF-8 text; save it as UTF-8")]) from None


def _json_as_yaml(text: str) -> str:
    """JSON is YAML, but for tabs between tokens and characters escaped as surrogate pairs."""

    def joined(escape: re.Match[str]) -> str:
        return escape[0] if escape[1] is None else bytes.fromhex(escape[1] + escape[2]).decode("utf-16-be")

    return re.sub(r"(?i)\\\\|\\u(d[89ab][0-9a-f]{2})\\u(d[c-f][0-9a-f]{2})", joined, text.replace("\t", " "))


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _only_a_comma_between(first: Any, second: Any) -> bool:
    return bool(second.start_mark.index == first.end_mark.index + 1)


def _spelt(key: Key) -> str:
    return "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in key).removeprefix(".")


class _Reader:
    def __init__(self, file: str, events: Iterator[Any]) -> None:
        self.file = file
        self.problems: list[Problem] = []
        self._events = events
        self._ahead: Any = None
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._values = 0

    def document(self) -> Any:
        self._next()
        if isinstance(start := self._next(), yaml.StreamEndEvent):
            raise self._stop(start, (), "the file is empty")
        data = self._value(self._next(), ())
        self._next()
        if not isinstance(end := self._next(), yaml.StreamEndEvent):
            raise self._stop(end, (), "a second document starts here; a file holds one case")
        return data

    def _next(self) -> Any:
        event, self._ahead = self._ahead or next(self._events), None
        return event

    def _peek(self) -> Any:
        self._ahead = self._next()
        return self._ahead

    def _problem(self, event: Any, key: Key, cause: str) -> Problem:
        return Problem(self.file, _line(event), _spelt(key), cause)

    def _stop(self, event: Any, key: Key, cause: str) -> CaseError:
        return CaseError([*self.problems, self._problem(event, key, cause)])

    def _value(self, event: Any, key: Key, in_brackets: bool = False) -> Any:
        before, self._values = self._values, self._values + 1
        if len(key) > MAX_DEPTH:
            raise self._stop(event, (), f"nested more than {MAX_DEPTH} levels deep")
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise self._stop(
                    event, key, f"*{event.anchor} refers to no earlier, finished &{event.anchor}"
                )
            value, size = self._anchors[event.anchor]
            self._values += size
            if self._values > MAX_VALUES:
                raise self._stop(event, key, f"aliases expand to more than {MAX_VALUES} values")
            return value
        if event.tag is not None:
            self.problems.append(
                self._problem(event, key, "YAML tags (!) are not used; put the text in quotes")
            )
        if isinstance(event, yaml.ScalarEvent):
            value = self._scalar(event, key, in_brackets)
        else:
            value = (
                self._mapping(event, key)
                if isinstance(event, yaml.MappingStartEvent)
                else self._list(event, key)
            )
        if event.anchor is not None:
            self._anchors[event.anchor] = (value, self._values - before)
        return value

    def _scalar(self, event: Any, key: Key, in_brackets: bool) -> str | None:
        text: str = event.value
        if event.style:
            return text
        if text in ("", "~", "null"):
            return None
        # Inside brackets YAML splits `4,5 m` at the comma. With a digit on each side it is a decimal one.
        while in_brackets and text[-1].isdigit() and isinstance(rest := self._peek(), yaml.ScalarEvent):
            if rest.style or not rest.value[:1].isdigit() or not _only_a_comma_between(event, rest):
                break
            text, event = f"{text},{rest.value}", self._next()
            if isinstance(key[-1], str) and self._value(self._next(), key) is not None:
                raise self._stop(event, key, f"put a space after the comma in '{text}'")
        return text

    def _list(self, start: Any, key: Key) -> Sequence:
        items = Sequence()
        items.lines = {}
        while not isinstance(event := self._next(), yaml.SequenceEndEvent):
            items.lines[len(items)] = _line(event)
            items.append(self._value(event, (*key, len(items)), bool(start.flow_style)))
        return items

    def _mapping(self, start: Any, key: Key) -> Mapping:
        mapping, merged = Mapping(), []
        mapping.lines = {}
        while not isinstance(event := self._next(), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self._stop(
                    event, key, "a key must be plain text; put text that starts with { or [ in quotes"
                )
            name = event.value
            value = self._value(self._next(), (*key, name), bool(start.flow_style))
            if name == "<<":
                merged += value if isinstance(value, Sequence) else [value]
                if not all(isinstance(other, Mapping) for other in merged):
                    raise self._stop(event, key, "<< merges mappings only")
            elif name in mapping:
                cause = f"duplicate key; it is already given on line {mapping.lines[name]}"
                self.problems.append(self._problem(event, (*key, name), cause))
            else:
                mapping[name], mapping.lines[name] = value, _line(event)
        for other in merged:
            for name in other:
                if name not in mapping:
                    mapping[name], mapping.lines[name] = other[name], other.lines[name]
        return mapping
