"""Mistakes that the handbook makes, or that its formulas invite. Expected values are model-computed from
published section values: SHS 200x200x8 in S420 has N_pl 2488 kN, M_pl 176.8 kNm and V_pl 718.2 kN."""

import pytest

from tests.support import check, member, utilisations, value

STOCKY = {"section": "SHS 200x200x8", "grade": "S420MH", "buckling_length": "0 m"}


def stocky(**forces):
    return member(**STOCKY, forces=[forces])


def close(expected):
    return pytest.approx(expected, rel=2e-3)


def test_opposing_loads_far_from_the_end_do_not_use_the_misprinted_factor():
    load = {"bearing": "160 mm", "end_distance": "far", "opposing": {"distance": "0 mm"}}
    k_4, k_5 = 1.22 - 0.22 * 420 / 228, 1.06 - 0.06 * 1.5
    assert value(member(**STOCKY, concentrated_loads=[load]), "C_F_2") == close(
        k_4 * k_5 * (21 - 24 / 16.3) * 1.026
    )


@pytest.mark.parametrize(
    ("bow", "Delta_M"), [("L/500", 4.0), ("6 mm", 2.0), ("L/1000", None), ("L/2000", None)]
)
def test_a_bow_above_a_thousandth_adds_a_moment(bow, Delta_M):
    item = member(
        section="SHS 200x200x8", grade="S420MH", length="4 m", initial_bow=bow, forces=[{"N": "-1000 kN"}]
    )
    assert [step.value for step in item.steps if step.symbol == "Delta_M_Ed"] == (
        [close(Delta_M)] if Delta_M else []
    )
    assert (item.utilisation > 1000 / 1751 * 1.01) == bool(Delta_M)


def test_shear_lowers_nothing_up_to_half_its_resistance():
    assert "bending_shear_y" not in utilisations(stocky(My="100 kNm", Vz="1 kN"))
    assert "bending_shear_y" not in utilisations(stocky(My="100 kNm", Vz="359 kN"))
    assert check(stocky(My="100 kNm", Vz="360 kN"), "bending_shear_y").utilisation == close(100 / 176.8)


@pytest.mark.parametrize(
    ("forces", "key"),
    [
        ({"Vz": "720 kN", "My": "1 kNm"}, "bending_shear_y"),
        ({"N": "2490 kN", "My": "1 kNm"}, "bending_axial_y"),
        ({"N": "-2490 kN", "My": "1 kNm", "Mz": "1 kNm"}, "biaxial_bending_axial"),
        ({"T": "200 kNm", "Vz": "1 kN"}, "shear_z"),
    ],
)
def test_an_exhausted_section_fails_before_its_formula_is_used(forces, key):
    found = check(stocky(**forces), key)
    assert (found.status, found.utilisation) == ("fail", 10)
    assert "uses up" in found.reason.en


@pytest.mark.parametrize(("n", "alpha"), [(0.79, 1.66 / (1 - 1.13 * 0.79**2)), (0.81, 6), (0.97, 6)])
def test_the_biaxial_exponent_stays_at_six(n, alpha):
    assert value(stocky(N=f"{2488.2 * n} kN", My="2 kNm", Mz="2 kNm"), "alpha_N") == close(alpha)


def test_torsion_and_bending_cannot_both_take_the_whole_section():
    T_Rd = value(stocky(T="1 kNm"), "T_Rd")
    item = stocky(T=f"{0.8 * T_Rd} kNm", My="120 kNm")
    assert [found.key for found in item.checks if found.status == "fail"] == ["yield_criterion"]
    assert item.utilisation == close((0.8**2 + (120 / (356.6 * 0.42)) ** 2) ** 0.5)


@pytest.mark.parametrize(
    ("share", "expected"),
    [(0.099, 140 / 176.8 / (1 - 0.099**2) ** 0.5), (0.101, (0.101**2 + (140 / 149.8) ** 2) ** 0.5)],
)
def test_a_stray_torque_leaves_the_plastic_resistance(share, expected):
    T_Rd = value(stocky(T="1 kNm"), "T_Rd")
    assert stocky(T=f"{share * T_Rd} kNm", My="140 kNm").utilisation == close(expected)


def test_shear_weakens_the_flanges_of_the_other_moment():
    rho, W_flanges = (2 * 700 / 718.2 - 1) ** 2, 5924 / 2 * (200 - 8) / 2
    item = stocky(Vz="700 kN", Mz="100 kNm")
    assert (item.status, item.governing.key) == ("fail", "sheared_flanges")
    assert item.utilisation == close(100 / ((420.9e3 - rho * W_flanges) * 420e-6))


def test_the_end_section_can_govern_a_beam_column():
    forces = {"N": "-1000 kN", "My": {"ends": ["145 kNm", "-145 kNm"]}}
    item = member(section="SHS 200x200x8", grade="S420MH", length="2 m", forces=[forces])
    assert check(item, "beam_column_y").status == "pass"
    assert (item.status, item.governing.key) == ("fail", "bending_axial_y")


def test_a_higher_grade_can_lower_the_class_and_the_resistance():
    M = {
        grade: member(section="SHS 160x160x5", grade=grade, resistances=["bending_y"])
        for grade in ("S355J2H", "S420MH")
    }
    assert (value(M["S355J2H"], "class_y"), value(M["S420MH"], "class_y")) == (2, 3)
    assert value(M["S420MH"], "M_c_y_Rd") < value(M["S420MH"], "W_pl_y") * 420e-6


@pytest.mark.parametrize(("N", "modulus"), [("-16 kN", 348.2), ("-17 kN", 271.0)])
def test_a_class_4_column_is_elastic_throughout_unless_it_is_in_effect_a_beam(N, modulus):
    """N_cr,z is 416 kN, so the limit is 16.6 kN."""
    keys = {
        "section": "RHS 300x100x5",
        "grade": "S420MH",
        "length": "6 m",
        "lateral_torsional": {"length": "0 m"},
    }
    assert value(member(**keys, forces=[{"N": N, "My": "50 kNm"}]), "m_y") == close(50 / (modulus * 0.42))


def test_a_class_4_chs_keeps_its_whole_strength_in_tension():
    item = member(section="CHS 323.9x5", grade="S420MH", forces=[{"N": "2000 kN"}])
    assert item.utilisation == close(2000 / (5009 * 0.42))


def test_each_direction_has_its_own_wall_in_shear_buckling_even_in_class_2():
    keys = {"section": "RHS 300x100x5", "grade": "S420MH"}
    assert set(utilisations(member(**keys, forces=[{"Vy": "9 kN", "Vz": "9 kN"}]))) == {
        "shear_y",
        "shear_z",
        "shear_buckling_z",
    }


def test_eta_never_raises_the_shear_resistance():
    keys = {"section": "RHS 400x200x8", "grade": "S420MH", "resistances": ["shear_z"]}
    assert value(member("EN", {"eta": 1.2}, **keys), "V_b_z_Rd") == close(1475)


@pytest.mark.parametrize(("reaction", "status"), [(False, "not-verified"), (True, "pass")])
def test_a_buckling_web_needs_stiffeners_or_a_checked_reaction(reaction, status):
    item = member(
        section="RHS 400x200x6",
        grade="S420MH",
        support_stiffeners=False,
        forces=[{"Vz": "50 kN"}],
        concentrated_loads=[{"F": "50 kN", "bearing": "100 mm", "reaction": reaction}],
    )
    assert item.status == status


@pytest.mark.parametrize(("annex", "length", "chi"), [("EN", 5.4, 1), ("EN", 5.5, 0.85), ("FI", 5.5, 0.998)])
def test_the_general_case_jumps_at_its_plateau_and_the_finnish_curves_do_not(annex, length, chi):
    """The handbook's stable length for this tube is 10.9 m at k = 0.5."""
    item = member(
        annex, section="RHS 300x100x5", grade="S420MH", length=f"{length} m", forces=[{"My": "1 kNm"}]
    )
    assert value(item, "chi_LT") == close(chi)


def test_only_a_bar_with_holes_can_fracture():
    assert stocky(N="2400 kN").utilisation == close(2400 / 2488)
    holed = {**STOCKY, "holes": {"diameter": "22 mm", "count": 2}}
    N_u_Rk = 0.9 * (5924 - 2 * 22 * 8) * 0.5
    for annex, situation, gamma in [
        ("FI", "persistent", 1.25),
        ("FI", "accidental", 1.1),
        ("EN", "accidental", 1.25),
    ]:
        item = member(annex, **holed, forces=[{"N": "2000 kN", "situation": situation}])
        assert item.utilisation == close(2000 * gamma / N_u_Rk)
