"""Against Ongelin and Valkonen, SSAB Domex Tube Rakenneputket (2016).

handbook_members.csv has the values of examples 2.1 to 2.23 under this product's symbols, and
handbook_buckling.csv the buckling resistances of appendix 11.2.
"""

import csv
from itertools import groupby
from pathlib import Path

import pytest

from tests.support import ROOT, check, member, record_of, value

TOLERANCE = 0.005


def rows(name):
    with (Path(__file__).parent / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def example(number):
    return record_of(ROOT / "cases" / "verification" / f"handbook-{number}.yaml").items[0]


@pytest.mark.parametrize(
    "row", rows("handbook_members.csv"), ids=lambda row: f"{row['example']}-{row['symbol']}"
)
def test_example(row):
    record = record_of(ROOT / "cases" / "verification" / f"{row['example']}.yaml")
    [item] = [item for item in record.items if item.id == row["item"]]
    [step] = [step for step in item.steps if step.symbol == row["symbol"]]
    in_published_unit = (
        step.value / {(row["unit"], row["unit"]): 1, ("mm", "m"): 1000}[step.unit, row["unit"]]
    )
    assert in_published_unit == pytest.approx(float(row["value"]), rel=TOLERANCE)


def test_every_example_has_a_final_value():
    checked = {row["example"] for row in rows("handbook_members.csv") if row["final"] == "yes"}
    assert checked == {f"handbook-2.{n}" for n in range(1, 24)}


@pytest.mark.parametrize(("number", "flange"), [("2.7", 2), ("2.8", 3)])
def test_wall_classes(number, flange):
    outcomes = [decision.outcome.en for decision in example(number).decisions]
    assert f"wall `h` in compression: class {flange}" in outcomes
    assert "wall `h` in bending: class 1" in outcomes


@pytest.mark.parametrize(("number", "relation"), [("2.12", ">"), ("2.13", "<=")])
def test_shear_buckling_limit(number, relation):
    [decision] = [decision for decision in example(number).decisions if "6.2.6(6)" in decision.clause]
    assert decision.relations == [relation]
    assert decision.terms[1].value + 3 == pytest.approx(56.86, rel=TOLERANCE)  # the handbook limits h/t


def test_example_2_18_fails_in_bending_though_the_handbook_passes_it():
    item = example("2.18")
    assert check(item, "shear_buckling_interaction_z").status == "pass"
    assert (item.status, item.governing.key) == ("fail", "bending_y")


def test_example_2_19_is_governed_by_shear_and_not_by_its_sum_of_powers():
    item = example("2.19")
    assert (item.status, item.governing.key) == ("pass", "shear_z")
    assert item.utilisation == pytest.approx(500 / 718.2, rel=TOLERANCE)
    assert check(item, "bending_axial_y").utilisation == pytest.approx(55 / 83.8, rel=TOLERANCE)


@pytest.mark.parametrize(
    "column",
    [
        list(group)
        for _, group in groupby(rows("handbook_buckling.csv"), lambda row: (row["section"], row["axis"]))
    ],
    ids=lambda column: f"{column[0]['section']}-{column[0]['axis']}",
)
def test_buckling_table(column):
    for row in column:
        item = member(
            "EN",
            section=row["section"],
            grade=row["grade"],
            fabrication_quality="B",
            buckling_length=f"{row['L_cr_m']} m",
            forces=[{"N": "-1 kN"}],
        )
        N_b_Rd = 1 / check(item, f"buckling_{row['axis']}").utilisation
        assert N_b_Rd == pytest.approx(float(row["N_b_Rd_kN"]), rel=TOLERANCE), row


@pytest.mark.parametrize(
    ("section", "published"),
    [("RHS 300x200x6", 2000), ("RHS 400x200x6", 2067), ("SHS 160x160x5", 1275)],
)
def test_class_4_reduces_every_wall_and_class_3_none(section, published):
    item = member(section=section, grade="S420MH", resistances=["compression"])
    assert value(item, "N_c_Rd") == pytest.approx(published, rel=0.001)
