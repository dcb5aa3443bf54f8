"""What a member tells the CE documents."""

from collections.abc import Iterator

from rhsreport.kinds.member.capacity import Capacity
from rhsreport.steel.grades import PRODUCT_STANDARD, guaranteed_impact_test
from rhsreport.text import words
from rhsreport.trace.entries import Entry, Quantity
from rhsreport.trace.item import Execution, Performance, Product
from rhsreport.trace.journal import Journal


def execution(capacity: Capacity, journal: Journal) -> Execution:
    member, section = capacity.member, capacity.member.section
    impact_test = guaranteed_impact_test(member.grade, section.forming, section.t)
    tube = Product(
        name=section.name,
        grade=member.grade.name,
        standard=impact_test and f"{PRODUCT_STANDARD[section.forming]}-1",
        impact_test=impact_test,
        strength=member.grade.strength_class,
        area=float(capacity.tube.A),
        length=member.length,
        is_round=section.is_round,
    )
    accidental = any(combination.situation == "accidental" for combination in member.forces)
    return Execution([tube], [], [*_capacities(capacity, journal), *_deformations(journal)], accidental)


def _capacities(capacity: Capacity, journal: Journal) -> Iterator[Performance]:
    """Of the stated resistances, those that the whole member has. A cross-section's may be far higher."""
    member = capacity.member
    stated = {resistance.key: resistance for resistance in journal.resistances}
    keys = ["tension"]
    if member.holes is None:
        twists = "" if member.section.is_symmetric else f"bending_{member.major_axis}"
        keys += [key for key in ("bending_y", "bending_z") if key != twists]
        keys += ["lateral_torsional_buckling", "shear_y", "shear_z", "torsion"]
        if {"buckling_y", "buckling_z"} <= stated.keys() and capacity.excess_bow() is None:
            keys.append(
                min("buckling_y", "buckling_z", key=lambda key: journal.step_by_id(stated[key].step).value)
            )
    for resistance in (stated[key] for key in stated if key in keys):
        yield Performance("load-bearing", Entry(resistance.title, [_quantity(journal, resistance.step)]))


def _deformations(journal: Journal) -> Iterator[Performance]:
    for check in journal.checks:
        if check.key == "deflection" and check.step is not None:
            values = [_quantity(journal, id) for id in journal.step_by_id(check.step).uses.values()]
            yield Performance(
                "deformation", Entry(words("members", "text.given_deflection", name=check.subject), values)
            )


def _quantity(journal: Journal, id: str) -> Quantity:
    step = journal.step_by_id(id)
    return Quantity(step.symbol, step.value, step.unit)
