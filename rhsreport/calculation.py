"""From a case to its record."""

from rhsreport.case import Case
from rhsreport.case.model import Header, SignOff
from rhsreport.kinds import KINDS
from rhsreport.steel.annexes import Annex
from rhsreport.text import catalogue, words
from rhsreport.trace import record
from rhsreport.trace.record import Item, Record
from rhsreport.version import __version__


def check(case: Case) -> Record:
    """Run every check of a case."""
    header, annex = case.header, case.annex
    items = [KINDS[item.kind].calculate(item, annex) for item in case.items]
    return Record(
        status=record.worst(item.status for item in items),
        software=record.Software("rhsreport", __version__),
        project=record.Project(**dict(header.project)),
        document=_document(header),
        basis=record.Basis(
            annex.name,
            words("report", f"annex.{annex.name}"),
            _sources(items),
            _parameters(annex, items),
            [KINDS[kind].conventions for kind in dict.fromkeys(item.kind for item in items)],
        ),
        notes=header.notes,
        items=items,
        images=case.images,
    )


def _document(header: Header) -> record.Document:
    fields = dict(header.document)
    for key, value in fields.items():
        if isinstance(value, SignOff):
            fields[key] = record.SignOff(**dict(value))
    return record.Document(**fields)


def _parameters(annex: Annex, items: list[Item]) -> list[record.Parameter]:
    """Those that some item uses, and every override, used or not."""
    used = {step.symbol for item in items for step in item.steps if step.origin == "parameter"}
    return [
        record.Parameter(
            symbol,
            annex.value(symbol),
            parameter.value,
            symbol in annex.overrides,
            parameter.clause,
            words("steel", f"step.{symbol}"),
        )
        for symbol, parameter in annex.parameters.items()
        if symbol in used or symbol in annex.overrides
    ]


def _sources(items: list[Item]) -> list[record.Source]:
    """The publications that the clauses cite."""
    clauses = {
        f"{entry.clause} "
        for item in items
        for entries in (item.steps, item.decisions, item.checks, item.assumptions)
        for entry in entries
    }
    sources = {
        key.removeprefix("source."): title
        for key, title in catalogue("report").items()
        if key.startswith("source.")
    }
    return [
        record.Source(name, title)
        for name, title in sources.items()
        if any(clause.startswith(f"{name} ") for clause in clauses)
    ]
