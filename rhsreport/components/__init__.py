"""Components for CE marking to EN 1090-1. They are built from the records of their items, of any kind."""

from rhsreport.components import completeness, declaration, forms
from rhsreport.components.derivation import derive
from rhsreport.components.subject import Subject
from rhsreport.trace.journal import Journal
from rhsreport.trace.record import Component, Missing
from rhsreport.trace.recording import RecordingSheet


def describe(subject: Subject, calculation_lacks: list[Missing]) -> Component:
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
