"""What keeps a component's documents a draft. The product never invents any of it."""

from collections.abc import Iterator

from rhsreport.components.derivation import Derived
from rhsreport.components.subject import Subject
from rhsreport.steel.grades import impact_test
from rhsreport.text import words
from rhsreport.trace.record import Missing


def missing(subject: Subject, derived: Derived) -> list[Missing]:
    lacking = [key for key, value in _required(subject, derived).items() if not value]
    found = [Missing(key, words("execution", f"missing.{key.replace('.', '_')}")) for key in lacking]
    return found + [
        Missing(key, words("execution", f"missing.{text}")) for key, text in _conflicts(subject, derived)
    ]


def _required(subject: Subject, derived: Derived) -> dict[str, object]:
    given, maker, design = subject.given, subject.manufacturer, subject.setting.design
    required: dict[str, object] = {
        "manufacturer.name": maker.name,
        "manufacturer.address": maker.address,
        "manufacturer.notified_body.name": maker.notified_body.name,
        "manufacturer.notified_body.number": maker.notified_body.number,
        "manufacturer.certificate.number": maker.certificate.number,
        "manufacturer.certificate.execution_class": maker.certificate.execution_class,
        **{f"declaration.{key}": value for key, value in given.declaration if key != "intended_use"},
        "description": given.description,
        "quantity": given.quantity,
        "specification": given.specification,
        "drawings": given.drawings,
        "tolerance_class": given.tolerance_class,
        "corrosion_protection": given.corrosion_protection,
        "basis.consequence_class": subject.consequence_class,
        "basis.corrosivity": subject.corrosivity,
        "basis.working_life": design.working_life,
        "items.length": derived.mass,
        "centre_of_gravity": given.centre_of_gravity or derived.centre,
    }
    if (protection := given.corrosion_protection) is not None and protection.type != "none":
        required |= {
            "corrosion_protection.system": protection.system,
            "corrosion_protection.life": protection.life,
        }
    if subject.is_welded:
        required["welds"] = given.welds or any(subject.welds())
    if subject.declares_design:
        required["design_brief"] = given.design_brief
    if given.method == "3a":
        required["purchaser_design"] = given.purchaser_design
    return required


def _conflicts(subject: Subject, derived: Derived) -> Iterator[tuple[str, str]]:
    certificate, document, stated = (
        subject.manufacturer.certificate,
        subject.setting.document,
        subject.given.execution_class,
    )
    if derived.EXC is not None:
        if certificate.execution_class is not None and int(certificate.execution_class[-1]) < derived.EXC:
            yield "manufacturer.certificate.execution_class", "beyond_certificate"
        if stated is not None and int(stated[-1]) < derived.EXC:
            yield "execution_class", "class_too_low"
    if "CPD" in (certificate.number or "").upper():
        yield "manufacturer.certificate.number", "repealed_certificate"
    if not all(impact_test(steel.grade) for steel in subject.steels()):
        yield "items.grade", "whole_designation"
    if subject.status == "fail" or (subject.declares_design and subject.status != "pass"):
        yield "items", "passing_calculation"
    if subject.declares_design:
        if not certificate.covers_design:
            yield "manufacturer.certificate.covers_design", "design_not_certified"
        if subject.loading == "fatigue" and not subject.performances("fatigue"):
            yield "loading", "fatigue_not_calculated"
        people = [person.name.casefold() for person in (document.prepared, document.checked) if person]
        if subject.consequence_class == "CC3" and len(set(people)) < len(people):
            yield "document.checked", "independent_checker"
