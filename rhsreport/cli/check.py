"""Check cases and print the verdicts."""

import argparse
import sys
from collections.abc import Iterator
from pathlib import Path

from rhsreport.cli.output import checked, exit_status, table
from rhsreport.document import numbers
from rhsreport.trace.entries import Check
from rhsreport.trace.record import Record
from rhsreport.trace.storage import to_json


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("cases", nargs="+", type=Path, metavar="CASE", help="a YAML or JSON case file")
    parser.add_argument("--json", action="store_true", help="print each case's whole record on one line")


def run(options: argparse.Namespace) -> int:
    statuses = []
    for path in options.cases:
        record = checked(path)
        statuses.append(exit_status(record))
        if record is not None and options.json:
            sys.stdout.buffer.write(to_json(record) + b"\n")
        elif record is not None:
            print(*summary(path, record), sep="\n")
    return max(statuses)


def summary(path: Path, record: Record) -> Iterator[str]:
    yield f"{path}: {_verdict(record.status)}"
    rows = [("Item", "Section", "Governing check", "Combination", "Utilisation", "Verdict")]
    for item in record.items:
        check = item.governing
        utilisation = "-" if check.utilisation is None else numbers.brief_utilisation(check.utilisation, ".")
        utilisation = utilisation.replace(f"≥{numbers.THIN}", ">=")
        section = item.description.en.replace("×", "x")
        rows.append(
            (item.id, section, _name(check), check.combination or "-", utilisation, _verdict(item.status))
        )
    yield from (f"  {line}" for line in table(rows, numeric=[4]))
    for item in record.items:
        for check in item.checks:
            if check.utilisation is None and check.reason is not None:
                yield f"  {item.id}, {_name(check)}: not verified: {check.reason.en} ({check.clause})"
        steps = {step.id: step for step in item.steps}
        for resistance in item.resistances:
            step = steps[resistance.step]
            value = numbers.number(step.value, ".").text.replace(numbers.THIN, "")
            yield f"  {item.id}, {resistance.title.en}: {value} {numbers.unit(step.unit)}"


def _name(check: Check) -> str:
    return f"{check.title.en} ({check.subject})" if check.subject else check.title.en


def _verdict(status: str) -> str:
    return status if status == "pass" else status.upper().replace("-", " ")
