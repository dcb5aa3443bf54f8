"""Criteria for the axial force, which are alike for every shape."""

from rhsreport.kinds.member.capacity import Capacity
from rhsreport.kinds.member.loaded import Loaded
from rhsreport.trace import Axis, NotVerified, Ratio
from rhsreport.trace.criteria import Criterion


def tension(load: Loaded[Capacity], _: Axis) -> Ratio | None:
    if load.N is None or load.compressed:
        return None
    return Ratio(load.N / load.N_Rd(), "EN 1993-1-1 6.2.3(1) (6.5)")


def ductility(load: Loaded[Capacity], _: Axis) -> Ratio | None:
    """Capacity design: the gross section yields before the net section breaks, whatever the load."""
    holes = load.capacity.member.holes
    if holes is None or not holes.ductile:
        return None
    return Ratio(load.capacity.N_pl_Rd() / load.capacity.N_u_Rd(load.accidental), "EN 1993-1-1 6.2.3(3)")


def compression(load: Loaded[Capacity], _: Axis) -> Ratio | None:
    if load.N is None or not load.compressed:
        return None
    return Ratio(load.N / load.N_Rd(), "EN 1993-1-1 6.2.4(1) (6.9)")


def hinge_class(load: Loaded[Capacity], _: Axis) -> None:
    member = load.capacity.member
    if not member.plastic_hinge or not load.M:
        return
    if load.section_class() > 1:
        raise NotVerified("hinge_needs_class_1", "EN 1993-1-1 5.6(2)")
    if member.holes is not None:
        raise NotVerified("holes_at_hinge", "EN 1993-1-1 5.6(4)")


AXIAL = [
    Criterion("tension", "members.single_actions", tension),
    Criterion("ductility", "members.single_actions", ductility),
    Criterion("compression", "members.single_actions", compression),
    Criterion("hinge_class", "members.single_actions", hinge_class),
]
