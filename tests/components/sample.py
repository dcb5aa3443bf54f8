"""The sample component, with any of its keys changed."""

import json
import shutil

import yaml

import rhsreport
from tests.support import ROOT, as_typed

SAMPLE = ROOT / "cases" / "ce-component.yaml"


def changed_case(folder, changes):
    """`changes` has dotted keys, where `component` and `item` are the first of each. None removes a key."""
    case = yaml.load(SAMPLE.read_text(encoding="utf-8"), yaml.BaseLoader)
    roots = case | {"component": case["components"][0], "item": case["items"][0]}
    for path, value in changes.items():
        *parents, key = path.split(".")
        node = roots if parents else case
        for parent in parents:
            node = node[parent]
        node[key] = value
    for image in SAMPLE.parent.glob("*.svg"):
        shutil.copy(image, folder)
    (folder / "case.json").write_text(json.dumps(as_typed(case)))
    return folder / "case.json"


def component(folder, changes=()):
    return rhsreport.check(rhsreport.load_case(changed_case(folder, dict(changes)))).components[0]


def said(rows, key):
    """A row's English text and values."""
    [row] = [row for row in rows if row.key == key]
    return " | ".join(
        " ".join([e.text.en, *(f"{q.symbol}={q.value:.4g}" for q in e.values)]) for e in row.entries
    )
