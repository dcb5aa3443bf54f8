"""The cross-section criteria of an RHS or SHS."""

from rhsreport.kinds.member.rectangular_loaded import LoadedRectangular
from rhsreport.rules.members import interaction, shear_buckling
from rhsreport.trace import AXES, OTHER, Axis, NotVerified, Ratio, Value, maximum
from rhsreport.trace.criteria import Criterion
from rhsreport.units import ONE

# One action at a time. No interaction formula replaces these.


def bending(load: LoadedRectangular, axis: Axis) -> Ratio | None:
    if axis not in load.M:
        return None
    return Ratio(load.M[axis] / load.capacity.M_c_Rd(axis, load.accidental), "EN 1993-1-1 6.2.5(1) (6.12)")


def shear(load: LoadedRectangular, axis: Axis) -> Ratio | None:
    if axis not in load.V:
        return None
    if load.capacity.chi_w(axis) is None and load.T is not None:
        return Ratio(load.V[axis] / load.V_pl_Rd(axis), "EN 1993-1-1 6.2.7(9) (6.25)", reduced=True)
    return Ratio(load.V[axis] / load.V_pl_Rd(axis), "EN 1993-1-1 6.2.6(1) (6.17)")


def web_buckling(load: LoadedRectangular, axis: Axis) -> Ratio | None:
    if axis not in load.V or (V_b := load.capacity.V_b_Rd(axis)) is None:
        return None
    V_Ed = load.V_with_torsion(axis)
    assert V_Ed is not None
    return Ratio(V_Ed / V_b, "EN 1993-1-5 5.5(1) (5.10)")


def unstiffened_support(load: LoadedRectangular, axis: Axis) -> None:
    """The shear buckling resistance presumes stiffeners. Without them the reaction must be checked."""
    member = load.capacity.member
    if member.support_stiffeners is not False or axis not in load.V or load.capacity.chi_w(axis) is None:
        return
    if not any(
        F.reaction and F.F is not None and F.direction == OTHER[axis] for F in member.concentrated_loads
    ):
        raise NotVerified("reaction_not_checked", "EN 1993-1-5 5.1(2)")


def torsion(load: LoadedRectangular, _: Axis) -> Ratio | None:
    return None if load.T is None else Ratio(load.T / load.capacity.T_pl_Rd(), "EN 1993-1-1 6.2.7(1) (6.23)")


def torsional_wall_buckling(load: LoadedRectangular, _: Axis) -> Ratio | None:
    if load.T is None or (T_b := load.capacity.T_b_Rd()) is None:
        return None
    return Ratio(load.T / T_b, "SSAB 2.8.1.2")


# Class 1 and 2


def bending_and_shear(load: LoadedRectangular, axis: Axis) -> Ratio | None:
    """The one formula of this group that holds in every class."""
    if axis not in load.M or load.capacity.member.holes is not None or load.rho(axis) is None:
        return None
    return Ratio(load.M[axis] / load.M_V_Rd(axis), "EN 1993-1-1 6.2.8", reduced=True)


def axial_force_and_shear(load: LoadedRectangular, _: Axis) -> Ratio | None:
    if load.N is None or not load.V or not load.rhos() or not load.is_plastic():
        return None
    return Ratio(load.N / load.A_and_N_V_Rd()[1], interaction.AXIAL_AND_SHEAR, reduced=True)


def bending_and_axial_force(load: LoadedRectangular, axis: Axis) -> Ratio | None:
    if load.N is None or axis not in load.M or not load.is_plastic():
        return None
    return Ratio(load.M[axis] / load.n_and_M_N_Rd(axis)[1], "EN 1993-1-1 6.2.9.1(2) (6.31)", reduced=True)


def biaxial_bending(load: LoadedRectangular, _: Axis) -> Ratio | None:
    """Also under an axial force: a small one raises the exponent, as if it strengthened the section."""
    if len(load.M) < 2 or not load.is_plastic():
        return None
    return interaction.biaxial(load.M["y"] / load.M_V_Rd("y"), load.M["z"] / load.M_V_Rd("z"), 1.66, 1.66)


def biaxial_bending_and_axial_force(load: LoadedRectangular, _: Axis) -> Ratio | None:
    if load.N is None or len(load.M) < 2 or not load.is_plastic():
        return None
    (n_y, M_y), (n_z, M_z) = load.n_and_M_N_Rd("y"), load.n_and_M_N_Rd("z")
    alpha = interaction.biaxial_exponent(load.combined, "alpha_N", n_y)
    beta = alpha if n_z is n_y else interaction.biaxial_exponent(load.combined, "beta_N", n_z)
    return interaction.biaxial(load.M["y"] / M_y, load.M["z"] / M_z, alpha, beta)


def sheared_flanges(load: LoadedRectangular, _: Axis) -> Ratio | None:
    """High shear in walls that are the flanges for one of the moments."""
    if not any(OTHER[axis] in load.V and load.rho(OTHER[axis]) is not None for axis in load.M):
        return None
    if not load.is_plastic():
        return None
    rhs, rhos, sheet = load.capacity, load.rhos(), load.sheet.part("members.sheared_flanges")
    A_v = {axis: rhs.A_v(axis) for axis in rhos}
    M_Rd = {
        axis: interaction.moment_with_sheared_flanges(sheet.about(axis), rhs.tube, axis, rhs.steel, rhos, A_v)
        for axis in load.M
    }
    exponent: Value = 1.66
    if load.N is not None:
        A_V, N_V = load.A_and_N_V_Rd()
        n = interaction.axial_ratio(sheet, "n_V", load.N, N_V, interaction.AXIAL_AND_SHEAR)
        for axis, M_V in M_Rd.items():
            rho, A_w = rhos.get(axis), rhs.A_w(axis)
            M_Rd[axis] = interaction.sheared_flanges_with_axial_force(
                sheet.about(axis), M_V, n, rho, A_w, A_V
            )
        if len(load.M) == 2:
            exponent = interaction.biaxial_exponent(sheet, "alpha_V", n)
    clause = interaction.AXIAL_AND_SHEAR
    m = [sheet.about(axis).let("m_V_{y}", M / M_Rd[axis], ONE, clause) for axis, M in load.M.items()]
    if len(m) == 2:
        m.append(interaction.biaxial(m[0], m[1], exponent, exponent).value)
    return Ratio(maximum(*m), clause, reduced=True)


# Class 3 and 4, holes, torsion and slender walls


def linear_interaction(load: LoadedRectangular, _: Axis) -> Ratio | None:
    actions, holes = len(load.M) + (load.N is not None), load.capacity.member.holes is not None
    if actions == 0 or (actions == 1 and not load.rhos()) or load.is_plastic():
        return None
    if actions == 1 and not holes and load.rhos().keys() == load.M.keys():
        return None  # bending_and_shear covers it
    section_class = load.section_class()
    clause = "6.2.1(7) (6.2)" if holes else "6.2.9.2 (6.42)" if section_class == 3 else "6.2.9.3 (6.44)"
    ratios, rhos = load.direct_ratios(section_class), list(load.rhos().values())
    return interaction.linear(load.combined, ratios, rhos, f"EN 1993-1-1 {clause}")


def torsion_and_direct_stress(load: LoadedRectangular, _: Axis) -> Ratio | None:
    if load.T is None or (load.N is None and not load.M):
        return None
    rhs, section_class, sheet = (
        load.capacity,
        load.section_class(),
        load.sheet.part("members.yield_criterion"),
    )
    tau = [load.T / rhs.T_pl_Rd()]
    if section_class > 2 or not interaction.torsion_is_slight(sheet, load.T, rhs.T_pl_Rd()):
        section_class = max(section_class, 3)
        if load.V:
            tau.append(maximum(*(V / rhs.V_pl_Rd(axis) for axis, V in load.V.items())))
    return interaction.yield_criterion(sheet, load.direct_ratios(section_class), tau)


def slender_wall_interaction(load: LoadedRectangular, axis: Axis) -> Ratio | None:
    """The walls that are webs for this axis, in a section where some wall buckles in shear."""
    if (axis not in load.V and load.T is None) or (load.N is None and not load.M):
        return None
    rhs, are_flanges = load.capacity, OTHER[axis] in load.M
    if rhs.chi_w(axis) is None and not (are_flanges and rhs.chi_w(OTHER[axis]) is not None):
        return None
    V_Ed, V_b, sheet = load.V_with_torsion(axis), rhs.V_b_Rd(axis), load.combined.about(axis)
    assert V_Ed is not None
    eta_3 = shear_buckling.shear_ratio(sheet, V_Ed, rhs.V_pl_Rd(axis) if V_b is None else V_b)
    if eta_3 is None:
        return None
    if are_flanges or rhs.member.holes is not None:
        sheet.remark("webs_as_flanges", f"{shear_buckling.INTERACTION}(5)")
    elif load.N is None or shear_buckling.axial_force_is_moderate(
        sheet, load.N, rhs.A_f(axis), rhs.c(axis), rhs.tube.t, rhs.steel
    ):
        return _slender_web(load, axis, eta_3) if axis in load.M else None
    eta_1 = shear_buckling.elastic_ratio(sheet, load.direct_ratios(max(load.section_class(), 3)))
    return shear_buckling.flange_interaction(eta_1, eta_3)


def _slender_web(load: LoadedRectangular, axis: Axis, eta_3: Value) -> Ratio | None:
    rhs, sheet = load.capacity, load.combined.about(axis)
    M_f, M_pl = rhs.plastic_moments(axis)
    if load.N is not None:
        M_f = shear_buckling.flange_moment_with_axial_force(sheet, M_f, load.N, rhs.A_f(axis), rhs.steel)
        M_pl = interaction.moment_with_axial_force(
            sheet, "M_N_w_{y}_Rd", M_pl, load.n(), rhs.A_w(axis), rhs.tube.A
        )
    return shear_buckling.web_interaction(sheet, load.M[axis], M_f, M_pl, eta_3)


_SINGLE, _COMBINED = "members.single_actions", "members.interaction"

RECTANGULAR = [
    *(Criterion("bending_{y}", _SINGLE, bending, axis) for axis in AXES),
    *(Criterion("shear_{z}", _SINGLE, shear, axis) for axis in AXES),
    *(Criterion("shear_buckling_{z}", _SINGLE, web_buckling, axis) for axis in AXES),
    *(Criterion("support_{z}", _SINGLE, unstiffened_support, axis) for axis in AXES),
    Criterion("torsion", _SINGLE, torsion),
    Criterion("torsion_buckling", _SINGLE, torsional_wall_buckling),
    *(Criterion("bending_shear_{y}", _COMBINED, bending_and_shear, axis) for axis in AXES),
    Criterion("axial_shear", _COMBINED, axial_force_and_shear),
    *(Criterion("bending_axial_{y}", _COMBINED, bending_and_axial_force, axis) for axis in AXES),
    Criterion("biaxial_bending", _COMBINED, biaxial_bending),
    Criterion("biaxial_bending_axial", _COMBINED, biaxial_bending_and_axial_force),
    Criterion("linear_interaction", _COMBINED, linear_interaction),
    *(
        Criterion("shear_buckling_interaction_{z}", _COMBINED, slender_wall_interaction, axis)
        for axis in AXES
    ),
    Criterion("sheared_flanges", "members.sheared_flanges", sheared_flanges),
    Criterion("yield_criterion", "members.yield_criterion", torsion_and_direct_stress),
]
