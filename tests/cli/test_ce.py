import math
from pathlib import Path

import pypdfium2
import pytest

from rhsreport.document.pdf import lay_out
from tests.components.sample import SAMPLE, changed_case
from tests.readback import parse_html
from tests.support import ROOT

FORMS = {"declaration", "label", "design-brief", "specification"}


def bodies():
    pages = {path.stem: parse_html(path.read_text(encoding="utf-8")) for path in Path("out").glob("*/*.html")}
    return {name: next(node for node in page.all() if node.tag == "body") for name, page in pages.items()}


def texts():
    return {name: " ".join(body.text().split()) for name, body in bodies().items()}


@pytest.mark.parametrize(
    ("method", "names"), [("1", FORMS), ("2", FORMS | {"calculation"}), ("3b", FORMS | {"calculation"})]
)
def test_the_documents_of_each_method(run, tmp_path, method, names):
    status, out, _ = run("ce", changed_case(tmp_path, {"component.method": method}), "--format", "html")
    assert (status, set(texts()), "ready to sign" in out) == (0, names, True)
    assert not any("DRAFT" in text for text in texts().values())


@pytest.mark.parametrize(
    ("lang", "shown", "absent"),
    [
        (
            "fi",
            ["SUORITUSTASOILMOITUS", "valmistajan yksinomaisella vastuulla", "Kantavuus"],
            "responsibility",
        ),
        (
            "en",
            ["DECLARATION OF PERFORMANCE", "under the sole responsibility", "System/s of AVCP"],
            "vastuulla",
        ),
    ],
)
def test_the_declaration_and_the_label_agree_in_the_chosen_language(run, lang, shown, absent):
    run("ce", SAMPLE, "--format", "html", "--lang", lang)
    declaration, label = texts()["declaration"], texts()["label"]
    assert [text for text in [*shown, absent] if text in declaration] == shown
    for text in ("EN 1090-1:2009+A1:2011", "EXAMPLE-DoP-001", "EXAMPLE-M101", "Esimerkkitie 0", "0000"):
        assert (text in declaration, text in label) == (True, True)
    assert (
        bodies()["declaration"].find("performances").text() == bodies()["label"].find("performances").text()
    )


def test_the_calculation_has_every_part_of_a_calculation_file(run):
    run("ce", SAMPLE, "--format", "html", "--lang", "en")
    parts = """
        Components M101|Approved N. N. 3|Revision history|Larger section|Summary|Not checked|Standards
        and sources |Design brief|CC2|EXC2|Corrosivity category C2|Functional tolerances, class 1|working
        life 50 years|No requirement |simply supported single span|imposed 9.2 kN/m|27 J / −20 °C|Z
        class|Worked out in chapter 3|3 Internal forces |Design forces|Fire Not assessed|Accidental
        situation Not assessed|Fatigue Not assessed|Preparation grade P2 |slings are released|334.7 kg|At
        midspan|rhsreport verify|ce-component.yaml, SHA-256
    """
    text = texts()["calculation"].replace(" ", "")
    assert [part for part in parts.split("|") if "".join(part.split()) not in text] == []


def test_a_draft_is_marked_on_every_page_and_nothing_is_invented(run, tmp_path):
    status, out, _ = run(
        "ce",
        changed_case(tmp_path, {"manufacturer.notified_body": None, "document.checked": None}),
        "--lang",
        "en",
    )
    assert status == 1
    assert all(key in out for key in ("DRAFT", "manufacturer.notified_body.number", "document.checked"))
    reports = sorted(Path("out").glob("*/*.pdf"))
    assert len(reports) == 5
    for path in reports:
        pages = [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(path.read_bytes())]
        assert all("LUONNOS / DRAFT" in page for page in pages)
        assert "[MISSING]" in pages[0] or path.stem not in ("declaration", "label")
        assert run("verify", path)[0] == 0


def test_an_unsigned_calculation_is_a_draft_too(run, case_file):
    status, out, _ = run("build", case_file(), "--format", "html")
    assert (status, "document.approved" in out) == (0, True)
    assert "LUONNOS / DRAFT" in Path("out/case.html").read_text(encoding="utf-8")


def test_a_mark_cannot_lead_out_of_the_folder_and_a_stale_document_is_pointed_out(run, tmp_path):
    changes = {"component.mark": "../../M 1"}
    run("ce", changed_case(tmp_path, changes), "--format", "html")
    assert [path.name for path in Path("out").iterdir()] == ["case-______M_1"]
    _, _, err = run("ce", changed_case(tmp_path, changes | {"component.method": "1"}), "--format", "html")
    assert "calculation.html: is from an earlier run" in err


def test_a_case_with_no_components(run):
    status, _, err = run("ce", ROOT / "cases" / "demo.yaml")
    assert (status, "describes none" in err, Path("out").exists()) == (2, True, False)


def test_the_mark_has_the_proportions_of_the_regulations_grid(run):
    """Rings of radii 10 and 7, centred at 10 and 27 and cut at 11 and 28; a bar 3 thick that ends at 26."""
    run("ce", SAMPLE, "--format", "html")
    html = next(Path("out").glob("*/label.html")).read_text(encoding="utf-8")
    mark = html[html.index('<svg class="ce-mark"') : html.index("</svg>") + 6]
    style = "@page { size: 28mm 20mm; margin: 0 } body { margin: 0 } svg { display: block }"
    page = lay_out(f"<style>{style}</style>{mark}")
    image = pypdfium2.PdfDocument(page.write_pdf())[0].render(scale=20 * 25.4 / 72).to_pil().convert("L")

    def inked(x, y):
        in_ring = any(7 < math.hypot(x - centre, y - 10) < 10 and x < centre + 1 for centre in (10, 27))
        return in_ring or (20 < x < 26 and abs(y - 10) < 1.5)

    scale = image.width / 28
    points = [
        ((i + 0.5) / scale, (j + 0.5) / scale, image.getpixel((i, j)))
        for i in range(image.width)
        for j in range(image.height)
    ]
    clear = [
        (x, y, grey)
        for x, y, grey in points
        if len({inked(x + a, y + b) for a in (-0.2, 0.2) for b in (-0.2, 0.2)}) == 1
    ]
    assert all((grey < 128) == inked(x, y) for x, y, grey in clear)
