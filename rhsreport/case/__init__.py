"""From a file to a validated case, or to everything that is wrong with it."""

import os
import re
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from rhsreport.case.folder import Folder
from rhsreport.case.messages import causes, hint
from rhsreport.case.model import Case, Header
from rhsreport.case.problems import CaseError
from rhsreport.case.references import designed_by_others, refuse_bad_references
from rhsreport.case.source import Source, read_source
from rhsreport.kinds import KINDS
from rhsreport.kinds.base import ItemModel
from rhsreport.kinds.fields import Key
from rhsreport.text.message import message

__all__ = ["Case", "CaseError", "load_case"]

Validated = TypeVar("Validated", bound=BaseModel)


def load_case(path: str | os.PathLike[str]) -> Case:
    """Read a YAML or JSON case. Raises `CaseError`, which lists every problem with file, line and key."""
    source, folder = read_source(Path(path)), Folder(Path(path).parent)
    if not isinstance(source.data, dict):
        raise CaseError([source.problem((), message("case.not_a_case"))])
    stated = source.data.get("format")
    if isinstance(stated, str) and stated.isdecimal() and stated.lstrip("0") not in ("", "1"):
        raise CaseError([source.problem(("format",), f"format {stated} needs a newer version of rhsreport")])

    context = {"folder": folder, "designed_by_others": designed_by_others(source)}
    header = _validate(Header, source.data, (), source, context)
    entries = source.data.get("items")
    entries = entries if isinstance(entries, list) else []
    items = [_item(entry, ("items", index), source, context) for index, entry in enumerate(entries)]
    refuse_bad_references(source)
    if source.problems or header is None:
        raise CaseError(source.problems)
    name = re.sub(r"[^\w .,()+&@#-]", "_", Path(path).name)  # one that any file system takes back
    return Case(
        header,
        [item for item in items if item is not None],
        folder.images,
        {name: source.content} | folder.files,
    )


def _item(entry: Any, key: Key, source: Source, context: dict[str, Any]) -> ItemModel | None:
    if not isinstance(entry, dict):
        source.problems.append(source.problem(key, "expected an item with `id` and `kind`"))
    elif isinstance(kind := entry.get("kind"), str) and kind in KINDS:
        return _validate(KINDS[kind].model, entry, key, source, context)
    else:
        cause = f"unknown kind '{kind}'" if isinstance(kind, str) else "is required, but missing"
        source.problems.append(source.problem((*key, "kind"), cause + hint(str(kind), KINDS).en))
    return None


def _validate(
    model: type[Validated], data: Any, key: Key, source: Source, context: dict[str, Any]
) -> Validated | None:
    try:
        return model.model_validate(data, context=context)
    except ValidationError as error:
        source.problems += [source.problem(key + inner, cause) for inner, cause in causes(error, model)]
        return None
