"""Sections and grades in a case. Each is read with the fields before it: `forming`, then `section`."""

from typing import Annotated

from pydantic import PlainValidator, ValidationInfo

from rhsreport.kinds.fields import Line, Model, Strength, scalar
from rhsreport.kinds.schema import Written
from rhsreport.steel.grades import Grade, stated_grade, tabulated_grade
from rhsreport.steel.sections import Section, parse_section


class StatedGrade(Model):
    name: Line
    fy: Strength | None = None
    fu: Strength | None = None


def _section(value: object, info: ValidationInfo) -> Section:
    return parse_section(scalar(value), info.data.get("forming", "cold"))


def _grade(value: object, info: ValidationInfo) -> Grade:
    # Where the section was refused the grade is still read, so that all errors are told at once.
    forming, t = info.data.get("forming", "cold"), getattr(info.data.get("section"), "t", 1.0)
    if not isinstance(value, dict):
        return tabulated_grade(scalar(value), forming, t)
    stated = StatedGrade.model_validate(value)
    return stated_grade(stated.name, forming, t, stated.fy, stated.fu)


_GradeName = Annotated[str, Written(("S355J2H", "S420MH"))]

SectionField = Annotated[
    Section, PlainValidator(_section), Written(("SHS 200x200x5", "RHS 200x100x8", "CHS 323.9x5"))
]
GradeField = Annotated[Grade, PlainValidator(_grade, json_schema_input_type=_GradeName | StatedGrade)]
