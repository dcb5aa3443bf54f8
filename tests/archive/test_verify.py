import io
import json
import random
from dataclasses import replace

import pypdf
import pytest
from pypdf.annotations import FreeText

import rhsreport
from rhsreport.document.language import Language
from rhsreport.document.page import calculation_page, component_page
from rhsreport.document.pdf import lay_out, pdf_from
from rhsreport.steel import annexes
from tests.components.sample import changed_case
from tests.support import ROOT, record_of

RECORD = "tie.record.json"


def with_record(change):
    def attachments(files):
        change(record := json.loads(files[RECORD]))
        return files | {RECORD: json.dumps(record).encode()}

    return attachments


def test_a_sound_report_has_no_differences_even_if_it_fails(run, project, altered):
    for path in (project / "tie.pdf", altered()):
        status, out, _ = run("verify", path)
        assert (status, "no differences" in out, "no signature" in out, "verdict: fail" in out) == (
            0,
            True,
            True,
            True,
        )


@pytest.mark.parametrize(("lang", "detail"), [("fi", "governing"), ("en", "full"), ("fi-en", "summary")])
def test_every_kind_of_verdict_is_read_back_in_any_language(run, tmp_path, lang, detail):
    record = record_of(ROOT / "cases" / "members" / "circular.yaml")
    (tmp_path / "a.pdf").write_bytes(rhsreport.render(record, lang=lang, detail=detail))
    assert run("verify", "a.pdf")[0] == 0


@pytest.mark.parametrize(
    ("attachments", "told"),
    [
        (
            lambda files: files | {"tie.yaml": files["tie.yaml"].replace(b"600 kN", b"60 kN")},
            [
                "attached 'tie.yaml' is not the file",
                "T2: check Tension: 1.133 fail (ULS1) -> 0.114 pass",
                "N = 600 kN -> N = 60 kN",
            ],
        ),
        (
            lambda files: files | {"tie.yaml": files["tie.yaml"] + b"# note"},
            ["attached 'tie.yaml' is not", "fingerprint"],
        ),
        (lambda files: files | {"tie.yaml": b"format: 1"}, ["the attached case is refused"]),
        (lambda files: files | {"more.txt": b"x"}, ["'more.txt' is not among"]),
        (lambda files: {n: c for n, c in files.items() if n != "lögo.png"}, ["'lögo.png' is not attached"]),
        (lambda files: {n: c for n, c in files.items() if n != "tie.yaml"}, ["without the case"]),
        (
            with_record(lambda r: r.update(status="pass")),
            ["overall verdict: pass -> fail", "the page says fail, the record pass"],
        ),
        (
            with_record(lambda r: r["items"][0]["steps"][6].update(value=1.0)),
            ["T1: Area A: 1 mm2 -> 1492.26 mm2"],
        ),
        (
            with_record(lambda r: r["items"][0]["steps"][6].update(formula="d")),
            ['items[T1].steps[s7].formula: "d" ->'],
        ),
        (with_record(lambda r: r["items"][0]["assumptions"].clear()), ["items[T1].assumptions"]),
        (with_record(lambda r: r["items"][0]["steps"][-1].pop("verdict")), ['verdict: "(absent)" -> "pass"']),
        (with_record(lambda r: r["items"][0].update(utilisation=1e308)), ["T1: verdict"]),
        (lambda files: files | {"empty.txt": b""}, ["'empty.txt' is not among"]),
        (with_record(lambda r: r["items"].pop()), ["T2: added"]),
    ],
)
def test_an_altered_attachment_is_named(run, altered, attachments, told):
    status, out, _ = run("verify", altered(attachments))
    assert (status, [text for text in told if text not in out]) == (1, [])


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ('id="verdict-2-c1">✗', 'id="verdict-2-c1">✓', "T2, Tension: the page says"),
        (
            'id="verdict-all">✗&nbsp;Ei täyty',
            'id="verdict-all">✓&nbsp;Täyttyy',
            "the title page: the page says pass",
        ),
        ('id="utilisation-1">0,756', 'id="utilisation-1">0,755', "T1 in the summary: the page has 0,755"),
        ('id="verdict-1-head"', "", "the head of T1: no verdict is printed"),
        ("LUONNOS / DRAFT", "", "page 1 is not marked as a draft"),
    ],
)
def test_a_page_that_contradicts_the_record_is_named(run, project, tmp_path, old, new, told):
    record = record_of(project / "tie.yaml")
    html = calculation_page(record, Language("fi"), "summary", False, record.missing)
    assert old in html
    (tmp_path / "a.pdf").write_bytes(pdf_from(html.replace(old, new), record))
    status, out, _ = run("verify", "a.pdf")
    assert (status, told in out) == (1, True)


@pytest.mark.parametrize(
    ("old", "new", "row"),
    [
        ('"performance-fire">NPD', '"performance-fire">R60', "Resistance to fire"),
        ("227.3", "227.5", "Load bearing capacity"),
    ],
)
def test_a_declaration_that_says_more_than_the_record_is_named(run, tmp_path, old, new, row):
    record = record_of(ROOT / "cases" / "ce-component.yaml")
    html = component_page(record, record.components[0], "declaration", Language("en"))
    (tmp_path / "a.pdf").write_bytes(pdf_from(html.replace(old, new), record))
    status, out, _ = run("verify", "a.pdf")
    assert (status, f"M101, {row}: the page does not say" in out, "1 difference" in out) == (1, True, True)


def test_pasted_characters_raise_no_false_alarm(run, tmp_path):
    system = "Sa\u0308a\u0308 " + "epoksi\u00admaali-" * 9
    record = record_of(changed_case(tmp_path, {"component.corrosion_protection.system": system}))
    html = component_page(record, record.components[0], "label", Language("fi"))
    (tmp_path / "a.pdf").write_bytes(pdf_from(html, record))
    assert run("verify", "a.pdf")[0] == 0


@pytest.mark.parametrize(
    ("change", "told"),
    [
        (lambda w: w.remove_page(len(w.pages) - 1), "numbered otherwise"),
        (lambda w: w.add_blank_page(), "fingerprint"),
        (lambda w: w.add_annotation(0, FreeText(text="Pass", rect=(0, 0, 500, 500))), "markup"),
    ],
)
def test_a_page_more_or_less_is_noticed(run, altered, change, told):
    status, out, _ = run("verify", altered(change=change))
    assert (status, told in out) == (1, True)


def test_a_newer_version_is_no_difference_but_its_other_results_are(run, altered, monkeypatch):
    def older(record):
        record["software"]["version"] = "0.0.1"
        del record["items"][0]["execution"]["accidental"]  # a field that it did not have yet

    path = altered(with_record(older))
    assert run("verify", path)[0] == 0
    monkeypatch.setitem(
        annexes.FI.parameters, "gamma_M0", replace(annexes.FI.parameters["gamma_M0"], value=1.1)
    )
    status, out, _ = run("verify", path)
    assert status == 1
    assert all(
        text in out for text in ("gamma_M0: 1 -> 1.1", "0.756 pass -> 0.831 pass", "between these versions")
    )


@pytest.mark.parametrize("command", [["verify"], ["extract", "-o", "x"], ["diff", "bad.pdf"]])
def test_what_is_no_report_gets_a_clear_message(run, project, tmp_path, altered, command):
    whole, locked = (project / "tie.pdf").read_bytes(), pypdf.PdfWriter(clone_from=project / "tie.pdf")
    locked.encrypt("secret")
    locked.write(stream := io.BytesIO())
    files = {
        "is not a PDF": b"hello",
        "its end is missing": whole[: len(whole) // 2],
        "is damaged": b"%PDF-1.7\n" + bytes(2000) + b"%%EOF",
        "password": stream.getvalue(),
        "no rhsreport record": lay_out("<p>Other</p>").write_pdf(),
        "needs a newer version": altered(with_record(lambda r: r.update(format=2))).read_bytes(),
        "damaged at items": altered(with_record(lambda r: r.update(items=3))).read_bytes(),
        "refers to things": altered(with_record(lambda r: r["items"][0]["checks"].clear())).read_bytes(),
        "it is not a JSON": altered(
            with_record(lambda r: r["items"][0].update(utilisation=float("nan")))
        ).read_bytes(),
        "not a JSON object": altered(lambda files: files | {RECORD: b"\xff"}).read_bytes(),
    }
    for cause, content in files.items():
        (tmp_path / "bad.pdf").write_bytes(content)
        status, out, err = run(*command, "bad.pdf")
        assert (status, out, err.startswith("bad.pdf: "), cause in err) == (2, "", True, True), cause
    assert not (tmp_path / "x").exists()


def test_random_damage_never_gives_a_traceback(run, project, tmp_path):
    rng, whole = random.Random(1), (project / "tie.pdf").read_bytes()
    statuses = set()
    for _ in range(25):
        at = rng.randrange(len(whole) - 300)
        (tmp_path / "a.pdf").write_bytes(whole[:at] + rng.randbytes(200) + whole[at + 200 :])
        statuses.add(run("verify", "a.pdf")[0])
    assert {1, 2} <= statuses <= {0, 1, 2}
