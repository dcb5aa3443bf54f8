"""Resistances that a case asks to have stated, with or without forces. Each is for its action alone."""

from collections.abc import Callable
from functools import partial

from rhsreport.kinds.member.capacity import Capacity
from rhsreport.kinds.member.rectangular import Rectangular
from rhsreport.trace import Axis, Value
from rhsreport.trace.criteria import Criterion, record
from rhsreport.trace.entries import Resistance
from rhsreport.trace.recording import RecordingSheet


def _lateral_torsional(capacity: Capacity) -> Value:
    M_b_Rd = capacity.M_b_Rd() if isinstance(capacity, Rectangular) else None
    return capacity.M_c_Rd(capacity.member.major_axis) if M_b_Rd is None else M_b_Rd


_DERIVE: dict[str, Callable[[Capacity], Value]] = {
    "tension": lambda capacity: capacity.N_t_Rd(),
    "compression": lambda capacity: capacity.N_c_Rd(),
    "buckling_y": lambda capacity: capacity.buckling("y").N_b_Rd,
    "buckling_z": lambda capacity: capacity.buckling("z").N_b_Rd,
    "bending_y": lambda capacity: capacity.M_c_Rd("y"),
    "bending_z": lambda capacity: capacity.M_c_Rd("z"),
    "lateral_torsional_buckling": _lateral_torsional,
    "shear_y": lambda capacity: capacity.V_Rd("z"),
    "shear_z": lambda capacity: capacity.V_Rd("y"),
    "torsion": lambda capacity: capacity.T_Rd(),
}


def state_resistances(sheet: RecordingSheet, capacity: Capacity) -> None:
    for key in dict.fromkeys(capacity.member.resistances):
        state_resistance(sheet, key, partial(_DERIVE[key], capacity))
        if key in ("buckling_y", "buckling_z") and capacity.excess_bow() is not None:
            sheet.part("members.inputs").assume("bow_not_in_resistance", "NA EN 1993-1-1 6.1(1)")


def state_resistance(sheet: RecordingSheet, key: str, derive: Callable[[], Value]) -> None:
    """A resistance that cannot be derived becomes a check that is not verified."""

    def state(_: None, __: Axis) -> None:
        step, title = sheet.journal.step_of(derive()), sheet.part("members.inputs").words("resistance", key)
        sheet.journal.resistances.append(Resistance(key, title, step.id, sheet.subject))

    record(sheet, Criterion("resistance", "members.section_resistance", state), None)
