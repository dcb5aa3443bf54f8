"""The record: all that a calculation found, and all that a document needs.

These classes are the JSON format, field for field (docs/record.md). A field is never renamed, and a new one
has a default, so that every stored record still opens.
"""

from dataclasses import dataclass, field

from rhsreport.text import Words
from rhsreport.trace.entries import Decision, Part, Row, Statement, Status, Step
from rhsreport.trace.item import Item

FORMAT = 1
DESIGN_METHODS = ("2", "3b")  # the declaration methods in which the manufacturer answers for the design


@dataclass(slots=True)
class Parameter:
    """A nationally determined parameter that was used or overridden."""

    symbol: str
    value: float
    annex_value: float
    overridden: bool
    clause: str
    label: Words


@dataclass(slots=True)
class Source:
    """A standard or other publication, under the name that clauses cite it by."""

    name: str
    title: Words


@dataclass(slots=True)
class Basis:
    annex: str
    title: Words
    sources: list[Source]
    parameters: list[Parameter]
    conventions: list[Words]
    statements: list[Row]  # classes, model, loads and the rest that the designer states
    force_tables: list[Row] = field(default_factory=list)  # key: the layout; label: the file or pattern


@dataclass(slots=True)
class Project:
    name: Words
    number: str | None = None
    site: str | None = None
    client: str | None = None


@dataclass(slots=True)
class SignOff:
    name: str
    qualification: str | None = None
    date: str | None = None


@dataclass(slots=True)
class Revision:
    revision: str
    date: str
    description: Words
    by: str | None = None


@dataclass(slots=True)
class Document:
    title: Words | None = None
    number: str | None = None
    revision: str | None = None
    date: str | None = None
    company: str | None = None
    logo: str | None = None  # a key of Record.images
    prepared: SignOff | None = None
    checked: SignOff | None = None
    approved: SignOff | None = None
    revisions: list[Revision] = field(default_factory=list)


@dataclass(slots=True)
class Software:
    name: str
    version: str


@dataclass(slots=True)
class Chapter:
    title: Words
    text: Words  # Markdown


@dataclass(slots=True)
class InputFile:
    name: str  # from the case's folder, with / between folders
    sha256: str


@dataclass(slots=True)
class Inputs:
    fingerprint: str
    files: list[InputFile]  # the case first


@dataclass(slots=True)
class Missing:
    """Something whose lack makes a document a draft."""

    key: str  # where a case gives it
    text: Words


@dataclass(slots=True, kw_only=True)
class Component:
    """Something that a workshop makes and marks, with the content of its CE documents."""

    mark: str
    description: Words | None
    method: str
    items: list[str]
    status: Status  # the worst of its items
    missing: list[Missing]
    fields: dict[str, Words]  # of the declaration and the label; one that the case lacks is absent
    performances: list[Row]
    brief: list[Row]
    specification: list[Row]
    assumptions: list[Statement]
    parts: list[Part]
    steps: list[Step]
    decisions: list[Decision]

    @property
    def is_designed_by_manufacturer(self) -> bool:
        return self.method in DESIGN_METHODS


@dataclass(slots=True, kw_only=True)
class Record:
    format: int = FORMAT
    status: Status
    software: Software
    project: Project
    document: Document
    basis: Basis
    notes: Words | None
    chapters: list[Chapter]
    items: list[Item]
    components: list[Component]
    missing: list[Missing]
    inputs: Inputs
    images: dict[str, str] = field(default_factory=dict)  # path as the case wrote it: data URI
    files: dict[str, bytes] = field(
        default_factory=dict, repr=False
    )  # for the PDF to attach; not in the JSON
