from typing import Annotated

import pytest
from pydantic import ValidationError

from rhsreport.case.messages import causes
from rhsreport.case.model import Header
from rhsreport.case.source import read_source
from rhsreport.case.spelling import respelt, spelt_as
from rhsreport.kinds import KINDS
from rhsreport.kinds.fields import Date, Known, Line, Model, Temperature
from tests.support import member_model

MEMBER = KINDS["member"].model


class Sample(Model):
    date: Date | None = None
    cold: Temperature | None = None


def test_keys_and_choices_are_respelt_and_names_are_not():
    typed = {
        "ID": "Cold",
        "Forming": "Cold",
        "Grade": {"NAME": "own", "FY": "1 MPa"},
        "SWAY": "EPÄTOSI",
        "Title": {"FI": "Ei", "En": "NO"},
        "Forces": [{"Name": "uls", "n": "1 kN", "MY": {"Span": "1 kNm", "LOAD": "Point"}}],
        "Resistances": ["Buckling_Y"],
        "Colour": "Red",
    }
    assert respelt(typed, MEMBER) == {
        "id": "Cold",
        "forming": "cold",
        "grade": {"name": "own", "fy": "1 MPa"},
        "sway": "false",
        "title": {"fi": "Ei", "en": "NO"},
        "forces": [{"name": "uls", "N": "1 kN", "My": {"span": "1 kNm", "load": "point"}}],
        "resistances": ["buckling_y"],
        "Colour": "Red",
    }


def test_the_header_is_respelt_down_to_a_shorthand():
    typed = {"Basis": {"ANNEX": "fi"}, "Components": [{"Items": ["Id"], "Corrosion_Protection": "PAINTED"}]}
    assert respelt(typed, Header) == {
        "basis": {"annex": "FI"},
        "components": [{"items": ["Id"], "corrosion_protection": "painted"}],
    }


def test_keys_that_only_case_tells_apart_stay_apart():
    class Plate(Model):
        t: Line
        T: Line
        named: dict[str, Line]
        factors: dict[Annotated[str, Known(("gamma_M0",))], Line]

    typed = {"T": "1", "t": "2", "named": {"Named": "a"}}
    assert respelt(typed | {"factors": {"GAMMA_m0": "1"}}, Plate) == typed | {"factors": {"gamma_M0": "1"}}
    assert [spelt_as(name, ["My", "MY", "Mz"]) for name in ("my", "MY", "mz")] == ["my", "MY", "Mz"]


@pytest.mark.parametrize("keys", [("length", "Length"), ("Length", "length"), ("LENGTH", "Length")])
def test_keys_that_differ_only_in_case_are_duplicates(keys):
    with pytest.raises(ValidationError) as raised:
        MEMBER.model_validate(respelt(dict.fromkeys(keys, "4 m"), MEMBER))
    assert "duplicate key" in dict(causes(raised.value, MEMBER))["Length",].en


@pytest.mark.parametrize(("inherited", "own"), [("Length", "length"), ("length", "Length")])
def test_an_own_key_overrides_a_merged_one_and_keeps_its_line(tmp_path, inherited, own):
    (tmp_path / "a.yaml").write_text(f"<<: {{{inherited}: 1 m}}\n{own}: 2 m\n")
    source = read_source(tmp_path / "a.yaml")
    item = respelt(source.data, MEMBER)
    assert (item, item.lines) == ({"length": "2 m"}, {"length": 2})


@pytest.mark.parametrize(
    "text",
    ["20.12.2026", "20. 12. 2026", "2026–12–20", "2026/12/20", "2026-12-20 00:00:00", "20.12.2026 0.00"],
)
def test_spellings_of_a_date(text):
    assert Sample(date=text).date == "2026-12-20"


@pytest.mark.parametrize("text", ["01/02/2026", "1.2.26", "31.2.2026", "12.20.2026"])
def test_an_ambiguous_or_impossible_date_is_refused(text):
    with pytest.raises(ValidationError, match="not a date"):
        Sample(date=text)


@pytest.mark.parametrize("text", ["−30\xa0°C", "– 30 c", "-30℃"])
def test_spellings_of_a_temperature(text):
    assert Sample(cold=text).cold == -30


def test_words_among_the_details_take_any_case():
    keys = {"section": "SHS 200x5", "grade": "S355", "length": "4 m"}
    member = member_model(
        **keys,
        initial_bow="l / 1 000",
        deflections=[{"value": "1 mm", "limit": "Roof–Girder"}],
        concentrated_loads=[{"bearing": "5 mm", "end_distance": "FAR"}],
    )
    found = member.initial_bow.n, member.deflections[0].limit, member.concentrated_loads[0].end_distance
    assert found == (1000, "roof-girder", "far")
    with pytest.raises(ValidationError, match="write 'L/1000'"):
        member_model(**keys, deflections=[{"value": "1 mm", "limit": "L/1,000"}])
