"""Rare cases that the random comparison seldom meets, and the one that it leaves out."""

import pytest

from tests.independent import reference
from tests.independent.design import OTHER, Design, Forces
from tests.independent.local_buckling import lost_width
from tests.independent.samples import case_keys
from tests.support import member, utilisations


def approximated(keys):
    """The beginnings of the check keys that the random comparison leaves out for this member."""
    d, found = Design(keys), ()
    for f in map(Forces, keys["forces"]):
        for axis in f.bent:
            if neutral_axis_in_corners(d, d.about[axis]):
                found += (f"bending_shear_{axis}", f"shear_buckling_interaction_{OTHER[axis]}")
    return found


def neutral_axis_in_corners(d, tube):
    """Whether the loss of the flange drops the plastic neutral axis below the straight part of the webs."""
    straight = tube.h - 2 * (tube.r_i + tube.t)
    lost = 0 if tube.circular else lost_width(tube.flange, tube.t, d.fy)
    return 2 * straight < lost <= 2 * (tube.h - 2 * tube.t)


def assert_agrees(key, **keys):
    expected = dict(reference.checks(keys))[key]
    assert utilisations(member(**case_keys(keys)))[key] == pytest.approx(expected, rel=1e-9)


def test_an_accidental_situation_reaches_the_moment_beside_a_load():
    assert_agrees(
        "concentrated_load_moment",
        annex="EN",
        parameters={"gamma_M2": 1.1},
        section=("SHS", 150, 150, 6),
        grade="S420MH",
        length=1000,
        holes={"diameter": 22, "count": 2},
        forces=[{"name": "A", "My": 40e6, "situation": "accidental"}],
        concentrated_loads=[{"F": 50e3, "bearing": 100, "end_distance": "far", "combination": "A"}],
    )


def test_a_bow_keeps_its_whole_moment_in_biaxial_lateral_torsional_buckling():
    assert_agrees(
        "biaxial_lateral_torsional",
        annex="FI",
        section=("RHS", 300, 100, 10),
        grade="S355J2H",
        length=12000,
        initial_bow=40,
        forces=[{"name": "A", "N": -50e3, "My": 100e6, "Mz": {"ends": [20e6, -20e6]}}],
    )


def test_straight_webs_are_on_the_safe_side_of_a_neutral_axis_in_the_corners():
    """An approximation, not a fault: the reference follows the rounded outline."""
    keys = {"annex": "EN", "section": ("RHS", 438, 1404, 16), "forming": "hot", "grade": "S460NLH"}
    keys |= {"length": 9000, "forces": [{"name": "A", "My": 1164e6, "Vz": 3515e3}]}
    assert "bending_shear_y" in approximated(keys)
    exact = dict(reference.checks(keys))["bending_shear_y"]
    assert exact < utilisations(member(**case_keys(keys)))["bending_shear_y"] < 1.0001 * exact
