"""What a member tells the CE documents."""

from rhsreport.kinds.member.capacity import Capacity
from rhsreport.steel.grades import PRODUCT_STANDARD
from rhsreport.text import Words
from rhsreport.trace.entries import Entry, Quantity
from rhsreport.trace.item import Execution, Performance, Product
from rhsreport.trace.journal import Journal


def execution(capacity: Capacity, journal: Journal) -> Execution:
    member, section = capacity.member, capacity.member.section
    tube = Product(
        name=section.name,
        grade=member.grade.name,
        standard=f"{PRODUCT_STANDARD[section.forming]}-1",
        strength=member.grade.strength_class,
        area=float(capacity.tube.A),
        length=member.length,
        is_round=section.is_round,
    )
    deformations = []
    for check in journal.checks:
        if check.key == "deflection" and check.step is not None:
            compared = map(journal.step_by_id, journal.step_by_id(check.step).uses.values())
            values = [Quantity(step.symbol, step.value, step.unit) for step in compared]
            deformations.append(Performance("deformation", Entry(Words.same(check.subject or ""), values)))
    accidental = any(combination.situation == "accidental" for combination in member.forces)
    return Execution([tube], [], deformations, accidental)
