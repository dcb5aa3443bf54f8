"""The cross-section criteria of a CHS. Moments and shear forces enter as their resultants."""

from rhsreport.kinds.member.circular import Circular
from rhsreport.kinds.member.loaded import Loaded
from rhsreport.rules.members import interaction
from rhsreport.trace import Axis, Ratio, Value, once, sqrt, total
from rhsreport.trace.criteria import Criterion
from rhsreport.units import Unit, kN, kNm


class LoadedCircular(Loaded[Circular]):
    @once
    def M_Ed(self) -> Value:
        return self._resultant("M_Ed", self.M, kNm)

    @once
    def V_Ed(self) -> Value:
        return self._resultant("V_Ed", self.V, kN)

    def _resultant(self, symbol: str, components: dict[Axis, Value], unit: Unit) -> Value:
        if len(components) == 1:
            return next(iter(components.values()))
        resultant = sqrt(total(component**2 for component in components.values()))
        return self.sheet.part("members.forces").let(symbol, resultant, unit, "SSAB 2.9.1.3.1")

    def is_plastic(self) -> bool:
        return self.capacity.member.holes is None and self.capacity.section_class <= 2

    def direct_ratios(self, section_class: int) -> list[Value]:
        ratios = [] if self.N is None else [self.N / self.N_Rd()]
        return [*ratios, self.M_Ed() / self.capacity.M_Rd(section_class)] if self.M else ratios

    @once
    def V_Rd(self) -> Value:
        chs = self.capacity
        if self.T is None:
            return chs.V_Rd()
        return interaction.shear_left_by_torsion(self.single, "V_pl_T_Rd", chs.V_Rd(), self.T, chs.T_Rd())

    @once
    def rho(self) -> Value | None:
        return interaction.shear_reduction(self.single, "rho", self.V_Ed(), self.V_Rd()) if self.V else None

    @once
    def M_V_Rd(self) -> Value:
        M_c, rho = self.capacity.M_c_Rd(), self.rho()
        return (
            M_c
            if rho is None
            else interaction.whole_section_with_shear(self.combined, "M_V_Rd", M_c, rho, kNm)
        )

    @once
    def N_V_Rd(self) -> Value:
        N_pl, rho = self.capacity.N_pl_Rd(), self.rho()
        return (
            N_pl
            if rho is None
            else interaction.whole_section_with_shear(self.combined, "N_V_Rd", N_pl, rho, kN)
        )


def bending(load: LoadedCircular, _: Axis) -> Ratio | None:
    return Ratio(load.M_Ed() / load.capacity.M_c_Rd(), "EN 1993-1-1 6.2.5(1) (6.12)") if load.M else None


def shear(load: LoadedCircular, _: Axis) -> Ratio | None:
    if not load.V:
        return None
    if load.T is not None:
        return Ratio(load.V_Ed() / load.V_Rd(), "EN 1993-1-1 6.2.7(9) (6.25)", reduced=True)
    return Ratio(load.V_Ed() / load.V_Rd(), "EN 1993-1-1 6.2.6(1) (6.17)")


def torsion(load: LoadedCircular, _: Axis) -> Ratio | None:
    return None if load.T is None else Ratio(load.T / load.capacity.T_Rd(), "EN 1993-1-1 6.2.7(1) (6.23)")


def bending_and_shear(load: LoadedCircular, _: Axis) -> Ratio | None:
    if not load.M or load.rho() is None:
        return None
    return Ratio(load.M_Ed() / load.M_V_Rd(), "EN 1993-1-1 6.2.8", reduced=True)


def axial_force_and_shear(load: LoadedCircular, _: Axis) -> Ratio | None:
    if load.N is None or (rho := load.rho()) is None:
        return None
    return interaction.linear(load.combined, [load.N / load.N_Rd()], [rho], interaction.AXIAL_AND_SHEAR)


def bending_and_axial_force(load: LoadedCircular, _: Axis) -> Ratio | None:
    if load.N is None or not load.M or not load.is_plastic():
        return None
    n = interaction.axial_ratio(load.combined, "n", load.N, load.N_V_Rd(), interaction.AXIAL)
    M_N = interaction.circular_moment_with_axial_force(load.combined, load.M_V_Rd(), n)
    return Ratio(load.M_Ed() / M_N, "EN 1993-1-1 6.2.9.1(2) (6.31)", reduced=True)


def linear_interaction(load: LoadedCircular, _: Axis) -> Ratio | None:
    if load.N is None or not load.M or load.is_plastic():
        return None
    rhos = [] if (rho := load.rho()) is None else [rho]
    ratios = load.direct_ratios(load.capacity.section_class)
    return interaction.linear(load.combined, ratios, rhos, "EN 1993-1-1 6.2.9.2 (6.42)")


def torsion_and_direct_stress(load: LoadedCircular, _: Axis) -> Ratio | None:
    if load.T is None or (load.N is None and not load.M):
        return None
    chs, sheet = load.capacity, load.sheet.part("members.yield_criterion")
    kappa = interaction.strength_left_by_slight_torsion(sheet, load.T, chs.T_Rd())
    if kappa is None:
        tau = [load.T / chs.T_Rd(), *([load.V_Ed() / chs.V_Rd()] if load.V else [])]
        return interaction.yield_criterion(sheet, load.direct_ratios(3), tau)
    direct = load.direct_ratios(chs.section_class)
    if len(direct) == 2 and load.is_plastic():
        return interaction.circular_with_slight_torsion(direct[0], direct[1], kappa)
    return interaction.with_slight_torsion(direct, kappa)


_SINGLE, _COMBINED = "members.single_actions", "members.interaction"

CIRCULAR = [
    Criterion("bending", _SINGLE, bending),
    Criterion("shear", _SINGLE, shear),
    Criterion("torsion", _SINGLE, torsion),
    Criterion("bending_shear", _COMBINED, bending_and_shear),
    Criterion("axial_shear", _COMBINED, axial_force_and_shear),
    Criterion("bending_axial", _COMBINED, bending_and_axial_force),
    Criterion("linear_interaction", _COMBINED, linear_interaction),
    Criterion("yield_criterion", "members.yield_criterion", torsion_and_direct_stress),
]
