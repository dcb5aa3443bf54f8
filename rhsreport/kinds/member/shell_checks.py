"""The cross-section criteria of a class 4 CHS, which are written in stresses."""

from rhsreport.kinds.member.circular import Shell
from rhsreport.kinds.member.circular_checks import LoadedCircular, bending
from rhsreport.rules.members import shell
from rhsreport.trace import Axis, Ratio, Value, once, sqrt, total
from rhsreport.trace.criteria import Criterion
from rhsreport.units import MPa

STRESSES = "SSAB 2.9.2"


class LoadedShell(LoadedCircular):
    capacity: Shell

    def _direct_stresses(self) -> list[Value]:
        tube = self.capacity.tube
        stresses = [] if self.N is None else [self.N / tube.A]
        return [*stresses, self.M_Ed() / tube.W_el["y"]] if self.M else stresses

    @once
    def sigma_max(self) -> Value:
        """The largest direct stress, of either sign."""
        return self.combined.let("sigma_max_Ed", total(self._direct_stresses()), MPa, STRESSES)

    @once
    def sigma_x(self) -> Value | None:
        """The largest compression. None where there is none."""
        if not self.compressed and not self.M:
            return None
        if self.compressed or self.N is None:
            return self.sigma_max()
        from_N, from_M = self._direct_stresses()
        if self.combined.holds(
            from_M <= from_N, STRESSES, "shell_all_in_tension", "shell_in_compression", MPa
        ):
            return None
        return self.combined.let("sigma_x_Ed", from_M - from_N, MPa, STRESSES)

    @once
    def tau(self) -> Value | None:
        stresses = [self.V_Ed() / self.capacity.A_v()] if self.V else []
        if self.T is not None:
            stresses.append(self.T / self.capacity.tube.W_t)
        return self.combined.let("tau_Ed", total(stresses), MPa, STRESSES) if stresses else None


def shear(load: LoadedShell, _: Axis) -> Ratio | None:
    return Ratio(load.V_Ed() / load.capacity.V_Rd(), "EN 1993-1-6 8.5.3 (8.18)") if load.V else None


def torsion(load: LoadedShell, _: Axis) -> Ratio | None:
    return None if load.T is None else Ratio(load.T / load.capacity.T_Rd(), "EN 1993-1-6 8.5.3 (8.18)")


def direct_stress(load: LoadedShell, _: Axis) -> Ratio | None:
    if load.N is None or not load.M or (sigma := load.sigma_x()) is None:
        return None
    return Ratio(sigma / load.capacity.meridional().design, "EN 1993-1-6 8.5.3 (8.18)")


def shear_stress(load: LoadedShell, _: Axis) -> Ratio | None:
    if not load.V or load.T is None or (tau := load.tau()) is None:
        return None
    return Ratio(tau / load.capacity.shear().design, "EN 1993-1-6 8.5.3 (8.18)")


def buckling_interaction(load: LoadedShell, _: Axis) -> Ratio | None:
    if (not load.V and load.T is None) or (sigma := load.sigma_x()) is None or (tau := load.tau()) is None:
        return None
    return shell.interaction(load.combined, sigma, tau, load.capacity.meridional(), load.capacity.shear())


def yielding(load: LoadedShell, _: Axis) -> Ratio | None:
    """Buckling covers only the compressed side."""
    sheared, pulled = load.T is not None or bool(load.V), load.N is not None and not load.compressed
    if not (sheared and (load.N is not None or load.M)) and not (pulled and load.M):
        return None
    load.capacity.require_no_holes()
    steel, sigma, tau = load.capacity.steel, load.sigma_max(), load.tau()
    sigma_eq = sigma if tau is None else sqrt(sigma**2 + 3 * tau**2)
    return Ratio(sigma_eq / (steel.f_y / steel.gamma_M0), "EN 1993-1-1 6.2.1(5) (6.1)")


_SINGLE, _COMBINED = "members.single_actions", "members.interaction"

SHELL: list[Criterion[LoadedShell]] = [
    Criterion("bending", _SINGLE, bending),
    Criterion("shear", _SINGLE, shear),
    Criterion("torsion", _SINGLE, torsion),
    Criterion("shell_direct_stress", _COMBINED, direct_stress),
    Criterion("shell_shear_stress", _COMBINED, shear_stress),
    Criterion("shell_interaction", _COMBINED, buckling_interaction),
    Criterion("yield_criterion", _COMBINED, yielding),
]
