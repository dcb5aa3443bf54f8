"""The record: all that a calculation found, and all that a document needs.

These classes are the JSON format, field for field (docs/record.md). Fields may be added, never renamed.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from rhsreport.text import Words
from rhsreport.trace.figure import Figure

FORMAT = 1

Status: TypeAlias = Literal["pass", "not-verified", "fail"]
Origin: TypeAlias = Literal["input", "default", "table", "parameter", "override", "rule"]
Cell: TypeAlias = str | float | Words | None

SEVERITY: dict[Status, int] = {"pass": 0, "not-verified": 1, "fail": 2}


def worst(statuses: Iterable[Status]) -> Status:
    """Nothing checked is not a pass."""
    nothing: Status = "not-verified"
    return max(statuses, key=SEVERITY.__getitem__, default=nothing)


@dataclass(slots=True)
class Step:
    """One value, with either its formula or its origin."""

    id: str
    symbol: str
    value: float
    unit: str
    clause: str
    formula: str | None
    uses: dict[str, str]
    label: Words
    origin: Origin | None = None
    empirical: bool = False
    verdict: Status | None = None  # set on utilisations


@dataclass(slots=True)
class Term:
    """One side of a comparison. A fixed limit has no formula."""

    formula: str | None
    value: float


@dataclass(slots=True)
class Decision:
    """A branch: `terms` joined by `relations`, and what followed. A plain statement has no terms."""

    id: str
    terms: list[Term]
    relations: list[str]
    unit: str
    uses: dict[str, str]
    outcome: Words
    clause: str


@dataclass(slots=True)
class Part:
    """A heading of the derivation, with the ids of its steps and decisions in reading order."""

    key: str
    title: Words
    combination: str | None
    subject: str | None
    entries: list[str]


@dataclass(slots=True)
class Check:
    key: str
    status: Status
    utilisation: float | None
    combination: str | None
    clause: str
    title: Words
    subject: str | None = None  # which load or deflection, where an item has several
    step: str | None = None
    reason: Words | None = None  # why it is not verified, or has no resistance left


@dataclass(slots=True)
class Resistance:
    """A resistance that the case asked to have stated."""

    key: str
    title: Words
    step: str
    subject: str | None = None


@dataclass(slots=True)
class Material:
    """For the design basis: a material, and the ids of the steps that hold its strengths."""

    name: Words
    steps: list[str]


@dataclass(slots=True)
class Statement:
    """An assumption. Where it is a default value, `step` holds that value."""

    text: Words
    clause: str = ""
    step: str | None = None
    subject: str | None = None


@dataclass(slots=True)
class Fact:
    """An input that is not a number."""

    label: Words
    value: Words


@dataclass(slots=True)
class Column:
    heading: Words
    unit: str = ""
    is_utilisation: bool = False


@dataclass(slots=True)
class Table:
    title: Words
    columns: list[Column]
    rows: list[list[Cell]]


@dataclass(slots=True, kw_only=True)
class Item:
    id: str
    kind: str
    status: Status
    utilisation: float | None
    title: Words | None
    description: Words  # a few words for the summary: section and grade
    notes: Words | None
    checks: list[Check]
    resistances: list[Resistance]
    materials: list[Material]
    facts: list[Fact]
    assumptions: list[Statement]
    not_checked: list[Words]
    figures: list[Figure]
    tables: list[Table]
    parts: list[Part]
    steps: list[Step]
    decisions: list[Decision]

    @property
    def governing(self) -> Check:
        """The check that decides the verdict. Among unverified ones, a cause comes before a number."""
        return max(
            self.checks,
            key=lambda check: (SEVERITY[check.status], check.utilisation is None, check.utilisation or 0),
        )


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


@dataclass(slots=True)
class Software:
    name: str
    version: str


@dataclass(slots=True, kw_only=True)
class Record:
    format: int = FORMAT
    status: Status
    software: Software
    project: Project
    document: Document
    basis: Basis
    notes: Words | None
    items: list[Item]
    images: dict[str, str] = field(default_factory=dict)  # path as the case wrote it: data URI
