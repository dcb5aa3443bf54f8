import json
import re

import pytest

import rhsreport
from tests.readback import Reader, assert_lines_read_back, parse_html
from tests.support import ROOT, member, record_of

DEMO = ROOT / "cases" / "demo.yaml"


def html(path=DEMO, **options):
    return rhsreport.render(record_of(path), "html", **options).decode()


def body(**options):
    page = re.sub(r"(?s)<script>.*</script>", "", html(**options))
    return next(node for node in parse_html(page).all() if node.tag == "body")


@pytest.mark.parametrize(
    ("lang", "shown", "absent"),
    [
        (
            "fi",
            ["Nurjahduskestävyys", "0,7448", "CHS 114,3×4", "1.12.2026", "taul."],
            ["resistance", "Table", "0.7448"],
        ),
        (
            "en",
            ["Buckling resistance", "0.7448", "CHS 114.3×4", "2026-12-01"],
            ["kestävyys", "taul.", "0,7448"],
        ),
        (
            "fi-en",
            ["Nurjahduskestävyys\u00a0· Buckling resistance", "0,7448", "A separate frame analysis"],
            ["0.7448"],
        ),
    ],
)
def test_languages(lang, shown, absent):
    text = body(lang=lang).text()
    assert [words for words in shown + absent if words in text] == shown


def test_less_detail_keeps_the_checks_and_all_that_a_printed_formula_uses():
    record = record_of(DEMO)
    ids = {
        detail: {node.attributes.get("id") for node in body(detail=detail).all()}
        for detail in ("full", "governing", "summary")
    }
    assert ids["summary"] < ids["governing"] < ids["full"]
    for number, item in enumerate(record.items, 1):
        printed = {step.id for step in item.steps if f"item-{number}-{step.id}" in ids["governing"]}
        assert {check.step for check in item.checks} & printed == {item.governing.step}
        assert all(set(step.uses.values()) <= printed for step in item.steps if step.id in printed)
    assert body(detail="summary").text().count("Täyttyy") > sum(len(item.checks) for item in record.items)


def test_a_second_item_of_the_same_section_refers_to_the_first(case_file):
    path = case_file(("- id: C1", "- &column\n    id: C1"))
    path.write_text(path.read_text() + "  - {<<: *column, id: C2, length: 3 m}\n")
    second = [node.text() for node in parse_html(html(path, lang="en")).all() if "item" in node.classes][1]
    assert "The same derivation is in section 3 (C1)" in second
    assert "Mean corner radius" not in second
    assert "Elastic critical force" in second


def test_a_single_item_has_no_contents(case_file):
    assert ("<nav>" in html(), "<nav>" in html(case_file())) == (True, False)


def test_the_section_is_drawn_to_its_stated_scale():
    figure = next(node for node in body().all() if node.tag == "figure")
    svg, outline = (next(node for node in figure.all() if node.tag == tag) for tag in ("svg", "path"))
    assert float(svg.attributes["width"].removesuffix("mm")) == float(svg.attributes["viewbox"].split()[2])
    xs = [float(x) for x in re.findall(r"[ML](\S+)", outline.attributes["d"])]
    assert (max(xs) - min(xs), "1:5" in figure.text()) == (200 / 5, True)


def test_ineffective_zones_have_their_calculated_size():
    """Handbook example 2.1: the 200 mm walls keep 158.8 of 185 mm, and the 100 mm walls all."""
    item = member(section="RHS 200x100x5", grade="S420MH", resistances=["compression"])
    zones = [
        shape.rings[0] for shape in item.figures[1].shapes if getattr(shape, "style", "") == "ineffective"
    ]
    corners = [(*zone[0][:2], *zone[2][:2]) for zone in zones]
    assert corners == [pytest.approx(c, abs=0.03) for c in ((45, -13.1, 50, 13.1), (-50, -13.1, -45, 13.1))]


@pytest.mark.parametrize(
    ("right", "wrong"),
    [("(4000\u00a0mm)<sup>", "4000\u00a0mm<sup>"), ("(0,6674 −\u00a00,2)", "0,6674 −\u00a00,2")],
)
def test_the_read_back_test_notices_lost_brackets(right, wrong):
    assert right in html()
    with pytest.raises(AssertionError):
        assert_lines_read_back(
            html().replace(right, wrong), json.loads(rhsreport.render(record_of(DEMO), "json")), ","
        )


def test_the_read_back_allows_rounding_and_no_more():
    product = Reader("0,7448 · 1391 kN", ",").read()
    assert [product.overlaps(Reader(f"{n} kN", ",").read()) for n in (1034, 1036, 1038)] == [
        False,
        True,
        False,
    ]


def test_a_bad_option_is_refused():
    with pytest.raises(ValueError, match="fi, en, fi-en"):
        html(lang="sv")
