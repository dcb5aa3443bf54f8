"""Where the product differs from the model-computed reference or from its manual, and looks wrong.

Each test is a strict xfail. When one is mended, drop its mark, and its lines in `disputed` if it has any.
"""

import pytest

from tests.independent import reference
from tests.independent.design import AXES, OTHER, Design, Forces
from tests.independent.local_buckling import lost_width
from tests.independent.samples import case_keys
from tests.independent.stability import Stability
from tests.support import member, utilisations


def finding(reason):
    return pytest.mark.xfail(strict=True, raises=AssertionError, reason=reason)


def disputed(keys):
    """The beginnings of the check keys that the random comparison leaves out for this member."""
    d, found = Design(keys), ()
    stability = Stability(d)
    if d.is_shell and d.holes:
        found += ("yield_criterion",)
    for f in map(Forces, keys["forces"]):
        major = stability.major
        if major and stability.bow_moments(f)[major] and not f.M[major] and stability.chi_LT(major) < 1:
            found += ("beam_column",)
        for axis in AXES:
            reduced_flange = lost_width(d.about[axis].flange, d.tube.t, d.fy)
            if f.bent == [axis] and reduced_flange and d.class_M[axis] < 4 and d.class_under(f) == 4:
                found += (f"shear_buckling_interaction_{OTHER[axis]}",)
    return found


def assert_agrees(key, **keys):
    expected = dict(reference.checks(keys))[key]
    assert utilisations(member(**case_keys(keys)))[key] == pytest.approx(expected, rel=1e-9)


@finding("EN 1993-1-5 7.1 holds N against the gross flanges, so N and V both come near 100 % unchecked")
def test_compression_beyond_the_effective_flanges_interacts_with_shear_buckling():
    """The effective flanges carry 501 kN. A moment of 1 Nm about z turns the pass into 1.75."""
    forces = [{"name": "A", "N": "-900 kN", "Vz": "370 kN"}]
    item = member(section="SHS 400x400x4", grade="S355J2H", length="1 m", forces=forces)
    assert "shear_buckling_interaction_z" in utilisations(item)


@finding("a bow's moment about the major axis meets chi_LT and Table B.2 only if a load bends that axis too")
def test_the_moment_of_a_bow_meets_lateral_torsional_buckling():
    assert_agrees(
        "beam_column_y",
        annex="FI",
        section=("RHS", 300, 100, 10),
        grade="S355J2H",
        length=15000,
        buckling_length={"y": 15000, "z": 3000},
        initial_bow=50,
        forces=[{"name": "A", "N": -405e3}],
    )


@finding("a class 3 flange stays whole in M_f,Rd and M_pl,Rd though the section is class 4 under N and M")
def test_every_wall_of_a_class_4_section_is_reduced_in_the_shear_buckling_interaction():
    assert_agrees(
        "shear_buckling_interaction_z",
        annex="EN",
        section=("RHS", 200, 110, 3),
        grade="S355J2H",
        length=1000,
        forces=[{"name": "A", "N": -130e3, "My": 18e6, "Vz": 150e3}],
    )


@finding("the yield criterion of a class 4 CHS ignores its holes, and passes")
def test_a_class_4_chs_with_holes_is_not_verified_by_the_yield_criterion():
    forces = [{"name": "A", "N": "100 kN", "My": "22 kNm"}]
    holes = {"diameter": "29 mm", "count": 2}
    item = member(section="CHS 206.2x3", grade="S420MH", holes=holes, forces=forces)
    assert utilisations(item)["yield_criterion"] is None


@finding("(6.28) is left to the buckling check, which does not cover it when gamma_M0 > gamma_M1")
def test_shear_and_torsion_together_stay_below_yield_in_a_slender_web():
    forces = [{"name": "A", "Vz": "320 kN", "T": "29 kNm"}]
    item = member(parameters={"gamma_M0": 1.2}, section="RHS 300x100x5", grade="S420MH", forces=forces)
    assert item.status == "fail"
