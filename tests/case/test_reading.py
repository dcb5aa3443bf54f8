import json

import pytest
import yaml

import rhsreport

UTILISATION = pytest.approx(1000 / 1036, rel=1e-3)  # handbook example 2.3


def item_of(path):
    return rhsreport.check(rhsreport.load_case(path)).items[0]


@pytest.mark.parametrize(
    "change",
    [
        ("length: 4 m", "length: 4,0 m"),
        ("length: 4 m", "buckling_length: {y: 4,0 m, z: 3,5 m}"),
        ("length: 4 m", "buckling_length: {y: 4,0 m,z: 4000 mm}"),
        ("-1000 kN", "−1 000 kN"),
        ("-1000 kN", "-1000,0 kN"),
        ("S420MH", "{name: Own, fy: 420 N/mm2, fu: 500 MPa}"),
        ("format", "\ufeffformat"),
        ("\n", "\r\n"),
    ],
)
def test_spellings_give_the_same_result(case_file, change):
    assert item_of(case_file(("Test", "Väinämöinen"), change)).utilisation == UTILISATION


def test_decimal_commas_in_a_list(case_file):
    item = item_of(case_file(("N: -1000 kN", "My: {ends: [-12,5 kNm, 3,25 kNm]}")))
    assert item.tables[1].rows == [["ULS1", "y", None, -12.5, None, 3.25]]


@pytest.mark.parametrize("text", ["010", "NO", "1:6", "1e3", "1.10", "true", "2026-01-01"])
def test_text_stays_as_typed(case_file, text):
    assert item_of(case_file(("C1", text))).id == text


def test_json_with_tabs_and_escapes(case_file, tmp_path):
    case = yaml.safe_load(case_file().read_text())
    case["items"][0]["id"] = "Ä😀\\ud83d"
    (tmp_path / "case.json").write_text(json.dumps(case, indent="\t"))
    item = item_of(tmp_path / "case.json")
    assert (item.id, item.utilisation) == ("Ä😀\\ud83d", UTILISATION)


def test_anchors_and_merges(case_file):
    path = case_file(("- id: C1", "- &column\n    id: C1"))
    path.write_text(path.read_text() + "  - {<<: *column, id: C2, length: 1 m}\n")
    first, second = rhsreport.check(rhsreport.load_case(path)).items
    assert (first.utilisation, second.utilisation) == (UTILISATION, pytest.approx(1000 / 1391, rel=1e-3))


def test_an_override_is_used_and_told(case_file):
    record = rhsreport.check(rhsreport.load_case(case_file(("FI", "FI, parameters: {gamma_M1: 1,1}"))))
    assert record.items[0].utilisation == pytest.approx(1100 / 1036, rel=1e-3)
    [override] = [parameter for parameter in record.basis.parameters if parameter.overridden]
    assert (override.symbol, override.value, override.annex_value) == ("gamma_M1", 1.1, 1.0)
    html = rhsreport.render(record, "html", lang="en").decode()
    assert "Overridden by the designer; the parameter set has 1.00" in html


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_a_file_as_people_write_it_gives_the_items_of_the_clean_one(case_file, tmp_path, encoding):
    clean = case_file(("C1", "Pää"), ("N: -1000 kN", "N: -1000 kN, My: 1.5 kNm"), item="sway: false")
    typed = """\
FORMAT: 1
Project: {Name: Test}
Basis: {Annex: fi}
Items:
  - ID: Pää
    Kind: Member
    Section: CFRHS200 × 200 × 5,0
    Grade: s420 mh
    Length: 4\xa0000 MM
    Sway: FALSE
    Forces:
      - {Name: ULS1, n: –1\xa0000 KN, MY: 1,5 knm}
"""
    (tmp_path / "typed.yaml").write_text(typed, encoding=encoding, newline="\r\n")
    assert item_of(tmp_path / "typed.yaml") == item_of(clean)
