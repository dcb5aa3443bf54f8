"""A YAML or JSON file as mappings, lists and text, with the line of every key.

Scalars stay as they were typed. YAML's own guesses would read `010` as 8, `NO` as false and `1:6` as 66.
"""

import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from rhsreport.case.encoding import Unreadable, decode
from rhsreport.case.problems import CaseError, Problem, Problems
from rhsreport.case.syntax import syntax_cause
from rhsreport.kinds.fields import Key
from rhsreport.text import Words
from rhsreport.text.message import message
from rhsreport.units import plain

MAX_BYTES = 50_000_000
MAX_DEPTH = 30
MAX_VALUES = 5_000_000  # with every alias counted in full
MAX_VALUES_IN_PART = 100_000  # in one item, say: all the errors of a part are in memory at once
MAX_ENTRIES = 100_000  # of one list or mapping
MAX_TEXT = 1_000_000  # characters
MAX_KEY = 200

_CHARACTERS_PER_VALUE = 50  # a long text counts as many values
_ODD_SPACES = "\xa0\u2000-\u200a\u202f\u205f\u3000"
_READ_IN_PARTS = ("items", "groups")
_SYSTEM_ERRORS = {
    FileNotFoundError: "source.no_such_file",
    IsADirectoryError: "source.is_folder",
    PermissionError: "source.no_permission",
}

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class Mapping(dict[str, Any]):
    """A dict that knows the line of each key."""

    __slots__ = ("inherited", "lines")
    lines: dict[str, int]
    inherited: set[str]  # the keys that came by `<<`; set only where there is one


class Sequence(list[Any]):
    __slots__ = ("lines",)
    lines: dict[int, int]


@dataclass(slots=True)
class Source:
    file: str
    content: bytes
    data: Any
    problems: list[Problem]  # those that did not stop the reading

    def problem(self, key: Key, cause: Words) -> Problem:
        """At the key's line, or where it is missing at that of the nearest key around it."""
        node, line, shown = self.data, 1, key
        for depth, step in enumerate(key):
            lines = getattr(node, "lines", ())
            if step not in lines and isinstance(step, str) and isinstance(node, Mapping):
                step = next((typed for typed in lines if plain(typed).lower() == step.lower()), step)
            if step not in lines:
                shown = key if isinstance(node, Mapping) else key[:depth]
                break
            node, line = node[step], node.lines[step]
        return Problem(self.file, line, _spelt(shown), cause)


def read_source(path: Path) -> Source:
    file, is_json = str(path), path.suffix.lower() == ".json"
    content = _content(path)
    try:
        text = decode(content)
    except Unreadable as refusal:
        raise _refused(path, refusal.words, refusal.line) from None
    if _estimated_values(text) > MAX_VALUES:
        raise _refused(path, message("limit.values", most=MAX_VALUES))
    text = _json_as_yaml(text) if is_json else _with_plain_spaces(text)
    reader = _Reader(file, yaml.parse(text, _LOADER), decimal_commas=not is_json)
    try:
        return Source(file, content, reader.document(), reader.problems)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        raise CaseError([*reader.problems, Problem(file, line, "", syntax_cause(error, MAX_DEPTH))]) from None
    except yaml.reader.ReaderError:
        bad = yaml.reader.Reader.NON_PRINTABLE.search(text)
        raise _refused(
            path, message("encoding.not_text"), bad and text.count("\n", 0, bad.start()) + 1
        ) from None


def _refused(path: Path, cause: Words, line: int | None = None) -> CaseError:
    return CaseError([Problem(str(path), line, "", cause)])


def _content(path: Path) -> bytes:
    try:
        with path.open("rb") as stream:
            content = stream.read(MAX_BYTES + 1)
    except OSError as error:
        reason = message(_SYSTEM_ERRORS[type(error)]) if type(error) in _SYSTEM_ERRORS else error.strerror
        raise _refused(path, message("source.unreadable", reason=reason)) from None
    if len(content) > MAX_BYTES:
        raise _refused(path, message("limit.file_size", most=MAX_BYTES // 10**6))
    return content


def _estimated_values(text: str) -> int:
    """By the marks that come before a value. It takes milliseconds, where parsing takes a minute."""
    return max(text.count("\n"), text.count("\r")) + sum(map(text.count, (",", "[", "{", "- ")))


def _with_plain_spaces(text: str) -> str:
    """Pasted text has no-break spaces before a key and after its colon, where YAML needs plain ones."""
    if text.isascii() or not re.search(f"[{_ODD_SPACES}]", text):
        return text
    line_start = rf"(?m)^[- {_ODD_SPACES}]*+(?:\w++:[ \r\n{_ODD_SPACES}]|[{{#])"
    return re.sub(line_start, lambda start: re.sub(f"[{_ODD_SPACES}]", " ", start[0]), text)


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
    def __init__(self, file: str, events: Iterator[Any], decimal_commas: bool) -> None:
        self.file = file
        self.problems = Problems()
        self._decimal_commas = decimal_commas
        self._events = events
        self._ahead: Any = None
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._values = 0

    def document(self) -> Any:
        self._next()
        if isinstance(start := self._next(), yaml.StreamEndEvent):
            raise self._stop(start, (), message("source.empty"))
        data = self._value(self._next(), ())
        self._next()
        if not isinstance(end := self._next(), yaml.StreamEndEvent):
            raise self._stop(end, (), message("source.second_document"))
        return data

    def _next(self) -> Any:
        event, self._ahead = self._ahead or next(self._events), None
        return event

    def _peek(self) -> Any:
        self._ahead = self._next()
        return self._ahead

    def _problem(self, event: Any, key: Key, cause: Words) -> Problem:
        return Problem(self.file, _line(event), _spelt(key), cause)

    def _stop(self, event: Any, key: Key, cause: Words) -> CaseError:
        return CaseError([*self.problems, self._problem(event, key, cause)])

    def _value(self, event: Any, key: Key, in_brackets: bool = False) -> Any:
        before = self._values
        if len(key) > MAX_DEPTH:
            raise self._stop(event, (), message("limit.depth", most=MAX_DEPTH))
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event, key)
        if event.tag is not None:
            self.problems.append(self._problem(event, key, message("source.tag")))
        self._values += 1
        if isinstance(event, yaml.ScalarEvent):
            value: Any = self._scalar(event, key, in_brackets and self._decimal_commas)
        else:
            value = (
                self._mapping(event, key)
                if isinstance(event, yaml.MappingStartEvent)
                else self._list(event, key)
            )
            self._refuse_too_much(event, key, self._values - before)
        if event.anchor is not None:
            self._anchors[event.anchor] = (value, self._values - before)
        return value

    def _refuse_too_much(self, event: Any, key: Key, values: int) -> None:
        if self._values > MAX_VALUES:
            raise self._stop(event, (), message("limit.values", most=MAX_VALUES))
        if values > MAX_VALUES_IN_PART and key and _spelt(key).lower() not in _READ_IN_PARTS:
            raise self._stop(event, key, message("limit.part", most=MAX_VALUES_IN_PART))

    def _alias(self, event: Any, key: Key) -> Any:
        if event.anchor not in self._anchors:
            raise self._stop(event, key, message("source.no_anchor", name=event.anchor[:MAX_KEY]))
        value, size = self._anchors[event.anchor]
        self._values += size
        if self._values > MAX_VALUES:
            raise self._stop(event, key, message("limit.aliases", most=MAX_VALUES))
        return value

    def _scalar(self, event: Any, key: Key, in_brackets: bool) -> str | None:
        text: str = event.value
        if len(text) > MAX_TEXT:
            raise self._stop(event, key, message("limit.text", most=MAX_TEXT))
        self._values += len(text) // _CHARACTERS_PER_VALUE
        if event.style:
            return text
        if text in ("", "~", "null"):
            return None
        # Inside brackets YAML splits `4,5 m` at the comma. With a digit on each side it is a decimal one.
        while in_brackets and text[-1].isdigit() and isinstance(rest := self._peek(), yaml.ScalarEvent):
            if rest.style or not rest.value[:1].isdigit() or not _only_a_comma_between(event, rest):
                break
            if len(text) > MAX_KEY:  # no number is so long
                raise self._stop(event, key, message("source.comma", text=text[:20] + "…"))
            text, event = f"{text},{rest.value}", self._next()
            if isinstance(key[-1], str) and self._value(self._next(), key) is not None:
                raise self._stop(event, key, message("source.comma", text=text))
        return text

    def _list(self, start: Any, key: Key) -> Sequence:
        items = Sequence()
        items.lines = {}
        while not isinstance(event := self._next(), yaml.SequenceEndEvent):
            if len(items) == MAX_ENTRIES:
                raise self._stop(start, key, message("limit.entries", most=MAX_ENTRIES))
            items.lines[len(items)] = _line(event)
            items.append(self._value(event, (*key, len(items)), bool(start.flow_style)))
        return items

    def _mapping(self, start: Any, key: Key) -> Mapping:
        mapping = Mapping()
        merged: list[Mapping] = []
        mapping.lines = {}
        while not isinstance(event := self._next(), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self._stop(event, key, message("source.key_not_text"))
            if len(name := event.value) > MAX_KEY:
                raise self._stop(event, key, message("limit.key", most=MAX_KEY))
            if len(mapping) + len(merged) >= MAX_ENTRIES:
                raise self._stop(start, key, message("limit.entries", most=MAX_ENTRIES))
            value = self._value(self._next(), (*key, name), bool(start.flow_style))
            if name == "<<":
                others = value if isinstance(value, Sequence) else [value]
                if not all(isinstance(other, Mapping) for other in others):
                    raise self._stop(event, key, message("source.merge"))
                merged += others
            elif name in mapping:
                cause = message("source.duplicate_key", line=mapping.lines[name])
                self.problems.append(self._problem(event, (*key, name), cause))
            else:
                name = sys.intern(name)  # a large case has the same few keys a million times
                mapping[name], mapping.lines[name] = value, _line(event)
        if merged:
            _inherit(mapping, merged)
        return mapping


def _inherit(mapping: Mapping, others: list[Mapping]) -> None:
    mapping.inherited = set()
    for other in others:
        for name in other:
            if name not in mapping:
                mapping[name], mapping.lines[name] = other[name], other.lines[name]
                mapping.inherited.add(name)
