"""Gross section properties from the nominal dimensions, by the formulas of the product standards."""

from dataclasses import dataclass

from rhsreport.steel.sections import Section
from rhsreport.trace import AXES, OTHER, Axis, Sheet, Value, pi
from rhsreport.units import ONE, mm, mm2, mm3, mm4

DENSITY = 7850.0  # kg/m3

_RECTANGULAR = {"cold": "EN 10219-2 B.3", "hot": "EN 10210-2 A.3"}
_CIRCULAR = {"cold": "EN 10219-2 B.2", "hot": "EN 10210-2 A.2"}


@dataclass(frozen=True, slots=True)
class Tube:
    """A section's dimensions and properties as values of a sheet."""

    section: Section
    depth: dict[Axis, Value]  # across the axis: h for y, b for z
    t: Value
    r_i: Value
    A: Value
    I: dict[Axis, Value]
    W_el: dict[Axis, Value]
    W_pl: dict[Axis, Value]
    I_t: Value
    W_t: Value

    @property
    def d(self) -> Value:
        return self.depth["y"]

    def sides(self, axis: Axis) -> tuple[Value, Value]:
        """Depth and width for bending about the axis."""
        return self.depth[axis], self.depth[OTHER[axis]]


def tube_properties(sheet: Sheet, section: Section) -> Tube:
    return _circular(sheet, section) if section.is_round else _rectangular(sheet, section)


def _rectangular(sheet: Sheet, section: Section) -> Tube:
    inputs = sheet.part("steel.inputs")
    h = inputs.given("h", section.h, mm)
    b = inputs.given("b", section.b, mm)
    t = inputs.given("t", section.t, mm)

    sheet = sheet.part("steel.properties")
    clause = _RECTANGULAR[section.forming]
    let = sheet.under(clause)
    outer, inner = section.radius_factors
    r_o = sheet.let("r_o", outer * t, mm, clause, label=f"r_o_{outer:g}t".replace(".", "_"))
    r_i = let("r_i", t if inner == 1 else inner * t, mm)
    A = let("A", 2 * t * (b + h - 2 * t) - (4 - pi) * (r_o**2 - r_i**2), mm2)

    # Rounding takes a spandrel of area A_o off each outer corner, and adds one of A_i to each inner.
    A_o = let("A_o", (1 - pi / 4) * r_o**2, mm2)
    A_i = let("A_i", (1 - pi / 4) * r_i**2, mm2)
    xi = let("xi", (10 - 3 * pi) / (12 - 3 * pi), ONE)
    j = let("j", (16 - 3 * pi) / 48 - 1 / (36 - 9 * pi), ONE)

    def bending(sheet: Sheet, h: Value, b: Value) -> tuple[Value, Value, Value]:
        let = sheet.under(clause)
        z_o = let("{z}_o", h / 2 - xi * r_o, mm)
        z_i = let("{z}_i", h / 2 - t - xi * r_i, mm)
        sharp = (b * h**3 - (b - 2 * t) * (h - 2 * t) ** 3) / 12
        I = let("I_{y}", sharp - 4 * (j * r_o**4 + A_o * z_o**2) + 4 * (j * r_i**4 + A_i * z_i**2), mm4)
        W_el = let("W_el_{y}", 2 * I / h, mm3)
        sharp = (b * h**2 - (b - 2 * t) * (h - 2 * t) ** 2) / 4
        return I, W_el, let("W_pl_{y}", sharp - 4 * A_o * z_o + 4 * A_i * z_i, mm3)

    about_y = bending(sheet, h, b)
    about_z = _by_symmetry(sheet, *about_y) if section.is_symmetric else bending(sheet.about("z"), b, h)

    r_c = let("r_c", (r_o + r_i) / 2, mm)
    p = let("p", 2 * (b + h - 2 * t) - 2 * r_c * (4 - pi), mm)
    A_h = let("A_h", (b - t) * (h - t) - r_c**2 * (4 - pi), mm2)
    K = let("K", 2 * A_h * t / p, mm2)
    I_t = let("I_t", t**3 * p / 3 + 2 * K * A_h, mm4)
    W_t = let("W_t", I_t / (t + K / t), mm3)
    I, W_el, W_pl = _by_axis(about_y, about_z)
    return Tube(section, {"y": h, "z": b}, t, r_i, A, I, W_el, W_pl, I_t, W_t)


def _circular(sheet: Sheet, section: Section) -> Tube:
    inputs = sheet.part("steel.inputs")
    d = inputs.given("d", section.h, mm)
    t = inputs.given("t", section.t, mm)

    sheet = sheet.part("steel.properties")
    let = sheet.under(_CIRCULAR[section.forming])
    d_i = let("d_i", d - 2 * t, mm)
    A = let("A", pi * (d**2 - d_i**2) / 4, mm2)
    I_y = let("I_{y}", pi * (d**4 - d_i**4) / 64, mm4)
    W_el_y = let("W_el_{y}", 2 * I_y / d, mm3)
    W_pl_y = let("W_pl_{y}", (d**3 - d_i**3) / 6, mm3)
    I, W_el, W_pl = _by_axis((I_y, W_el_y, W_pl_y), _by_symmetry(sheet, I_y, W_el_y, W_pl_y))
    I_t = let("I_t", 2 * I_y, mm4)
    W_t = let("W_t", 2 * W_el_y, mm3)
    return Tube(section, {"y": d, "z": d}, t, d_i / 2, A, I, W_el, W_pl, I_t, W_t)


def _by_symmetry(sheet: Sheet, I: Value, W_el: Value, W_pl: Value) -> tuple[Value, Value, Value]:
    same = sheet.about("z").same
    return same("I_{y}", I), same("W_el_{y}", W_el), same("W_pl_{y}", W_pl)


def _by_axis(about_y: tuple[Value, ...], about_z: tuple[Value, ...]) -> list[dict[Axis, Value]]:
    return [dict(zip(AXES, pair, strict=True)) for pair in zip(about_y, about_z, strict=True)]
