"""An RHS or SHS under one combination: what each action leaves of the resistance to the others."""

from rhsreport.kinds.member.loaded import Loaded
from rhsreport.kinds.member.rectangular import Rectangular
from rhsreport.rules.members import classification, interaction, shear_buckling
from rhsreport.trace import OTHER, Axis, Value, once


class LoadedRectangular(Loaded[Rectangular]):
    @once
    def section_class(self) -> int:
        """Tension is given no credit, and what is not class 1 or 2 is classed by uniform compression."""
        rhs, sheet = self.capacity, self.sheet.part("members.combined_class")
        if not self.M:
            return rhs.compression_class() if self.compressed else 1
        if len(self.M) == 2:
            section_class = rhs.compression_class()
            sheet.remark("biaxial_class", "SSAB 2.3", section_class=section_class)
            return section_class
        [axis] = self.M
        if self.N is None or not self.compressed or rhs.bending_class(axis) == rhs.compression_class():
            return rhs.bending_class(axis)
        c, t, steel = rhs.c(axis), rhs.tube.t, rhs.steel
        web = classification.wall_in_bending_and_compression(
            sheet.about(axis), c, t, steel.epsilon, self.N, steel.f_y, steel.gamma_M0
        )
        flange = rhs.compressed_wall_class(OTHER[axis])
        return classification.section_class(sheet, "class_NM", flange, web or rhs.compressed_wall_class(axis))

    def is_plastic(self) -> bool:
        """Whether the plastic interaction formulas apply. They are not for sections with holes."""
        return self.capacity.member.holes is None and self.section_class() <= 2

    def direct_ratios(self, section_class: int) -> list[Value]:
        """The terms of N / N_Rd + M_y / M_y,Rd + M_z / M_z,Rd."""
        ratios = [] if self.N is None else [self.N / self.N_Rd()]
        return ratios + [
            M / self.capacity.M_Rd(axis, section_class, self.accidental) for axis, M in self.M.items()
        ]

    # Shear

    @once
    def V_pl_Rd(self, axis: Axis) -> Value:
        rhs = self.capacity
        if self.T is None:
            return rhs.V_pl_Rd(axis)
        sheet = self.single.about(axis)
        return interaction.shear_left_by_torsion(
            sheet, "V_pl_T_{z}_Rd", rhs.V_pl_Rd(axis), self.T, rhs.T_pl_Rd()
        )

    @once
    def V_with_torsion(self, axis: Axis) -> Value | None:
        if self.T is None:
            return self.V.get(axis)
        W_t, A_v = self.capacity.tube.W_t, self.capacity.A_v(axis)
        return shear_buckling.shear_with_torsion(self.single.about(axis), self.V.get(axis), self.T, W_t, A_v)

    @once
    def eta_3(self, axis: Axis) -> Value | None:
        """The shear ratio of EN 1993-1-5 7.1, or None while it is at most a half."""
        if (V_Ed := self.V_with_torsion(axis)) is None:
            return None
        V_b = self.capacity.V_b_Rd(axis)
        V_Rd = self.capacity.V_pl_Rd(axis) if V_b is None else V_b
        return shear_buckling.shear_ratio(self.combined.about(axis), V_Ed, V_Rd)

    @once
    def rho(self, axis: Axis) -> Value | None:
        """For stocky walls only; slender ones go by EN 1993-1-5."""
        if axis not in self.V or self.capacity.chi_w(axis) is not None:
            return None
        return interaction.shear_reduction(
            self.single.about(axis), "rho_{z}", self.V[axis], self.V_pl_Rd(axis)
        )

    @once
    def rhos(self) -> dict[Axis, Value]:
        return {axis: rho for axis in self.V if (rho := self.rho(axis)) is not None}

    # Class 1 and 2

    @once
    def M_V_Rd(self, axis: Axis) -> Value:
        rhs = self.capacity
        if (rho := self.rho(axis)) is None:
            return rhs.M_c_Rd(axis)
        sheet = self.combined.about(axis)
        if rhs.bending_class(axis) == 4 and rhs.strip(OTHER[axis]) is not None:
            M_f, M_pl = rhs.plastic_moments(axis, True)
            return interaction.moment_with_shear_and_buckled_flange(sheet, rho, M_f, M_pl, rhs.M_c_Rd(axis))
        return interaction.moment_with_shear(
            sheet, rhs.tube, axis, rhs.steel, rho, rhs.A_v(axis), rhs.M_c_Rd(axis)
        )

    @once
    def n(self) -> Value:
        assert self.N is not None
        return interaction.axial_ratio(self.combined, "n", self.N, self.capacity.N_pl_Rd(), interaction.AXIAL)

    @once
    def n_and_M_N_Rd(self, axis: Axis) -> tuple[Value, Value]:
        assert self.N is not None
        rhs, sheet = self.capacity, self.combined.about(axis)
        M_V, A_w, A = self.M_V_Rd(axis), rhs.A_w(axis), rhs.tube.A
        if (rho := self.rho(axis)) is not None:
            return interaction.moment_with_axial_force_and_shear(sheet, M_V, self.N, rho, A_w, A, rhs.steel)
        return self.n(), interaction.moment_with_axial_force(sheet, "M_N_{y}_Rd", M_V, self.n(), A_w, A)

    @once
    def A_and_N_V_Rd(self) -> tuple[Value, Value]:
        rhs, rhos = self.capacity, self.rhos()
        A_w = {axis: rhs.A_w(axis) for axis in rhos}
        return interaction.area_left_by_shear(self.combined, rhs.tube.A, rhos, A_w, rhs.steel)
