"""The cross-section criteria of an RHS or SHS."""

from rhsreport.kinds.member.rectangular_loaded import LoadedRectangular
from rhsreport.rules.members import interaction
from rhsreport.trace import AXES, OTHER, Axis, Ratio, Value, maximum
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
    if load.T is not None:
        return Ratio(load.V[axis] / load.V_pl_Rd(axis), "EN 1993-1-1 6.2.7(9) (6.25)", reduced=True)
    return Ratio(load.V[axis] / load.V_pl_Rd(axis), "EN 1993-1-1 6.2.6(1) (6.17)")


def torsion(load: LoadedRectangular, _: Axis) -> Ratio | None:
    return None if load.T is None else Ratio(load.T / load.capacity.T_pl_Rd(), "EN 1993-1-1 6.2.7(1) (6.23)")


# Class 1 and 2


def bending_and_shear(load: LoadedRectangular, axis: Axis) -> Ratio | None:
    """The one formula of this group that holds in every class."""
    if axis not in load.M or load.capacity.member.holes is not None or load.rho(axis) is None:
        return None
    return Ratio(load.M[axis] / load.M_V_Rd(axis), "EN 1993-1-1 6.2.8", reduced=True)


def axial_force_and_shear(load: LoadedRectangular, _: Axis) -> Ratio | None:
    """By the class under the axial force alone: a moment may improve the class, but must not seem to help."""
    if load.N is None or not load.V or not (rhos := load.rhos()):
        return None
    rhs = load.capacity
    if rhs.member.holes is None and (not load.compressed or rhs.compression_class() <= 2):
        return Ratio(load.N / load.A_and_N_V_Rd()[1], interaction.AXIAL_AND_SHEAR, reduced=True)
    return interaction.linear(
        load.combined, [load.N / load.N_Rd()], list(rhos.values()), interaction.AXIAL_AND_SHEAR
    )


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


# Class 3 and 4, holes and torsion


def linear_interaction(load: LoadedRectangular, _: Axis) -> Ratio | None:
    actions, holes = len(load.M) + (load.N is not None), load.capacity.member.holes is not None
    if not load.M or (actions == 1 and not load.rhos()) or load.is_plastic():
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
    kappa = interaction.strength_left_by_slight_torsion(sheet, load.T, rhs.T_pl_Rd())
    if kappa is None:
        tau = [load.T / rhs.T_pl_Rd()]
        if load.V:
            tau.append(maximum(*(V / rhs.V_pl_Rd(axis) for axis, V in load.V.items())))
        return interaction.yield_criterion(sheet, load.direct_ratios(max(section_class, 3)), tau)
    direct = load.direct_ratios(section_class)
    if len(direct) > 1 and load.is_plastic():
        n, m = (None, direct) if load.N is None else (direct[0], direct[1:])
        web_shares = [] if n is None else [rhs.A_w(axis) / rhs.tube.A for axis in load.M]
        direct = [interaction.plastic_load_ratio(sheet, n, m, web_shares)]
    return interaction.with_slight_torsion(direct, kappa)


_SINGLE, _COMBINED = "members.single_actions", "members.interaction"

RECTANGULAR = [
    *(Criterion("bending_{y}", _SINGLE, bending, axis) for axis in AXES),
    *(Criterion("shear_{z}", _SINGLE, shear, axis) for axis in AXES),
    Criterion("torsion", _SINGLE, torsion),
    *(Criterion("bending_shear_{y}", _COMBINED, bending_and_shear, axis) for axis in AXES),
    Criterion("axial_shear", _COMBINED, axial_force_and_shear),
    *(Criterion("bending_axial_{y}", _COMBINED, bending_and_axial_force, axis) for axis in AXES),
    Criterion("biaxial_bending", _COMBINED, biaxial_bending),
    Criterion("biaxial_bending_axial", _COMBINED, biaxial_bending_and_axial_force),
    Criterion("linear_interaction", _COMBINED, linear_interaction),
    Criterion("sheared_flanges", "members.sheared_flanges", sheared_flanges),
    Criterion("yield_criterion", "members.yield_criterion", torsion_and_direct_stress),
]
