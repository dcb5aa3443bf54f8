"""Components and their manufacturer as a case describes them.

What the law demands is optional here, and missed later: a draft must be possible before it is all known.
"""

import re
from collections.abc import Sequence
from typing import Annotated, Literal, Self, TypeAlias

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from rhsreport import units
from rhsreport.components.design import ConsequenceClass, Corrosivity, Loading
from rhsreport.kinds.fields import (
    Caption,
    Count,
    Date,
    Line,
    Markdown,
    Mass,
    Model,
    PositiveCount,
    Years,
    between,
    refuse,
    shorthand,
)
from rhsreport.text.message import Refusal, message

ExecutionClass: TypeAlias = Literal["EXC1", "EXC2", "EXC3", "EXC4"]


def _four_digits(number: str) -> str:
    if not re.fullmatch(r"[0-9]{4}", number):
        raise Refusal("component.four_digits", number=number)
    return number


class NotifiedBody(Model):
    name: Line | None = None
    number: Annotated[Line, AfterValidator(_four_digits)] | None = None


class Certificate(Model):
    """Of the factory production control."""

    number: Line | None = None
    execution_class: ExecutionClass | None = None  # the highest that it covers
    covers_design: bool = False


class Manufacturer(Model):
    name: Line | None = None
    address: Line | None = None
    representative: Line | None = None
    notified_body: NotifiedBody = NotifiedBody()
    certificate: Certificate = Certificate()


class Declaration(Model):
    number: Line | None = None
    product_type: Line | None = None
    intended_use: Caption | None = None
    first_marked: Annotated[Count, between(2011, 2200)] | None = None
    signatory: Line | None = None
    place: Line | None = None
    date: Date | None = None


class Reference(Model):
    number: Line
    revision: Line | None = None
    prepared: Line | None = None


def _reaction_class(typed: str) -> str:
    name = units.plain(typed).capitalize()
    if not re.fullmatch(r"A1|(A2|[B-D])-s[1-3], ?d[0-2]|E(-d2)?|F", name):
        raise Refusal("component.reaction_class", name=typed)
    return name


class Protection(Model):
    type: Literal["none", "painted", "galvanized", "duplex"]
    system: Caption | None = None
    life: Years | None = None
    reaction_to_fire: Annotated[Line, AfterValidator(_reaction_class)] | None = None

    @model_validator(mode="after")
    def _bare_is_bare(self) -> Self:
        if self.type == "none":
            refuse(
                ((key,), message("component.no_coating")) for key in ("system", "life") if self.states(key)
            )
        return self


class Part(Model):
    id: Line
    count: PositiveCount = 1


class Component(Model):
    mark: Line
    description: Caption | None = None
    quantity: PositiveCount | None = None
    items: Annotated[Sequence[Annotated[Part, shorthand("id")]], Field(min_length=1)]
    method: Annotated[Literal["1", "2", "3a", "3b"], BeforeValidator(lambda value: str(value).lower())]
    manufacturer: Manufacturer | None = None
    declaration: Declaration = Declaration()
    specification: Annotated[Reference, shorthand("number")] | None = None
    design_brief: Annotated[Reference, shorthand("number")] | None = None
    purchaser_design: Line | None = None
    drawings: Sequence[Line] = ()

    consequence_class: ConsequenceClass | None = None
    loading: Loading | None = None
    corrosivity: Corrosivity | None = None
    execution_class: ExecutionClass | None = None
    welded: bool = True
    site_welded: bool = False
    profiled_ends: Literal["none", "machine", "hand"] | None = None
    heat_treated: bool = False

    tolerance_class: Annotated[Count, between(1, 2)] | None = None
    corrosion_protection: Annotated[Protection, shorthand("type")] | None = None
    additional_mass: Mass | None = None

    scope: Markdown | None = None
    supports: Markdown | None = None
    special_tolerances: Markdown | None = None
    fire_protection: Markdown | None = None
    welds: Markdown | None = None
    nut_locking: Markdown | None = None
    fabrication: Markdown | None = None
    corrosion_allowance: Markdown | None = None
    centre_of_gravity: Markdown | None = None
    lifting_points: Markdown | None = None
    handling: Markdown | None = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        first = {part.id: n for n, part in reversed(list(enumerate(self.items)))}
        refuse(
            (("items", n), message("component.listed_twice", id=part.id))
            for n, part in enumerate(self.items)
            if first[part.id] != n
        )
        if self.welds is not None and not (self.welded or self.site_welded):
            refuse([(("welds",), message("component.not_welded"))])
        if self.purchaser_design is not None and self.method != "3a":
            refuse([(("purchaser_design",), message("component.purchaser_design"))])
        return self
