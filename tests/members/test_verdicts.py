"""Never a silent pass, and never a silent default."""

import pytest

from tests.support import check, member, utilisations, value

TIE = {"section": "SHS 100x100x5", "grade": "S355J2H", "forces": [{"N": "1 kN"}]}
HOLES = {"diameter": "18 mm", "count": 2}


def steel(fy, fu):
    return {"grade": {"name": "Own", "fy": f"{fy} MPa", "fu": f"{fu} MPa"}}


@pytest.mark.parametrize(
    ("within", "beyond", "key"),
    [
        (steel(460, 540), steel(461, 540), "steel_scope"),
        (steel(215, 340), steel(214, 340), "steel_scope"),
        (steel(400, 440), steel(400, 439), "steel_scope"),
        ({"section": "SHS 40x40x2"}, {"section": "SHS 40x40x1.9"}, "wall_scope"),
        ({"section": "RHS 1000x100x2"}, {"section": "RHS 100x1001x2"}, "wall_scope"),
        ({"section": "CHS 1000x2"}, {"section": "CHS 1001x2"}, "wall_scope"),
    ],
)
def test_beyond_the_scope_every_number_is_only_indicative(within, beyond, key):
    assert member(**TIE | within).status == "pass"
    item = member(**TIE | beyond)
    assert (item.status, item.governing.key) == ("not-verified", key)
    assert (check(item, "tension").status, check(item, "tension").utilisation < 0.1) == ("not-verified", True)


def test_an_overload_fails_beyond_the_scope_too():
    assert member(**TIE | steel(500, 600) | {"forces": [{"N": "5 MN"}]}).status == "fail"


@pytest.mark.parametrize(
    ("keys", "key", "reason"),
    [
        ({"section": "CHS 100x5", "holes": HOLES, "forces": [{"My": "1 kNm"}]}, "bending", "CHS with holes"),
        (
            {"section": "CHS 400x4", "holes": HOLES, "length": "1 m", "forces": [{"N": "-1 kN"}]},
            "compression",
            "holes",
        ),
        ({"section": "CHS 400x4", "forces": [{"Vz": "1 kN"}]}, "shear", "length"),
        ({"section": "CHS 400x4", "resistances": ["torsion"]}, "resistance", "length"),
        (
            {"section": "CHS 100x5", "concentrated_loads": [{"F": "1 kN", "bearing": "9 mm"}]},
            "concentrated_load",
            "CHS",
        ),
        (
            {"section": "RHS 403x99x2", "concentrated_loads": [{"F": "1 N", "bearing": "9 mm"}]},
            "concentrated_load",
            "slender",
        ),
        ({"concentrated_loads": [{"bearing": "9 mm"}]}, "concentrated_load", "not given"),
        (
            {"section": "SHS 160x160x5", "plastic_hinge": True, "forces": [{"My": "1 kNm"}]},
            "hinge_class",
            "class 1",
        ),
        ({"forces": None, "resistances": ["tension"]}, "design_forces", "no ultimate limit state forces"),
    ],
)
def test_what_the_rules_do_not_cover_is_not_verified(keys, key, reason):
    item = member(**TIE | keys)
    found = check(item, key)
    assert (item.status, found.status, found.utilisation) == ("not-verified", "not-verified", None)
    assert reason in found.reason.en
    assert found.clause


def test_a_member_whose_forces_are_zero_passes_at_zero():
    item = member(**TIE | {"forces": [{"N": "0 kN"}]})
    assert (item.status, item.utilisation) == ("pass", 0)


@pytest.mark.parametrize("section", ["SHS 100x100x5", "RHS 200x100x4", "CHS 100x5", "CHS 400x4"])
@pytest.mark.parametrize("length", ["0 m", "0.1 m", "3 m"])
def test_any_compressed_member_has_the_fixed_steps_and_both_buckling_checks(section, length):
    item = member(section=section, grade="S355J2H", buckling_length=length, forces=[{"N": "-1 N"}])
    assert {"buckling_y", "buckling_z"} <= set(utilisations(item))
    assert {"A", "I_y", "I_z", "W_el_y", "W_pl_y", "I_t", "W_t"} <= {step.symbol for step in item.steps}


def test_every_default_is_among_the_assumptions():
    item = member(
        section="RHS 400x100x6",
        grade="S355",
        length="9 m",
        forces=[{"N": "-9 kN", "My": "9 kNm", "Vz": "9 kN"}],
    )
    symbols = {step.id: step.symbol for step in item.steps}
    defaults = {symbols[assumption.step] for assumption in item.assumptions if assumption.step}
    assert defaults == {"L_cr_y", "L_cr_z", "L_LT", "k", "C_1", "C_my", "C_mLT"}
    told = " ".join(assumption.text.en for assumption in item.assumptions)
    assert all(words in told for words in ("cold-formed", "weakest grade", "`L`/1000", "stiffeners", "fork"))


@pytest.mark.parametrize(
    ("keys", "C_m"),
    [
        ({}, 0.4),
        ({"buckling_length": "2.8 m"}, 0.4),
        ({"buckling_length": "2.7 m"}, 1.0),
        ({"buckling_length": "4.1 m"}, 0.9),
        ({"buckling_length": "4.1 m", "sway": False}, 0.4),
        ({"sway": {"y": True}, "buckling_length": "4 m"}, 0.9),
        ({"sway": {"z": True}, "buckling_length": "4 m"}, 0.4),
    ],
)
def test_a_diagram_counts_only_between_restraints_and_without_sway(keys, C_m):
    forces = [{"N": "-10 kN", "My": {"ends": ["5 kNm", "-5 kNm"]}}]
    assert value(member(**TIE | keys | {"length": "4 m", "forces": forces}), "C_my") == C_m


def test_a_square_section_derives_one_axis():
    item = member(**TIE | {"length": "3 m", "forces": [{"N": "-9 kN", "My": "1 kNm", "Mz": "1 kNm"}]})
    formulas = {step.symbol: step.formula for step in item.steps}
    assert [formulas[symbol] for symbol in ("I_z", "N_b_z_Rd", "M_c_z_Rd")] == ["I_y", "N_b_y_Rd", "M_c_y_Rd"]
