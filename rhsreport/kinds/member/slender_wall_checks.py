"""The criteria of an RHS or SHS in which some wall buckles in shear."""

from rhsreport.kinds.member.rectangular_loaded import LoadedRectangular
from rhsreport.rules.members import interaction, shear_buckling
from rhsreport.trace import AXES, OTHER, Axis, NotVerified, Ratio, Value, bare
from rhsreport.trace.criteria import Criterion


def web_buckling(load: LoadedRectangular, axis: Axis) -> Ratio | None:
    if axis not in load.V or (V_b := load.capacity.V_b_Rd(axis)) is None:
        return None
    V_Ed = load.V_with_torsion(axis)
    assert V_Ed is not None
    return Ratio(V_Ed / V_b, "EN 1993-1-5 5.5(1) (5.10)")


def torsional_wall_buckling(load: LoadedRectangular, _: Axis) -> Ratio | None:
    if load.T is None or (T_b := load.capacity.T_b_Rd()) is None:
        return None
    return Ratio(load.T / T_b, "SSAB 2.8.1.2")


def unstiffened_support(load: LoadedRectangular, axis: Axis) -> None:
    """The buckling resistances presume stiffeners. Without them the whole reaction must be checked."""
    member, direction = load.capacity.member, OTHER[axis]
    if member.support_stiffeners is not False or (axis not in load.V and load.T is None):
        return
    if load.capacity.chi_w(axis) is None:
        return
    if load.T is not None:
        raise NotVerified("torsion_needs_stiffeners", "EN 1993-1-5 5.1(2)")
    reactions = [abs(F.F or 0) for F in member.concentrated_loads if F.reaction and F.direction == direction]
    if max(reactions, default=0) < bare(load.V[axis]):
        raise NotVerified("reaction_not_checked", "EN 1993-1-5 5.1(2)")


def shear_and_direct_stress(load: LoadedRectangular, axis: Axis) -> Ratio | None:
    """For the walls that are webs about this axis."""
    if (axis not in load.V and load.T is None) or (load.N is None and not load.M):
        return None
    rhs, across, sheet = load.capacity, OTHER[axis], load.combined.about(axis)
    if rhs.chi_w(rhs.member.major_axis) is None:
        return None
    # Sheared walls can leave the direct stress to the other two only if those are free to take it.
    as_flanges = across in load.M or (load.N is not None and load.eta_3(across) is not None)
    if (rhs.chi_w(axis) is None and not as_flanges) or (eta_3 := load.eta_3(axis)) is None:
        return None
    if as_flanges or rhs.member.holes is not None:
        sheet.remark("webs_as_flanges", f"{shear_buckling.INTERACTION}(5)")
    else:
        effective = (rhs.compression_class() if load.compressed else load.section_class()) == 4
        A_f, c, t = rhs.flange_area(axis, effective), rhs.c(axis), rhs.tube.t
        if load.N is None or shear_buckling.axial_force_is_moderate(sheet, load.N, A_f, c, t, rhs.steel):
            return _as_webs(load, axis, eta_3, effective) if axis in load.M else None
    eta_1 = shear_buckling.elastic_ratio(sheet, load.direct_ratios(max(load.section_class(), 3)))
    return shear_buckling.flange_interaction(eta_1, eta_3)


def _as_webs(load: LoadedRectangular, axis: Axis, eta_3: Value, effective: bool) -> Ratio | None:
    rhs, sheet = load.capacity, load.combined.about(axis)
    M_f, M_pl = rhs.plastic_moments(axis, effective)
    if load.N is not None:
        A_f = rhs.flange_area(axis, effective)
        M_f = shear_buckling.flange_moment_with_axial_force(sheet, M_f, load.N, A_f, rhs.steel)
        n = interaction.axial_ratio(sheet, "n_w_{y}", load.N, load.N_Rd(), interaction.AXIAL)
        M_pl = interaction.moment_with_axial_force(sheet, "M_N_w_{y}_Rd", M_pl, n, rhs.A_w(axis), rhs.tube.A)
    return shear_buckling.web_interaction(sheet, load.M[axis], M_f, M_pl, eta_3)


def shear_and_compression(load: LoadedRectangular, axis: Axis) -> Ratio | None:
    """Until the moment puts one edge in tension, the webs are wholly in compression: 7.1(4)."""
    if load.N is None or not load.compressed or (axis not in load.V and load.T is None):
        return None
    rhs = load.capacity
    if rhs.chi_w(axis) is None or (eta_3 := load.eta_3(axis)) is None:
        return None
    eta_1 = load.N / load.N_Rd()
    if axis in load.M:
        sheet, tube = load.combined.about(axis), rhs.tube
        M = shear_buckling.moment_of_compressed_web(sheet, load.M[axis], load.N, tube.A, tube.W_el[axis])
        eta_1 = eta_1 + M / rhs.M_Rd(axis, max(rhs.compression_class(), 3), load.accidental)
    return shear_buckling.flange_interaction(eta_1, eta_3)


_SINGLE, _COMBINED = "members.single_actions", "members.interaction"

SLENDER_WALLS = [
    *(Criterion("shear_buckling_{z}", _SINGLE, web_buckling, axis) for axis in AXES),
    Criterion("torsion_buckling", _SINGLE, torsional_wall_buckling),
    *(Criterion("support_{z}", _SINGLE, unstiffened_support, axis) for axis in AXES),
    *(Criterion("shear_buckling_interaction_{z}", _COMBINED, shear_and_direct_stress, axis) for axis in AXES),
    *(Criterion("shear_buckling_compression_{z}", _COMBINED, shear_and_compression, axis) for axis in AXES),
]
