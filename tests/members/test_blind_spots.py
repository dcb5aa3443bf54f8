"""Members that a careless reading of the rules would pass. Each is beside a twin that differs by next to
nothing, or by an input that should not help, so the expected verdict needs no number of ours."""

import pytest
from pydantic import ValidationError

from tests.support import member, member_model

SLENDER = {"section": "SHS 300x300x5", "grade": "S420MH", "length": "1 m"}
DEEP = {"section": "RHS 300x100x8", "grade": "S355J2H"}
COLUMN = {"section": "SHS 150x150x6", "grade": "S355J2H"}
UNSTIFFENED = {"section": "RHS 400x200x6", "grade": "S420MH", "support_stiffeners": False}


@pytest.mark.parametrize(
    ("keys", "forces", "trifle"),
    [
        (SLENDER, {"N": "-1150 kN", "Vz": "620 kN"}, {"Mz": "1 Nm"}),
        (SLENDER, {"N": "-700 kN", "Vz": "620 kN"}, {"My": "1 Nm"}),
        (SLENDER, {"N": "-700 kN", "T": "180 kNm"}, {"My": "1 Nm"}),
        (SLENDER, {"N": "1190 kN", "Vy": "660 kN", "Vz": "660 kN"}, {"My": "1 Nm"}),
        ({**SLENDER, "section": "RHS 80x60x2.5"}, {"N": "-69.5 kN", "Vy": "66.9 kN"}, {"My": "1 Nm"}),
        (
            {**DEEP, "section": "RHS 200x100x8.8", "length": "8 m", "buckling_length": {"z": "0.8 m"}},
            {"My": "66 kNm", "Mz": "25.8 kNm"},
            {"N": "-1 N"},
        ),
        (
            {
                **DEEP,
                "section": "RHS 300x100x10",
                "length": "15 m",
                "buckling_length": {"z": "3 m"},
                "initial_bow": "L/300",
            },
            {"N": "-405 kN"},
            {"My": "1 Nm"},
        ),
    ],
)
def test_a_trifle_does_not_decide_a_failure(keys, forces, trifle):
    assert member(**keys, forces=[forces]).status == member(**keys, forces=[forces | trifle]).status == "fail"


@pytest.mark.parametrize(
    ("section", "forces"),
    [
        ("SHS 150x150x8", {"My": "50 kNm", "Mz": "45 kNm"}),
        ("SHS 150x150x8", {"N": "700 kN", "My": "55 kNm"}),
        ("SHS 180x180x5", {"My": "65 kNm", "Vz": "165 kN"}),
        ("CHS 168.3x8", {"N": "700 kN", "My": "45 kNm"}),
    ],
)
def test_a_stray_torque_fails_nothing(section, forces):
    plain, twisted = (
        member(section=section, grade="S355J2H", forces=[forces | T]) for T in ({}, {"T": "10 Nm"})
    )
    assert plain.utilisation > 0.8
    assert (plain.status, twisted.status) == ("pass", "pass")


@pytest.mark.parametrize(
    ("keys", "length"),
    [
        (
            {
                **DEEP,
                "buckling_length": {"y": "12 m", "z": "2 m"},
                "forces": [{"N": "-10 kN", "My": "175 kNm"}],
            },
            "12 m",
        ),
        (
            {
                **COLUMN,
                "buckling_length": "8 m",
                "forces": [{"N": "-200 kN", "My": {"ends": ["19 kNm", "0 kNm"]}}],
            },
            "4 m",
        ),
    ],
)
def test_leaving_out_the_length_is_no_help(keys, length):
    assert member(**keys).utilisation == member(**keys, length=length).utilisation > 1


def test_a_sway_column_needs_its_buckling_length():
    with pytest.raises(ValidationError, match="sway mode about y needs its `buckling_length`"):
        member_model(**COLUMN, length="4 m", sway={"y": True}, forces=[{"N": "-1 kN"}])


@pytest.mark.parametrize(
    ("lateral_torsional", "fitting", "unfitting"),
    [
        ({"end_moment_ratio": -0.5}, {"ends": ["-6 kNm", "10 kNm"]}, {"ends": ["-4 kNm", "10 kNm"]}),
        ({"end_moment_ratio": 0}, {"ends": ["10 kNm", "0 kNm"]}, {"span": "10 kNm"}),
        ({"loading": "point"}, {"span": "10 kNm", "load": "point"}, {"span": "10 kNm"}),
        (
            {"loading": "uniform"},
            {"ends": ["-1 kNm", "0 kNm"], "span": "9 kNm"},
            {"ends": ["1 kNm", "0 kNm"], "span": "9 kNm"},
        ),
        (
            {"loading": "uniform-fixed-ends"},
            {"ends": ["-8 kNm", "-8 kNm"], "span": "4 kNm"},
            {"span": "4 kNm"},
        ),
    ],
)
def test_the_lateral_torsional_loading_must_fit_the_diagram(lateral_torsional, fitting, unfitting):
    keys = {**DEEP, "length": "12 m", "lateral_torsional": lateral_torsional}
    assert member(**keys, forces=[{"My": fitting}]).status == "pass"
    with pytest.raises(ValidationError, match="diagram of '1' is not the one"):
        member_model(**keys, forces=[{"My": unfitting}])


@pytest.mark.parametrize(
    "keys",
    [
        {
            **UNSTIFFENED,
            "forces": [{"Vz": "50 kN"}],
            "concentrated_loads": [{"F": "49 kN", "bearing": "99 mm", "reaction": True}],
        },
        {**UNSTIFFENED, "forces": [{"T": "1 kNm"}]},
        {**COLUMN, "holes": {"diameter": "60 mm", "count": 4, "filled": False}, "forces": [{"T": "1 kNm"}]},
        {
            **COLUMN,
            "holes": {"diameter": "22 mm", "count": 2},
            "plastic_hinge": True,
            "forces": [{"My": "1 kNm"}],
        },
    ],
)
def test_an_unmet_premise_is_not_verified(keys):
    assert member(**keys).status == "not-verified"


def test_an_opposing_load_is_no_help():
    load = {"F": "290 kN", "bearing": "50 mm", "end_distance": "far"}
    keys = {"section": "SHS 200x200x5", "grade": "S355J2H", "forces": [{"N": "1 N"}]}
    alone, opposed = (
        member(**keys, concentrated_loads=[load | more])
        for more in ({}, {"opposing": {"distance": "250 mm"}})
    )
    assert opposed.utilisation == alone.utilisation > 1


def test_a_buckled_flange_does_not_make_up_for_sheared_webs():
    keys = {"section": "RHS 200x400x6", "grade": "S420MH"}
    assert member(**keys, forces=[{"My": "144 kNm"}, {"Vz": "560 kN"}]).status == "pass"
    assert member(**keys, forces=[{"My": "144 kNm", "Vz": "560 kN"}]).status == "fail"


def test_a_zigzag_of_holes_weakens_bending_too():
    holes = {"diameter": "22 mm", "count": 2, "per_flange": 1, "per_web": 0}
    zigzag = {"staggered": {"count": 4, "diagonals": 2, "s": "20 mm", "p": "80 mm"}}
    statuses = [
        member(**COLUMN, holes=holes | more, forces=[{"My": "54 kNm"}]).status for more in ({}, zigzag)
    ]
    assert statuses == ["pass", "fail"]


def test_a_raised_gamma_m1_reaches_a_class_4_chs():
    keys = {"section": "CHS 323.9x5", "grade": "S420MH", "length": "4 m", "forces": [{"N": "-1413 kN"}]}
    assert member("EN", {"gamma_M1": 1.3}, **keys).utilisation == pytest.approx(
        1.3 / 1.1, rel=1e-3
    )  # example 2.5
