import json
import zipfile
from pathlib import Path

import pytest
from python_calamine import CalamineWorkbook

from tests.support import ROOT, record_of


def sheets(path="out/case.xlsx"):
    book = CalamineWorkbook.from_path(str(path))
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def rows(sheet):
    return [dict(zip(sheet[0], row, strict=True)) for row in sheet[1:]]


def test_it_has_every_item_and_check_with_unrounded_numbers(run):
    case = ROOT / "cases" / "members" / "circular.yaml"
    run("build", case, "--format", "xlsx", "--lang", "en")
    book, items = sheets("out/circular.xlsx"), record_of(case).items
    names = {"pass": "Pass", "fail": "Fail", "not-verified": "Not verified"}
    assert [(r["Item"], r["Verdict"]) for r in rows(book["Items"])] == [
        (i.id, names[i.status]) for i in items
    ]
    assert [(r["Item"], r["Key"], r["Utilisation"], r["Verdict"]) for r in rows(book["Checks"])] == [
        (
            i.id,
            c.key,
            "" if c.utilisation is None else pytest.approx(c.utilisation, rel=1e-14),
            names[c.status],
        )
        for i in items
        for c in i.checks
    ]
    assert {"Fingerprint of the inputs", "Not checked in this calculation"} <= {
        row[0] for row in book["About"]
    }


@pytest.mark.parametrize(
    "text", ["=1+1", "{=1+1}", "+1", "@A1", "010", "1-2", "1e3", "TRUE", "https://example.org", "<r>a&b</r>"]
)
def test_a_users_text_stays_text(run, case_file, text):
    quoted = json.dumps(text)
    case = case_file(("C1", quoted), ("ULS1", quoted), ("Test", quoted), item=f"title: {quoted}")
    assert run("build", case, "--format", "xlsx", "--lang", "en")[0] == 0
    [item] = rows(sheets()["Items"])
    assert [item["Item"], item["Title"], item["Combination"], sheets()["About"][0][1]] == [text] * 4
    with zipfile.ZipFile("out/case.xlsx") as book:
        markup = b"".join(book.read(name) for name in book.namelist() if "worksheets/" in name)
    assert (b"<f" in markup, b"hyperlink" in markup) == (False, False)


@pytest.mark.parametrize(
    ("lang", "name", "verdict"), [("fi", "Osat", "Täyttyy"), ("fi-en", "Osat · Items", "Täyttyy · Pass")]
)
def test_it_is_in_the_language_of_the_report(run, case_file, lang, name, verdict):
    run("build", case_file(), "--format", "xlsx", "--lang", lang)
    assert verdict in sheets()[name][1]


def test_no_clock_is_in_its_bytes(run, case_file):
    for folder in ("a", "b"):
        run("build", case_file(), "--format", "xlsx", "-o", folder)
    assert Path("a/case.xlsx").read_bytes() == Path("b/case.xlsx").read_bytes()
    with zipfile.ZipFile("a/case.xlsx") as book:
        assert {entry.date_time[0] for entry in book.infolist()} == {1980}
        assert book.read("docProps/core.xml").count(b">1980-01-01T") == 2
