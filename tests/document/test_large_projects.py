"""Stations, groups, and less detail for many items."""

from dataclasses import replace

import pypdfium2
import pytest

import rhsreport
from rhsreport.archive.printed import differences_on_pages
from rhsreport.trace.record import InputFile
from tests.document.large import grouped, nodes, project, rows, said, slender, tie


@pytest.fixture(scope="module")
def braces(tmp_path_factory):
    items = [tie("D1"), tie("T1"), tie("D2", 700), tie("D3", 600), slender("D4")]
    return grouped(project(tmp_path_factory.mktemp("case"), items), "braces", ["D1", "D2", "D3", "D4"], "D2")


@pytest.fixture(scope="module")
def hall(tmp_path_factory):
    items = [tie(f"T{n}", 600 if n == 7 else 100) for n in range(1, 20)]
    items += [slender("S1"), tie("N1", more=", notes: Mind the gap, resistances: [tension]")]
    return project(tmp_path_factory.mktemp("case"), items)


def differences(pdf, record):
    with pypdfium2.PdfDocument(pdf) as pages:
        return [told.en for told in differences_on_pages(pages, record)]


def with_status(record, id, status):
    return replace(record, items=[replace(i, status=status) if i.id == id else i for i in record.items])


@pytest.fixture(scope="module")
def beam(tmp_path_factory):
    """Simply supported over 4 m under 5 kN/m: 10 kN at the ends, and 10 kNm in the middle."""
    folder = tmp_path_factory.mktemp("case")
    table = "member,combination,x [m],Vz [kN],My [kNm]\nB1,ULS1,0,10,0\nB1,ULS1,2,0,10\nB1,ULS1,4,-10,0\n"
    (folder / "forces.csv").write_text(table + "X9,ULS1,0,1,1\n")
    item = "{id: B1, kind: member, section: SHS 100x100x5, grade: S355J2H, length: 4 m}"
    return project(folder, [item], "force_tables: [{file: forces.csv, layout: plain}]\n")


def stages(chapter):
    return [said(node) for node in chapter.all() if "stage" in node.classes]


def test_a_station_is_printed_with_its_combination_and_opens_a_heading(beam):
    page = nodes(beam)
    assert rows(page["summary"], "summary")[0][2:4] == ["Bending about y", "ULS1 x = 2000 mm"]
    assert {row[0]: row[2] for row in rows(page["item-1"], "checks")}["Shear along z"] == "ULS1 x = 0 mm"
    assert {"Combination ULS1, x = 0 mm", "Combination ULS1, x = 2000 mm"} <= set(stages(page["item-1"]))


def test_only_the_governing_station_is_derived_in_less_detail(beam):
    assert stages(nodes(beam, "governing")["item-1"]) == ["Derivation", "Combination ULS1, x = 2000 mm"]


def test_the_design_basis_tells_of_each_force_table(beam, hall):
    [(file, about)] = rows(nodes(beam)["basis"], "force-tables")
    assert (file, "plain" in about, "X9" in about) == ("forces.csv", True, True)
    assert "Force tables" not in said(nodes(hall, "summary")["basis"])


def test_a_group_has_one_chapter_that_lists_its_members(braces):
    page = nodes(braces)
    assert [id for id, node in page.items() if "item" in node.classes] == ["item-3", "item-2"]
    assert said(page["item-3"]).startswith("3 braces CHS 100×5")
    assert "for the governing member, D2" in said(page["item-3"])
    assert [(row[0], *row[2:]) for row in rows(page["item-3"], "members")] == [
        ("D1", "ULS1", "0.189", "✓ Pass"),
        ("D2", "ULS1", "1.322", "✗ Fail"),
        ("D3", "ULS1", "1.133", "✗ Fail"),
        ("D4", braces.items[4].governing.combination or "–", "–", "? Not verified"),
    ]
    links = {node.attributes["href"][1:] for node in page["body"].all() if node.tag == "a"}
    assert links <= set(page)


def test_the_summary_counts_a_group_and_shows_each_member_that_does_not_pass(braces):
    summary = nodes(braces)["summary"]
    group, *others = rows(summary, "summary")
    assert group[0].startswith("braces D1…D4 4 in the group, 1 passing")
    assert [row[0] for row in others] == ["D2", "D3", "D4", "T1"]
    assert braces.items[4].governing.reason.en.split("`")[0].strip()[:20] in said(summary)


def test_a_group_keeps_the_assumptions_of_members_that_are_not_derived(braces):
    own = {one.text for one in braces.items[4].assumptions} - {a.text for a in braces.items[2].assumptions}
    chapter = said(nodes(braces)["item-3"])
    assert own
    assert all(text.en[:15] in chapter for text in own if "`" not in text.en[:15])


def test_verify_reads_every_member_of_a_group(braces):
    pdf = rhsreport.render(braces, detail="summary")
    assert differences(pdf, braces) == []
    assert differences(pdf, with_status(braces, "D1", "fail")) == [
        "D1 in the summary: no verdict is printed",
        "D1 in its group: the page says pass, the record fail",
    ]
    assert differences(pdf, with_status(braces, "D3", "pass")) == [
        "D3 in its group: the page says fail, the record pass"
    ]


@pytest.mark.parametrize(
    ("count", "detail", "shown"), [(10, "governing", 10), (11, "governing", 1), (11, "full", 11)]
)
def test_less_detail_lists_only_the_combinations_that_govern_and_says_so(tmp_path, count, detail, shown):
    forces = ", ".join(f"{{name: C{n}, N: {n} kN}}" for n in range(count, 0, -1))
    chapter = nodes(project(tmp_path, [tie("T1").replace("{name: ULS1, N: 100 kN}", forces)]), detail)[
        "item-1"
    ]
    assert [row[0] for row in rows(chapter, "data")] == [f"C{count - n}" for n in range(shown)]
    assert (f"All {count} rows have been checked" in said(chapter)) == (shown < count)


def test_a_summary_of_over_twenty_chapters_has_a_schedule_instead(hall):
    twenty = nodes(replace(hall, items=hall.items[:20]), "summary")
    assert ("item-20" in twenty, "schedule" in twenty) == (True, False)
    page = nodes(hall, "summary")
    assert "item-1" not in page
    assert [row[0] for row in rows(page["summary"], "summary")] == [item.id for item in hall.items]
    schedule = said(page["schedule"])
    assert [(row[0], row[3]) for row in rows(page["schedule"], "members")] == [("T7", "1.133")]
    assert [row[0] for row in rows(page["schedule"], "schedule")] == ["T1…T19, N1", "S1"]
    assert all(text in schedule for text in ("Mind the gap", "529.8 kN", "L = 2000 mm"))
    texts = [one.text.en[:15] for item in hall.items for one in item.assumptions]
    assert all(text in schedule for text in texts if "`" not in text)
    assert "Checks that are not verified S1" in said(page["summary"])


def test_verify_reads_a_schedule(hall):
    pdf = rhsreport.render(hall, detail="summary")
    assert differences(pdf, hall) == []
    assert differences(pdf, with_status(hall, "T7", "pass")) == [
        "T7 in the summary: the page says fail, the record pass"
    ]


@pytest.mark.parametrize(("count", "lines", "last"), [(100, 100, "102T99 CHS"), (101, 11, "103T100 CHS")])
def test_the_contents_of_over_a_hundred_chapters_go_by_tens(hall, count, lines, last):
    record = replace(hall, items=[replace(hall.items[0], id=f"T{n}") for n in range(count)])
    entries = [said(node) for node in nodes(record, "governing")["nav"].all() if node.tag == "a"][2:]
    assert (len(entries), entries[-1][: len(last)]) == (lines, last)
    assert entries[0].startswith("3–12T0 – T9") == (count > 100)


@pytest.mark.parametrize(("count", "digests"), [(20, 20), (21, 1)])
def test_over_twenty_input_files_are_counted(hall, count, digests):
    files = [InputFile(f"{n}.csv", "ab" * 32) for n in range(count)]
    basis = said(nodes(replace(hall, inputs=replace(hall.inputs, files=files)), "summary")["basis"])
    assert (basis.count("ab" * 32), "the other 20 input files" in basis) == (digests, count > 20)
