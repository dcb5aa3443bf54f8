"""Every later version must open what an earlier one stored. Never rebuild or edit these fixtures.

A corrected result may change a number; then name it here, and leave the fixture as it is.
"""

import json
from pathlib import Path

import pytest

import rhsreport
from rhsreport.archive.printed import differences_on_pages
from rhsreport.archive.report import open_report
from rhsreport.trace.storage import from_json, to_data

FORMATS = sorted((Path(__file__).parents[1] / "fixtures").glob("format-*"))
pytestmark = pytest.mark.parametrize("stored", FORMATS, ids=lambda path: path.name)


def results(record):
    return {
        (item.id, c.key, c.subject): (c.status, c.utilisation) for item in record.items for c in item.checks
    }


def holds_all_of(old, new):
    if isinstance(old, dict):
        return all(key in new and holds_all_of(value, new[key]) for key, value in old.items())
    return len(old) == len(new) and all(map(holds_all_of, old, new)) if isinstance(old, list) else old == new


def test_the_record_opens_whole(stored):
    content = (stored / "case.json").read_bytes()
    assert holds_all_of(json.loads(content), to_data(from_json(content)))


def test_the_case_gives_the_stored_results(stored):
    fresh = results(rhsreport.check(rhsreport.load_case(stored / "case.yaml")))
    for key, (status, utilisation) in results(from_json((stored / "case.json").read_bytes())).items():
        assert fresh[key] == (status, utilisation and pytest.approx(utilisation, rel=1e-9))


def test_the_report_opens_and_its_pages_are_read(run, stored):
    with open_report(stored / "case.pdf") as report:
        assert [*report.faults(), *differences_on_pages(report.pdf, report.record)] == []
    assert run("verify", stored / "case.pdf")[0] in (0, 1)  # 1 once a wording has changed
    assert (
        run("extract", stored / "case.pdf", "-o", "x")[0]
        == run("diff", stored / "case.pdf", stored / "case.json")[0]
        == 0
    )
    assert Path("x/case.yaml").read_bytes() == (stored / "case.yaml").read_bytes()
