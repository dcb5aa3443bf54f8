import json
import subprocess
import sys
from pathlib import Path

import pytest

import rhsreport
from tests.support import ROOT


def files(folder="out"):
    return {path.name: path.read_bytes() for path in Path(folder).glob("*") if path.is_file()}


def test_build_writes_all_three_files_by_default(run, case_file):
    status, out, err = run("build", case_file(name="hall.v2.yaml"))
    assert (status, err, "0.966" in out) == (0, "", True)
    assert {name: content[:5] for name, content in files().items()} == {
        "hall.v2.pdf": b"%PDF-",
        "hall.v2.html": b"<!DOC",
        "hall.v2.json": b'{\n "f',
    }


@pytest.mark.parametrize("change", [("-1000", "-1040"), ("x5", "x1.5")])
def test_a_case_that_does_not_pass_is_still_written(run, case_file, change):
    assert run("build", case_file(change), "-o", "a/b", "--format", "html", "--lang", "en")[0] == 1
    assert list(files("a/b")) == ["case.html"]


def test_a_bad_case_writes_nothing_and_stops_no_other(run, case_file):
    bad = case_file(("4 m", "4"), name="bad.yaml")
    status, _, err = run("build", bad, case_file(), "--format", "json")
    assert (status, list(files())) == (2, ["case.json"])
    assert err.startswith(f"{bad}:9: items[0].length: '4' has no unit")
    assert err.endswith("write '4 m' or '4 mm'\n")


@pytest.mark.parametrize("failing", ["fsync", "replace"])
def test_a_failed_write_leaves_the_earlier_report_whole(run, case_file, monkeypatch, failing):
    run("build", case_file(), "--format", "html,json")
    before, calls = files(), []
    owner = sys.modules["os"] if failing == "fsync" else Path
    real = getattr(owner, failing)

    def fails_the_second_time(*arguments):
        calls.append(arguments)
        if len(calls) == 2:
            raise OSError(28, "No space left on device")
        return real(*arguments)

    monkeypatch.setattr(owner, failing, fails_the_second_time)
    status, _, err = run("build", case_file(("-1000", "-900")), "--format", "html,json")
    assert (status, files(), "No space left" in err) == (2, before, True)


def test_a_report_replaces_neither_a_case_nor_another_cases_report(run, case_file):
    case = case_file(name="case.json")
    before = case.read_bytes()
    status, _, err = run("build", case, "-o", ".", "--format", "json")
    assert (status, case.read_bytes(), "would replace the case" in err) == (2, before, True)
    status, _, err = run("build", case_file(name="a/x.yaml"), case_file(name="b/x.yaml"), "--format", "json")
    assert (status, "rename one" in err) == (2, True)


def test_check_json_gives_one_record_a_line_with_the_fixed_fields(run, case_file):
    status, out, _ = run("check", case_file(name="a.yaml"), case_file(("-1000", "-1100")), "--json")
    passed, failed = map(json.loads, out.splitlines())
    assert (status, passed["format"], passed["status"], failed["status"]) == (1, 1, "pass", "fail")
    [item] = passed["items"]
    assert {"id": "C1", "kind": "member", "status": "pass"}.items() <= item.items()
    expected = {
        "key": "buckling_z",
        "status": "pass",
        "utilisation": item["utilisation"],
        "combination": "ULS1",
    }
    assert (expected | {"clause": "EN 1993-1-1 6.3.1.1 (6.46)"}).items() <= item["checks"][-1].items()
    assert {"id", "symbol", "value", "unit", "clause", "formula", "uses"} <= item["steps"][0].keys()


def test_check_tells_people_why_something_is_not_verified(run):
    status, out, _ = run("check", ROOT / "cases" / "verification" / "handbook-2.3.yaml")
    assert status == 1
    assert all(text in out for text in ("NOT VERIFIED", "no ultimate limit state forces", "about z: 1036 kN"))


@pytest.mark.parametrize(
    "call", ["", "draw", "build", "build a.yaml --format docx", "build a.yaml --lang sv", "sections IPE"]
)
def test_a_bad_call(run, call):
    status, out, err = run(*call.split())
    assert (status, out, bool(err)) == (2, "", True)


@pytest.mark.parametrize(
    ("query", "count"), [("", 520), ("shs 200x200x5", 1), ("CHS 26,9", 3), ("RHS 40x20", 3), ("40x20", 3)]
)
def test_sections_finds_stock_sizes(run, query, count):
    found = json.loads(run("sections", *query.split(), "--json")[1])
    assert [section["stock"] for section in found] == [True] * count


def test_sections_gives_catalogue_values_of_any_size(run):
    assert run("sections", "SHS 200x200x5")[1].splitlines()[2].split()[2:5] == ["30.11", "38.36", "2410"]
    assert "not in the stock list" in run("sections", "RHS 210x90x7")[1]


WITHOUT_PANGO = """
import sys, cffi
def missing(self, name, flags=0):
    raise OSError(f"cannot load library {name}")
cffi.FFI.dlopen = missing
from rhsreport.cli import main
sys.exit(main())
"""


def test_without_pango_only_the_pdf_is_refused(case_file, tmp_path):
    def call(*arguments):
        command = [sys.executable, "-c", WITHOUT_PANGO, *arguments, case_file()]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)

    refused = call("build")
    assert (refused.returncode, refused.stdout, files(tmp_path / "out")) == (2, "", {})
    assert all(line in refused.stderr for line in ("apt install", "brew install", "pacman -S"))
    assert "Traceback" not in refused.stderr
    assert call("check").returncode == call("build", "--format", "html").returncode == 0


def test_the_public_interface():
    assert set(rhsreport.__all__) == {
        "CaseError",
        "PdfUnavailable",
        "__version__",
        "check",
        "load_case",
        "render",
    }
