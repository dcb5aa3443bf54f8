"""Unsafe readings that the model-computed reference exposes, each by one member."""

from tests.independent.test_rare_cases import assert_agrees
from tests.support import member, utilisations


def test_every_wall_of_a_class_4_section_is_reduced_in_the_shear_buckling_interaction():
    assert_agrees(
        "shear_buckling_interaction_z",
        annex="EN",
        section=("RHS", 200, 110, 3),
        grade="S355J2H",
        length=1000,
        forces=[{"name": "A", "N": -130e3, "My": 18e6, "Vz": 150e3}],
    )


def test_a_class_4_chs_with_holes_is_not_verified_by_the_yield_criterion():
    forces = [{"name": "A", "N": "100 kN", "My": "22 kNm"}]
    holes = {"diameter": "29 mm", "count": 2}
    item = member(section="CHS 206.2x3", grade="S420MH", holes=holes, forces=forces)
    assert utilisations(item)["yield_criterion"] is None


def test_shear_and_torsion_together_stay_below_yield_in_a_slender_web():
    forces = [{"name": "A", "Vz": "320 kN", "T": "29 kNm"}]
    item = member(parameters={"gamma_M0": 1.2}, section="RHS 300x100x5", grade="S420MH", forces=forces)
    assert item.status == "fail"
