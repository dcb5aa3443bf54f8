"""A member under one combination."""

from typing import Generic, TypeVar

from rhsreport.kinds.member.capacity import Capacity
from rhsreport.kinds.member.forces import Combination, MomentDiagram
from rhsreport.rules.members import moment_factor, peak_moment
from rhsreport.trace import AXES, OTHER, Axis, Sheet, Value, magnitude, maximum
from rhsreport.units import kN, kNm

Shape = TypeVar("Shape", bound=Capacity, covariant=True)


class Loaded(Generic[Shape]):
    """The forces as magnitudes. One that is zero is absent: None, or no key in `M` and `V`.

    All of them are taken to act in the same cross-section. `V` goes by the axis of the moment that it
    belongs with, so `V["y"]` is V_z.
    """

    def __init__(self, sheet: Sheet, capacity: Shape, combination: Combination) -> None:
        self.sheet = sheet = sheet.within(combination.name, station=combination.station)
        self.capacity = capacity
        self.combination = combination
        self.compressed = combination.N < 0
        self.accidental = combination.situation == "accidental"
        self.single = sheet.part("members.single_actions")
        self.combined = sheet.part("members.interaction")
        self.diagrams: dict[Axis, moment_factor.Diagram] = {}

        sheet = sheet.part("members.forces")
        self.N: Value | None = None
        if combination.N:
            self.N = sheet.given(
                "N_Ed", abs(combination.N), kN, label="N_c_Ed" if self.compressed else "N_t_Ed"
            )
        self.M = {axis: self._moment(sheet.about(axis), axis) for axis in AXES if combination.moment(axis)}
        self.V = {
            axis: sheet.about(axis).given("V_{z}_Ed", abs(V), kN)
            for axis in AXES
            if (V := combination.shear(OTHER[axis]))
        }
        self.T = sheet.given("T_Ed", abs(combination.T), kNm) if combination.T else None
        if self.N is None and self.T is None and not self.M and not self.V:
            self.N = sheet.given("N_Ed", 0.0, kN, label="no_force")

    def _moment(self, sheet: Sheet, axis: Axis) -> Value:
        given = self.combination.bending(axis)
        if not isinstance(given, MomentDiagram):
            return self._stated_or_bound(sheet, "M_{y}_Ed", abs(given), axis)
        larger, smaller = sorted(given.ends, key=abs, reverse=True)
        M_h, M_2 = sheet.given("M_{y}_h", larger, kNm), sheet.given("M_{y}_2", smaller, kNm)
        M_s = None if given.span is None else self._stated_or_bound(sheet, "M_{y}_s", given.span, axis)
        self.diagrams[axis] = moment_factor.Diagram(M_h, M_2, M_s, given.load == "point")
        largest = magnitude(M_h) if M_s is None else maximum(magnitude(M_h), magnitude(M_s))
        return sheet.let("M_{y}_Ed", largest, kNm, "EN 1993-1-1 6.3.3(4)")

    def _stated_or_bound(self, sheet: Sheet, symbol: str, M: float, axis: Axis) -> Value:
        for peak in self.combination.peaks:
            if peak.axis == axis and abs(peak.M) == abs(M):
                M_p = peak_moment.bound(sheet, peak.gap)
                return sheet.let(symbol, M_p if M > 0 else -M_p, kNm, peak_moment.CLAUSE)
        return sheet.given(symbol, M, kNm)

    def N_Rd(self) -> Value:
        return self.capacity.N_c_Rd() if self.compressed else self.capacity.N_t_Rd(self.accidental)

    def section_class(self) -> int:
        """The class under the axial force and the moments together."""
        return self.capacity.compression_class()
