"""Which items a report shows as one."""

from collections.abc import Iterable
from typing import Any

from rhsreport.case import Case
from rhsreport.trace.entries import SEVERITY
from rhsreport.trace.item import Item


def report_together(case: Case, items: Iterable[Item]) -> None:
    """In a group that asks for it, items that differ only in id and forces go with the worst of them."""
    together = {name for name, group in case.header.groups.items() if group.report == "together"}
    alike: dict[str, list[Item]] = {}
    for model, item in zip(case.items, items, strict=True):
        if model.group in together:
            alike.setdefault(repr(_without_id_and_forces(dict(model))), []).append(item)
    for several in alike.values():
        governing = max(several, key=lambda item: (SEVERITY[item.status], item.utilisation or 0))
        for item in several if len(several) > 1 else ():
            item.reported_with = governing.id


def _without_id_and_forces(keys: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in keys.items() if key not in ("id", "forces")}
