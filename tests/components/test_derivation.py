"""Expected values are from EN 1993-1-1 Annex C, and the tables of EN 1090-2 in the handbook."""

import pytest

from rhsreport.rules.execution.inspection import weld_row
from rhsreport.trace import Sheet
from tests.components.sample import component, said
from tests.support import ROOT, record_of, value

CC1 = {"basis.consequence_class": "CC1"}
CHS = {"item.section": "CHS 323.9x8"}


@pytest.mark.parametrize(
    ("changes", "EXC"),
    [
        (CC1, 1),
        ({}, 2),
        ({"basis.consequence_class": "CC3"}, 3),
        (CC1 | {"basis.loading": "fatigue"}, 2),
        ({"component.loading": "seismic"}, 3),
        ({"basis.consequence_class": "CC3", "basis.loading": "fatigue"}, 3),
        ({"component.consequence_class": "CC1"}, 1),
        (CC1 | {"item.grade": "S420MH"}, 2),
        (CC1 | {"item.grade": {"name": "S355J2H", "fy": "420 MPa"}}, 2),
        (CC1 | {"item.grade": "S420MH", "component.welded": False, "component.welds": None}, 1),
        (CC1 | {"basis.annex": "EN"}, 2),
        (CC1 | {"basis.annex": "EN", "item.grade": "S275J2H"}, 1),
        (CC1 | {"component.site_welded": True}, 2),
        (CC1 | {"component.heat_treated": True}, 2),
        (CC1 | CHS | {"component.profiled_ends": "hand"}, 2),
        (CC1 | CHS | {"component.profiled_ends": "machine"}, 1),
        (CC1 | CHS | {"component.profiled_ends": "machine", "basis.annex": "EN", "item.grade": "S275J2H"}, 2),
        (CC1 | CHS | {"component.profiled_ends": "none"}, 1),
        (CC1 | CHS, 2),
        ({"component.execution_class": "EXC4"}, 4),
        ({"component.execution_class": "EXC1"}, 2),
    ],
)
def test_execution_class(tmp_path, changes, EXC):
    found = component(tmp_path, changes)
    assert (value(found, "EXC"), found.fields["execution_class"].en) == (EXC, f"EXC{EXC}")


@pytest.mark.parametrize(
    ("annex", "EXC", "level", "extents"),
    [
        ("FI", 1, "C", [0, 0, 0, 0, 0, 0, 0]),
        ("EN", 1, "D", [0, 0, 0, 0, 0, 0, 0]),
        ("FI", 2, "C", [10, 0, 10, 5, 5, 0, 0]),
        ("FI", 3, "B", [20, 10, 20, 10, 10, 5, 5]),
        ("FI", 4, "B+", [100, 50, 100, 50, 20, 10, 10]),
    ],
)
def test_weld_quality_and_inspection(tmp_path, annex, EXC, level, extents):
    found = component(
        tmp_path,
        CC1 | {"basis.annex": annex, "item.grade": "S275J2H", "component.execution_class": f"EXC{EXC}"},
    )
    assert f"Quality level {level} " in said(found.specification, "k")
    assert [step.value for step in found.steps if step.symbol == "NDT"] == extents


@pytest.mark.parametrize(
    ("grade", "consequence_class", "document", "toughness"),
    [
        ("S235JRH", "CC3", "2.2", "27 J / +20 °C"),
        ("S275J0H", "CC2", "2.2", "27 J / 0 °C"),
        ("S275J2H", "CC1", "3.1", "27 J / −20 °C"),
        ("S355J0H", "CC1", "2.2", "27 J / 0 °C"),
        ("S355J0H", "CC2", "3.1", "27 J / 0 °C"),
        ("S420MH", "CC1", "3.1", "40 J / −20 °C"),
        ("S355MLH", "CC1", "3.1", "27 J / −50 °C"),
        ("S235", "CC1", "3.1", ""),
    ],
)
def test_inspection_document_and_toughness(tmp_path, grade, consequence_class, document, toughness):
    found = component(tmp_path, {"item.grade": grade, "basis.consequence_class": consequence_class})
    assert f"Inspection document {document} " in said(found.specification, "h")
    assert said(found.performances, "toughness").removeprefix(f"{grade}: ") == toughness


@pytest.mark.parametrize(
    ("years", "grades"),
    [(16, [1, 2, 2, 3, 3]), (15, [1, 1, 1, 2, 2]), (5, [1, 1, 1, 2, 2]), (4, [1, 1, 1, 1, 2])],
)
def test_preparation_grade(tmp_path, years, grades):
    life = {"component.corrosion_protection.life": f"{years} years"}
    assert [
        value(component(tmp_path, life | {"basis.corrosivity": f"C{n}"}), "P") for n in range(1, 6)
    ] == grades


def test_weight(tmp_path):
    """The handbook gives SHS 200x200x8 an area of 5924 mm2, so 46.5 kg/m."""
    tube = {"item.section": "SHS 200x200x8", "component.centre_of_gravity": None}
    alone = component(tmp_path, tube | {"component.additional_mass": None})
    assert (value(alone, "m"), value(alone, "x_G")) == (pytest.approx(6 * 46.5, rel=1e-3), 3000)
    three = component(tmp_path, tube | {"component.items": [{"id": "B1", "count": 3}]})
    assert value(three, "m") == pytest.approx(18 * 46.5 + 18, rel=1e-3)
    assert "centre_of_gravity" in [lack.key for lack in three.missing]


def test_the_weight_of_many_parts(tmp_path):
    items = [
        {"id": n, "kind": "member", "section": "SHS 200x200x8", "grade": "S355J2H", "length": f"{n} m"}
        for n in range(1, 41)
    ]
    found = component(
        tmp_path, {"items": items, "component.items": list(range(1, 41)), "component.method": "1"}
    )
    assert value(found, "m") == pytest.approx(820 * 46.5 + 18, rel=1e-3)


@pytest.mark.parametrize(("U", "row"), [(0.49, "butt_low"), (0.5, "butt_high"), (None, "butt_high")])
def test_a_butt_welds_row(U, row):
    assert weld_row(Sheet(), "butt", 8, 8, U) == row


def test_the_brief_names_the_standards_of_the_calculation():
    record = record_of(ROOT / "cases" / "ce-component.yaml")
    [row] = [row for row in record.components[0].brief if row.key == "standards"]
    assert any("EN 1993-1-1" in entry.text.en and "EN 10219-2" in entry.text.en for entry in row.entries)
    assert "EN 1090-2" in [source.name for source in record.basis.sources]
