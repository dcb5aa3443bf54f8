"""From a case to its record."""

from hashlib import sha256

from rhsreport.calculation.basis import basis_of, sources, statements
from rhsreport.case import Case
from rhsreport.case.model import Header, SignOff
from rhsreport.components import describe
from rhsreport.components.subject import Setting, Subject
from rhsreport.kinds import KINDS
from rhsreport.text import words
from rhsreport.trace import record
from rhsreport.trace.entries import worst
from rhsreport.trace.record import DESIGN_METHODS, Record
from rhsreport.version import __version__


def check(case: Case) -> Record:
    """Run every check of a case."""
    header, annex = case.header, case.annex
    items = {item.id: KINDS[item.kind].calculate(item, annex) for item in case.items}
    checked, missing = list(items.values()), _missing(header)
    project, document, basis = (
        record.Project(**dict(header.project)),
        _document(header),
        basis_of(annex, checked),
    )

    designed = {
        part.id for given in header.components if given.method in DESIGN_METHODS for part in given.items
    }
    others = {part.id for given in header.components for part in given.items} - designed
    unsettled = [
        item.id
        for item in checked
        if item.status == "fail" or (item.status != "pass" and item.id not in others)
    ]
    setting = Setting(project, document, basis, header.basis, header.manufacturer, unsettled)
    subjects = [
        Subject(given, [items[part.id] for part in given.items], setting) for given in header.components
    ]
    components = describe(subjects, missing)
    basis.sources = sources(checked, components)
    basis.statements = statements(header.basis, checked, components)
    return Record(
        status=worst(item.status for item in checked),
        software=record.Software("rhsreport", __version__),
        project=project,
        document=document,
        basis=basis,
        notes=header.notes,
        chapters=[record.Chapter(chapter.title, chapter.content) for chapter in header.chapters],
        items=checked,
        components=components,
        missing=missing,
        inputs=_inputs(case.files),
        images=case.images,
        files=case.files,
    )


def _document(header: Header) -> record.Document:
    fields = dict(header.document)
    for key, value in fields.items():
        if isinstance(value, SignOff):
            fields[key] = record.SignOff(**dict(value))
    fields["revisions"] = [record.Revision(**dict(revision)) for revision in header.document.revisions]
    return record.Document(**fields)


def _missing(header: Header) -> list[record.Missing]:
    """What keeps the calculation a draft. One that a declaration refers to must say more."""
    keys = ["document.number", "document.revision", "document.date"]
    keys += ["document.prepared", "document.checked", "document.approved"]
    if any(component.method in DESIGN_METHODS for component in header.components):
        keys += ["basis.structural_model", "basis.loads", "basis.lowest_temperature", "basis.fire_class"]
    lacking = (key for key in keys if getattr(getattr(header, key.split(".")[0]), key.split(".")[1]) is None)
    return [record.Missing(key, words("execution", f"missing.{key.replace('.', '_')}")) for key in lacking]


def _inputs(files: dict[str, bytes]) -> record.Inputs:
    """The fingerprint covers the content of the case, but not its file name, and the files that it names."""
    case, *others = (record.InputFile(name, sha256(content).hexdigest()) for name, content in files.items())
    others.sort(key=lambda file: file.name)
    listing = f"{case.sha256}\n" + "".join(f"{file.sha256} {file.name}\n" for file in others)
    return record.Inputs(sha256(listing.encode()).hexdigest(), [case, *others])
