"""Pydantic's errors in words for an engineer."""

from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from typing import Annotated, Any, get_args

from pydantic import BaseModel, PlainValidator, ValidationError

from rhsreport.kinds.fields import Faults, Key

_CAUSES = {
    "missing": "is required, but missing",
    "bool_parsing": "expected true or false",
    "bool_type": "expected true or false",
    "dict_type": "expected keys with values, as in {key: value}",
    "model_type": "expected keys with values, as in {key: value}",
    "list_type": "expected a list, each entry starting with '- '",
    "sequence_str": "expected a list, as in [a, b]",
    "is_instance_of": "expected a list, each entry starting with '- '",
    "tuple_type": "expected two values, as in [a, b]",
    "too_long": "has too many entries",
    "too_short": "needs at least one entry",
}


def causes(error: ValidationError, model: type[BaseModel]) -> Iterator[tuple[Key, str]]:
    for found in error.errors(include_url=False):
        key, kind, context = found["loc"], found["type"], found.get("ctx", {})
        if isinstance(context.get("error"), Faults):
            yield from ((key + inner, cause) for inner, cause in context["error"].faults)
        elif "error" in context:
            yield key, str(context["error"])
        elif kind == "extra_forbidden":
            yield key, "unknown key" + _advice(str(key[-1]), found["input"], _model_at(model, key[:-1]))
        elif kind == "literal_error":
            given = f", not '{found['input']}'" if isinstance(found["input"], str) else ""
            yield key, f"expected {context['expected']}{given}"
        elif kind == "missing" and isinstance(key[-1], int):
            yield key, _CAUSES["tuple_type"]
        else:
            yield key, _CAUSES.get(kind, found["msg"])


def hint(typed: str, known: Iterable[str]) -> str:
    by_spelling = {name.lower().replace("_", ""): name for name in known}
    if close := get_close_matches(typed.lower().replace("_", ""), by_spelling, n=1, cutoff=0.7):
        return f"; did you mean `{by_spelling[close[0]]}`?"
    return f"; expected one of {', '.join(by_spelling.values())}" if 0 < len(by_spelling) <= 40 else ""


def _advice(typed: str, value: object, model: type[BaseModel] | None) -> str:
    if ":" in typed:
        return "; put a space after the colon"
    fields = model.model_fields if model else {}
    if value is None and not get_close_matches(typed, fields, cutoff=0.7):
        return "; if it is part of a text with a comma, put that text in quotes"
    suggestion = hint(typed, fields)
    for name, field in fields.items() if "did you mean" not in suggestion else ():
        if typed in getattr(_model_in(field.annotation), "model_fields", ()):
            return f"; it belongs under `{name}`"
    return suggestion


def _model_at(model: type[BaseModel] | None, key: Key) -> type[BaseModel] | None:
    for step in key:
        if isinstance(step, str) and model is not None:
            field = model.model_fields[step]
            model = _model_in(Annotated[field.annotation, None, *field.metadata])
    return model


def _model_in(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    if isinstance(annotation, PlainValidator):
        return _model_in(annotation.json_schema_input_type)
    return next(filter(None, map(_model_in, get_args(annotation))), None)
