"""Components for CE marking to EN 1090-1. They are built from the records of their items, of any kind."""

from rhsreport.components import completeness, declaration, forms
from rhsreport.components.derivation import derive
from rhsreport.components.subject import Subject
from rhsreport.text import Words, words
from rhsreport.trace.journal import Journal
from rhsreport.trace.record import Component, Missing
from rhsreport.trace.recording import RecordingSheet


def describe(subjects: list[Subject], calculation_lacks: list[Missing]) -> list[Component]:
    """A declaration's number and product-type code stand for one set of performances."""
    components = [_describe(subject, calculation_lacks) for subject in subjects]
    for key in ("number", "product_type"):
        first: dict[Words, Component] = {}
        for component in (component for component in components if key in component.fields):
            other = first.setdefault(component.fields[key], component)
            if (other.performances, other.fields.get("parts")) != (
                component.performances,
                component.fields.get("parts"),
            ):
                text = words("execution", "missing.own_declaration", mark=other.mark)
                component.missing.append(Missing(f"declaration.{key}", text))
    return components


def _describe(subject: Subject, calculation_lacks: list[Missing]) -> Component:
    """A declaration that refers to a draft calculation is a draft too."""
    journal = Journal()
    derived = derive(RecordingSheet(journal), subject)
    parts, steps, decisions = journal.close()
    missing = completeness.missing(subject, derived)
    if subject.declares_design:
        missing += [lack for lack in calculation_lacks if lack.key not in {own.key for own in missing}]
    return Component(
        mark=subject.given.mark,
        description=subject.given.description,
        method=subject.given.method,
        items=[item.id for item in subject.items],
        status=subject.status,
        missing=missing,
        fields=declaration.fields(subject, derived),
        performances=declaration.performances(subject, derived),
        brief=forms.brief(subject, derived),
        specification=forms.specification(subject, derived),
        assumptions=journal.assumptions,
        parts=parts,
        steps=steps,
        decisions=decisions,
    )
