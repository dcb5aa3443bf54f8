"""The order of a member's calculation."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from rhsreport.kinds.base import Presentation
from rhsreport.kinds.member.axial_checks import AXIAL
from rhsreport.kinds.member.capacity import Capacity
from rhsreport.kinds.member.circular import Circular, Shell, circular_capacity
from rhsreport.kinds.member.circular_checks import CIRCULAR, LoadedCircular
from rhsreport.kinds.member.concentrated_checks import CONCENTRATED, PointLoaded
from rhsreport.kinds.member.deflection_checks import DEFLECTION, Deflected
from rhsreport.kinds.member.execution import execution
from rhsreport.kinds.member.forces import Combination
from rhsreport.kinds.member.loaded import Loaded
from rhsreport.kinds.member.model import Member
from rhsreport.kinds.member.presentation import present
from rhsreport.kinds.member.rectangular import Rectangular
from rhsreport.kinds.member.rectangular_checks import RECTANGULAR
from rhsreport.kinds.member.rectangular_loaded import LoadedRectangular
from rhsreport.kinds.member.resistances import state_resistance, state_resistances
from rhsreport.kinds.member.shell_checks import SHELL, LoadedShell
from rhsreport.kinds.member.slender_wall_checks import SLENDER_WALLS
from rhsreport.kinds.member.stability_checks import BEAM_COLUMN, BUCKLING, TWIST
from rhsreport.rules.members import scope
from rhsreport.steel.annexes import Annex
from rhsreport.steel.material import Steel
from rhsreport.steel.properties import tube_properties
from rhsreport.trace import Axis, NotVerified, Sheet
from rhsreport.trace.criteria import Criterion, mark_indicative, record, screen
from rhsreport.trace.recording import RecordingSheet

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


def run(member: Member, sheet: RecordingSheet, annex: Annex) -> Presentation:
    capacity = capacity_of(sheet, member, annex)
    outside_scope = [record(sheet, criterion, capacity) for criterion in _SCOPE]
    capacity.enter_stated_inputs()
    utilisations = _check_combinations(member, sheet, capacity)
    state_resistances(sheet, capacity)
    if not member.forces:
        record(sheet, Criterion("design_forces", "members.scope", _no_forces), capacity)

    for load in member.concentrated_loads:
        loaded, place = PointLoaded(sheet, capacity, load), sheet.within(load.combination, load.name)
        for criterion in CONCENTRATED:
            record(place, criterion, loaded)
        if load.F is None:
            state_resistance(place, "concentrated_load", loaded.F_Rd)
    for deflection in member.deflections:
        place = sheet.within(None, deflection.name)
        record(place, DEFLECTION, Deflected(place, capacity, deflection))

    if any(outside_scope):
        mark_indicative(sheet.journal.checks, sheet)
    return replace(present(capacity, utilisations), execution=execution(capacity, sheet.journal))


def _check_combinations(member: Member, sheet: RecordingSheet, capacity: Capacity) -> list[float | None]:
    """Screen them all on plain numbers, then derive each check under the combination that governs it."""
    loaded, criteria = SHAPES[type(capacity)]
    bare = Sheet()
    bare_capacity = capacity_of(bare, member, capacity.steel.annex)
    screening = screen(
        criteria, (loaded(bare, bare_capacity, combination) for combination in member.forces), _concerns
    )

    checks = sheet.journal.checks
    first, recorded = len(checks), []
    for index, governed in screening.governed.items():
        combination = member.forces[index]
        load = loaded(sheet, capacity, combination)
        for criterion in governed:
            record(sheet.within(combination.name, station=combination.station), criterion, load)
            recorded.append(criteria.index(criterion))
    checks[first:] = [check for _, check in sorted(zip(recorded, checks[first:], strict=True))]
    return screening.utilisations


def _concerns(criterion: Criterion[Any], load: Loaded[Any]) -> bool:
    extent = "member" if criterion.part in ("members.stability", "members.beam_column") else "section"
    return load.combination.extent in (None, extent)


def _steel_in_scope(capacity: Capacity, _: Axis) -> None:
    if capacity.steel.grade.given:
        scope.stated_strengths(capacity.sheet.part("members.scope"), capacity.steel)


def _walls_in_scope(capacity: Capacity, _: Axis) -> None:
    scope.walls(capacity.sheet.part("members.scope"), capacity.tube)


def _no_forces(capacity: Capacity, _: Axis) -> None:
    raise NotVerified("no_forces", "EN 1990 6.4.2")


_SCOPE = [
    Criterion("steel_scope", "members.scope", _steel_in_scope),
    Criterion("wall_scope", "members.scope", _walls_in_scope),
]
