"""Keys and choices in any letter case, put in the spelling of the model that is to read them.

The model's annotations tell keys and choices from the user's own names, which stay as typed.
"""

from collections import abc
from collections.abc import Callable, Iterable
from functools import cache
from types import UnionType
from typing import Annotated, Any, Literal, TypeAlias, Union, get_args, get_origin

from pydantic import BaseModel, PlainValidator

from rhsreport.case.source import Mapping, Sequence
from rhsreport.kinds.fields import Known, Shorthand
from rhsreport.units import plain

Speller: TypeAlias = Callable[[Any], Any]

_TRUTH = {"tosi": "true", "kyllä": "true", "epätosi": "false", "ei": "false"}  # pydantic knows the English


def respelt(data: Any, model: type[BaseModel]) -> Any:
    """A copy that keeps its lines. What the model does not know is left for validation to refuse."""
    return _of_model(model)(data)


def spelt_as(typed: str, known: Iterable[str]) -> str:
    """The known name that differs from what was typed only in letter case, if there is just one."""
    return str(_among(known)(typed))


def _as_typed(value: Any) -> Any:
    return value


def _among(known: Iterable[str]) -> Speller:
    names = set(known)
    folded = [name.lower() for name in names]
    return _looked_up({name.lower(): name for name in names if folded.count(name.lower()) == 1})


def _looked_up(spellings: dict[str, str]) -> Speller:
    return lambda value: spellings.get(plain(value).lower(), value) if isinstance(value, str) else value


@cache
def _of_model(model: type[BaseModel]) -> Speller:
    fields = {name: _of(field.annotation, *field.metadata) for name, field in model.model_fields.items()}
    among = _among(fields)
    return _of_mapping(
        lambda key: key if key in fields else among(key), lambda key: fields.get(key, _as_typed)
    )


def _of(annotation: Any, *metadata: Any) -> Speller:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return _of(*arguments, *metadata)
    for mark in metadata:
        if isinstance(mark, PlainValidator):
            return _of(mark.json_schema_input_type)
        if isinstance(mark, Known):
            return _among(mark.names)
        if isinstance(mark, Shorthand):
            single = annotation.model_fields[mark.keys[0]]
            return _in_turn([_of(annotation), _of(single.annotation, *single.metadata)])
    if origin is Literal:
        return _among(choice for choice in arguments if isinstance(choice, str))
    if origin in (Union, UnionType):
        return _in_turn(map(_of, arguments))
    if origin in (list, abc.Sequence):
        return _of_list(_of(arguments[0]))
    if origin in (dict, abc.Mapping):
        of_value = _of(arguments[1])
        return _of_mapping(_of(arguments[0]), lambda _: of_value)
    if annotation is bool:
        return _looked_up(_TRUTH)
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return _of_model(annotation)
    return _as_typed


def _in_turn(spellers: Iterable[Speller]) -> Speller:
    """Each passes over what is not of its own shape."""
    needed = [speller for speller in spellers if speller is not _as_typed]

    def spell(value: Any) -> Any:
        for speller in needed:
            value = speller(value)
        return value

    return spell if needed else _as_typed


def _of_list(of_entry: Speller) -> Speller:
    def spell(entries: Any) -> Any:
        if not isinstance(entries, list):
            return entries
        copy = Sequence(map(of_entry, entries))
        copy.lines = getattr(entries, "lines", {})
        return copy

    return _as_typed if of_entry is _as_typed else spell


def _of_mapping(of_key: Speller, of_value_at: Callable[[str], Speller]) -> Speller:
    def spell(mapping: Any) -> Any:
        if not isinstance(mapping, dict):
            return mapping
        lines, inherited = getattr(mapping, "lines", {}), getattr(mapping, "inherited", ())
        copy = Mapping()
        copy.lines = {}
        for typed, value in mapping.items():
            key = of_key(typed)
            if key in copy and typed in inherited:
                continue  # overridden; inherited keys come last
            if key != typed and (key in copy or (key in mapping and key not in inherited)):
                key = typed  # a duplicate, which validation refuses
            copy[key] = of_value_at(key)(value)
            if typed in lines:
                copy.lines[key] = lines[typed]
        return copy

    return spell
