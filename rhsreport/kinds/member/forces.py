"""A member's design forces as a case gives them."""

from typing import Annotated, Literal, Self

from pydantic import PlainValidator, model_validator

from rhsreport import units
from rhsreport.kinds.fields import Force, Model, Moment, Name, scalar
from rhsreport.trace import Axis


class MomentDiagram(Model):
    """Signed alike all along the member: equal ends are a uniform moment."""

    ends: tuple[Moment, Moment] = (0.0, 0.0)
    span: Moment | None = None  # the extreme between the ends, where a transverse load acts
    load: Literal["uniform", "point"] | None = None

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.span is None and self.load is not None:
            raise ValueError("`load` is the type of a transverse load; give `span`, the moment under it")
        if self.span is None and not self.states("ends"):
            raise ValueError("give `ends`, `span` or both")
        return self

    @property
    def largest(self) -> float:
        return max(*self.ends, self.span or 0.0, key=abs)


def _moment(value: object) -> float | MomentDiagram:
    if isinstance(value, dict):
        return MomentDiagram.model_validate(value)
    return units.parse_quantity(scalar(value), units.MOMENT)


Bending = Annotated[float | MomentDiagram, PlainValidator(_moment)]


class Combination(Model):
    """Tension is positive."""

    name: Name
    situation: Literal["persistent", "accidental"] = "persistent"
    N: Force = 0.0
    Vy: Force = 0.0
    Vz: Force = 0.0
    T: Moment = 0.0
    My: Bending = 0.0
    Mz: Bending = 0.0

    def bending(self, axis: Axis) -> float | MomentDiagram:
        return self.My if axis == "y" else self.Mz

    def moment(self, axis: Axis) -> float:
        """The largest along the member."""
        bending = self.bending(axis)
        return bending.largest if isinstance(bending, MomentDiagram) else bending

    def shear(self, direction: Axis) -> float:
        return self.Vy if direction == "y" else self.Vz
