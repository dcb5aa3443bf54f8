"""What the Declaration of Performance and the label say. Whatever was not calculated is NPD."""

from rhsreport.components import lines
from rhsreport.components.derivation import Derived
from rhsreport.components.lines import cited, plain, say
from rhsreport.components.subject import Subject
from rhsreport.text import Words, words
from rhsreport.trace.entries import Entry, Quantity, Row


def fields(subject: Subject, derived: Derived) -> dict[str, Words]:
    given, maker, declaration = subject.given, subject.manufacturer, subject.given.declaration
    found: dict[str, str | Words | None] = {
        "number": declaration.number,
        "product_type": declaration.product_type,
        "intended_use": declaration.intended_use or words("legal", "value.intended_use"),
        "manufacturer": maker.name,
        "address": maker.address,
        "representative": maker.representative,
        "notified_body": maker.notified_body.name,
        "notified_body_number": maker.notified_body.number,
        "certificate": maker.certificate.number,
        "first_marked": None if declaration.first_marked is None else str(declaration.first_marked)[2:],
        "signatory": declaration.signatory,
        "place": declaration.place,
        "date": declaration.date,
        "execution_class": None if derived.EXC is None else f"EXC{derived.EXC}",
        "specification": cited(given.specification),
        "design_brief": cited(given.design_brief),
        "works": subject.setting.project.site if subject.declares_design else None,
    }
    return {
        key: Words.same(value) if isinstance(value, str) else value for key, value in found.items() if value
    }


def performances(subject: Subject, derived: Derived) -> list[Row]:
    """Every essential characteristic. One with no entries is NPD."""
    steels = subject.steels()
    toughness = [lines.toughness(steel.grade) for steel in steels]
    known = bool(steels) and all(toughness)  # a grade without its subgrade names no real product
    declared = {
        "tolerances": say("essential_tolerances"),
        "weldability": plain(*(f"{steel.grade}, {steel.standard}" for steel in steels)) if known else [],
        "toughness": [entry for entries in toughness for entry in entries] if known else [],
        "reaction_to_fire": _reaction_to_fire(subject),
        "cadmium": [],
        "radioactivity": [],
        "durability": lines.protection(subject, derived),
        "load_bearing": _load_bearing(subject),
        "deformation": _calculated(subject, subject.performances("deformation")),
        "fatigue": _calculated(subject, subject.performances("fatigue")),
        "fire": _calculated(subject, subject.performances("fire") if _all_checked_in_fire(subject) else []),
        "manufacturing": say(
            "manufacturing", specification=cited(subject.given.specification), EXC=derived.EXC
        ),
    }
    return [Row(key, words("legal", f"characteristic.{key}"), entries) for key, entries in declared.items()]


def _reaction_to_fire(subject: Subject) -> list[Entry]:
    """Paint is class A1 only with at most 1 % of organic matter, which the product cannot know."""
    if (protection := subject.given.corrosion_protection) is None:
        return []
    return plain(protection.reaction_to_fire or (None if protection.type == "painted" else "A1"))


def _may_declare(subject: Subject) -> bool:
    """Never while a check of any of its items fails or is not verified."""
    return subject.declares_design and subject.status == "pass"


def _calculated(subject: Subject, entries: list[Entry]) -> list[Entry]:
    reference = say("see_calculation", calculation=cited(subject.setting.document))
    return entries + reference if entries and _may_declare(subject) else []


def _all_checked_in_fire(subject: Subject) -> bool:
    """A fire class is the whole component's, so no member of it may be left out."""
    members = (item.execution for item in subject.items if item.execution.products)
    return all(any(p.characteristic == "fire" for p in member.performances) for member in members)


def _load_bearing(subject: Subject) -> list[Entry]:
    if subject.given.method == "3a":
        return say("purchaser_design", reference=subject.given.purchaser_design)
    entries = lines.design_rules(subject)
    for item in subject.items:
        steps = {step.id: step for step in item.steps}
        for stated in item.resistances:
            step = steps[stated.step]
            entries += say(
                "named", Quantity(step.symbol, step.value, step.unit), id=item.id, name=stated.title
            )
    if any(item.resistances for item in subject.items):
        entries += say("single_actions")
    return _calculated(subject, entries + say("see_brief", brief=cited(subject.given.design_brief)))
