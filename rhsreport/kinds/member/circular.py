"""What a CHS can carry: as a beam section in class 1 to 3, and as a shell in class 4."""

from rhsreport.kinds.member.capacity import Capacity
from rhsreport.kinds.member.model import Member
from rhsreport.rules.members import classification, cross_section, shell
from rhsreport.steel.material import Steel
from rhsreport.steel.properties import Tube
from rhsreport.trace import Axis, NotVerified, Sheet, Value, once, pi
from rhsreport.units import ONE, kN, kNm, mm, mm2


def circular_capacity(sheet: Sheet, member: Member, tube: Tube, steel: Steel) -> "Circular":
    """The class of a CHS is the same under any stress, and decides which rules apply."""
    classes = sheet.part("members.classification")
    wall_class = classification.circular(classes, tube.d, tube.t, steel.epsilon)
    section_class = classification.section_class(classes, "class_d", wall_class)
    return (Shell if section_class == 4 else Circular)(sheet, member, tube, steel, section_class)


class Circular(Capacity):
    def __init__(self, sheet: Sheet, member: Member, tube: Tube, steel: Steel, section_class: int) -> None:
        super().__init__(sheet, member, tube, steel)
        self.section_class = section_class

    def compression_class(self) -> int:
        return self.section_class

    def bending_class(self, axis: Axis) -> int:
        return self.section_class

    def M_c_Rd(self, axis: Axis = "y", accidental: bool = False) -> Value:
        return self.M_Rd(self.section_class)

    def M_Rd(self, section_class: int) -> Value:
        if self.member.holes is not None:
            raise NotVerified("holes_in_bent_chs", "EN 1993-1-1 6.2.5(4)")
        return self._M_Rd(max(section_class, 2))

    @once
    def _M_Rd(self, section_class: int) -> Value:
        symbol = "M_c_Rd" if section_class == max(self.section_class, 2) else "M_el_Rd"
        return cross_section.bending(
            self.section_sheet, symbol, self.W("y", section_class), self.steel, section_class
        )

    def V_Rd(self, axis: Axis = "y") -> Value:
        return self._V_Rd()

    @once
    def _V_Rd(self) -> Value:
        A_v = cross_section.shear_area(self.section_sheet, self.tube, "y")
        if self.member.holes is not None:
            d_0, n = self.hole_size()
            A_v = self.section_sheet.let("A_v_net", A_v - n * d_0 * self.tube.t, mm2, "SSAB 2.7.1.1 (2.78)")
        return cross_section.plastic_shear(self.section_sheet, "V_pl_Rd", A_v, self.steel)

    @once
    def T_Rd(self) -> Value:
        self.require_closed_walls()
        return cross_section.torsion(self.section_sheet, self.tube.W_t, self.steel)


class Shell(Circular):
    """In pure tension it keeps A f_y. As a column it has chi_x f_y for strength, as the handbook proposes."""

    def require_no_holes(self) -> None:
        if self.member.holes is not None:
            raise NotVerified("holes_in_shell", "EN 1993-1-6 D.1")

    @once
    def _geometry(self) -> tuple[Value, shell.Quality]:
        """The radius of the middle surface, and the fabrication quality class."""
        self.require_no_holes()
        sheet, d, t = self.sheet.part("members.shell"), self.tube.d, self.tube.t
        r = sheet.let("r", (d - t) / 2, mm, "EN 1993-1-6 D.1.1")
        if (quality := self.member.fabrication_quality) is None:
            quality = shell.delivered_quality(sheet, d, t)
        shell.out_of_roundness(sheet, d, t, quality)
        sheet.assume("shell_quality", "EN 1993-1-6 8.4", quality=quality)
        sheet.assume("shell_ends", "EN 1993-1-6 D.1")
        return r, quality

    @once
    def _omega(self) -> Value:
        assert self.L is not None
        return shell.length_parameter(
            self.sheet.part("members.shell"), self.L, self._geometry()[0], self.tube.t
        )

    @once
    def meridional(self) -> shell.Strength:
        sheet, (r, quality), t = self.sheet.part("members.shell_meridional"), self._geometry(), self.tube.t
        if self.member.shell_ends is None:
            C_x = sheet.default("C_x", 0.6, ONE, shell.MERIDIONAL)
        else:
            C_x = shell.meridional_length_factor(sheet, self._omega(), r, t, self.member.shell_ends)
        return shell.meridional_strength(sheet, r, t, C_x, quality, self.steel)

    @once
    def shear(self) -> shell.Strength:
        if self.L is None:
            raise NotVerified("shell_needs_length", shell.SHEAR)
        sheet, (r, quality), t = self.sheet.part("members.shell_shear"), self._geometry(), self.tube.t
        if self.member.shell_ends is None:
            C_tau = sheet.default("C_tau", 1.0, ONE, shell.SHEAR)
        else:
            C_tau = shell.shear_length_factor(sheet, self._omega(), r, t)
        return shell.shear_strength(sheet, r, t, self.L, C_tau, quality, self.steel)

    def compressive_strength(self) -> Value:
        return self.meridional().characteristic

    def gamma_M1(self) -> Value:
        """A gamma_M1 that the case has raised holds for this column as for any other."""
        return self.steel.parameter(max("gamma_M1_shell", "gamma_M1", key=self.steel.annex.value))

    @once
    def N_c_Rd(self) -> Value:
        return self.section_sheet.let("N_c_Rd", self.tube.A * self.meridional().design, kN, "SSAB 2.5.2.2")

    @once
    def _M_Rd(self, section_class: int) -> Value:
        return self.section_sheet.let(
            "M_c_Rd", self.tube.W_el["y"] * self.meridional().design, kNm, "SSAB 2.6.3"
        )

    @once
    def A_v(self) -> Value:
        """The elastic shear area, half the section."""
        return self.section_sheet.let("A_v", pi * self._geometry()[0] * self.tube.t, mm2, "SSAB 2.7.2.2")

    @once
    def _V_Rd(self) -> Value:
        return self.section_sheet.let("V_b_Rd", self.A_v() * self.shear().design, kN, "SSAB 2.7.2.2")

    @once
    def T_Rd(self) -> Value:
        return self.section_sheet.let("T_b_Rd", self.tube.W_t * self.shear().design, kNm, "SSAB 2.8.2.2")
