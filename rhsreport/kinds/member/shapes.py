"""Which rules a member goes by: those of an RHS, of a CHS or of a shell."""

from collections.abc import Callable, Sequence
from typing import Any

from rhsreport.kinds.member.axial_checks import AXIAL
from rhsreport.kinds.member.capacity import Capacity
from rhsreport.kinds.member.circular import Circular, Shell, circular_capacity
from rhsreport.kinds.member.circular_checks import CIRCULAR, LoadedCircular
from rhsreport.kinds.member.forces import Combination
from rhsreport.kinds.member.loaded import Loaded
from rhsreport.kinds.member.model import Member
from rhsreport.kinds.member.rectangular import Rectangular
from rhsreport.kinds.member.rectangular_checks import RECTANGULAR
from rhsreport.kinds.member.rectangular_loaded import LoadedRectangular
from rhsreport.kinds.member.shell_checks import SHELL, LoadedShell
from rhsreport.kinds.member.slender_wall_checks import SLENDER_WALLS
from rhsreport.kinds.member.stability_checks import BEAM_COLUMN, BUCKLING, TWIST
from rhsreport.steel.annexes import Annex
from rhsreport.steel.material import Steel
from rhsreport.steel.properties import tube_properties
from rhsreport.trace import Sheet
from rhsreport.trace.criteria import Criterion

# For each kind of capacity: the member under a combination, and the criteria that it must meet.
SHAPES: dict[
    type[Capacity], tuple[Callable[[Sheet, Any, Combination], Loaded[Any]], Sequence[Criterion[Any]]]
] = {
    Rectangular: (LoadedRectangular, [*AXIAL, *RECTANGULAR, *SLENDER_WALLS, *BUCKLING, *TWIST, *BEAM_COLUMN]),
    Circular: (LoadedCircular, [*AXIAL, *CIRCULAR, *BUCKLING, *BEAM_COLUMN]),
    Shell: (LoadedShell, [*AXIAL, *SHELL, *BUCKLING, *BEAM_COLUMN]),
}


def capacity_of(sheet: Sheet, member: Member, annex: Annex) -> Capacity:
    tube = tube_properties(sheet, member.section)
    steel = Steel(sheet, member.grade, annex)
    if member.is_suspiciously_short:
        sheet.part("members.inputs").assume("very_short")
    if not member.states("forming"):
        sheet.part("members.inputs").assume("cold_formed")
    if member.plastic_hinge:
        sheet.part("members.inputs").assume("hinge_stiffened", "EN 1993-1-1 5.6(2)")
    return (circular_capacity if member.section.is_round else Rectangular)(sheet, member, tube, steel)
