"""The keys of a case around its items."""

from dataclasses import dataclass
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from rhsreport.kinds.base import ItemModel
from rhsreport.kinds.fields import Caption, Date, Image, Key, Line, Markdown, Model, Number, refuse, shorthand
from rhsreport.steel.annexes import ANNEXES, Annex


class Project(Model):
    name: Caption
    number: Line | None = None
    site: Line | None = None
    client: Line | None = None


class SignOff(Model):
    name: Line
    qualification: Line | None = None
    date: Date | None = None


class Document(Model):
    title: Caption | None = None
    number: Line | None = None
    revision: Line | None = None
    date: Date | None = None
    company: Line | None = None
    logo: Image | None = None
    prepared: Annotated[SignOff, shorthand("name")] | None = None
    checked: Annotated[SignOff, shorthand("name")] | None = None
    approved: Annotated[SignOff, shorthand("name")] | None = None


def _available(annex: object) -> object:
    if annex == "FI-bridge":
        raise ValueError("this version has no bridge parameters; it has EN and FI, for buildings")
    return annex


class Basis(Model):
    annex: Annotated[Literal["EN", "FI"], BeforeValidator(_available)]
    parameters: dict[str, Number] = Field(default_factory=dict)

    @model_validator(mode="after")
    def _known_parameters(self) -> Self:
        known = ANNEXES[self.annex].parameters
        faults: list[tuple[Key, str]] = []
        for symbol, value in self.parameters.items():
            if symbol not in known:
                faults.append((("parameters", symbol), f"unknown parameter; there are {', '.join(known)}"))
            elif not known[symbol].lowest <= value <= known[symbol].highest:
                limits = f"{known[symbol].lowest:g} to {known[symbol].highest:g}"
                faults.append((("parameters", symbol), f"must be from {limits}, not {value:g}"))
        refuse(faults)
        return self


class Header(Model):
    format: Literal["1"]
    project: Project
    document: Document = Document()
    basis: Basis
    notes: Markdown | None = None
    items: list[Any] = Field(min_length=1)  # each is read by the model of its kind


@dataclass(frozen=True, slots=True)
class Case:
    """A case that has been read and found sound. Pass it to `check`; its fields are private."""

    header: Header
    items: list[ItemModel]
    images: dict[str, str]

    @property
    def annex(self) -> Annex:
        return ANNEXES[self.header.basis.annex].overridden(self.header.basis.parameters)
