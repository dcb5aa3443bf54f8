"""Tables as people save them give the result of the clean one; what is ambiguous is refused."""

import io
import random
import zipfile

import pytest

from rhsreport.case import folder
from rhsreport.case.tables import grid
from rhsreport.case.tables import workbook as workbooks
from tests.tables.samples import HEADER, PLAIN, forces, text, told, whole, workbook

FINNISH = [
    "Sauva",
    "Yhdistelmä",
    "Sijainti (m)",
    "Normaalivoima (kN)",
    "Vy kN",
    "V_z,Ed [kN]",
    "Vääntö [kNm]",
    "MY [KNM]",
    "Mz/kNm",
]
SIMPLE = "member;combination;N [kN]\n"


def spelt(rng, number, mark):
    whole, _, decimals = f"{abs(number):,.2f}".partition(".")
    sign = rng.choice("-−–") if number < 0 else rng.choice(["", "+"])
    return sign + whole.replace(",", rng.choice(["", " ", "\xa0", "\u202f"])) + mark + decimals


@pytest.mark.parametrize("seed", range(60))
def test_any_way_of_saving_gives_the_same_forces(load, seed):
    rng = random.Random(seed)
    rows = [
        ["7", name, x, *(round(rng.uniform(-3000, 3000), 2) for _ in range(6))]
        for name in ("MRT ä", "2")
        for x in (0, 1.25, 4)
    ]
    clean = sorted(forces(load(text([HEADER, *rows]))), key=repr)

    separator = rng.choice(",;\t")
    mark, order = "." if separator == "," else rng.choice(".,"), rng.sample(range(9), 9)
    typed = [
        [f" {row[0]} ", f'"{row[1]}"', *(spelt(rng, number, mark) for number in row[2:])] for row in rows
    ]
    header = rng.choice(
        [[f'"{name}"' for name in FINNISH], [name.upper().replace("[M]", "[m]") for name in HEADER]]
    )
    lines = [[row[n] for n in order] for row in (header, *rng.sample(typed, len(typed)))]
    lines.insert(rng.randrange(len(lines)), [""] * 9)
    titles = [["Hall A, forces; 20.12.2026"], []][: rng.randrange(3)]
    content = text(titles + lines, separator, rng.choice(["\n", "\r\n", "\r", f"{separator}\n"]))
    encodings = ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"]
    encoding = rng.choice(encodings if set(content) & set("−\u202f") else ["cp1252"])
    assert sorted(forces(load(content.encode(encoding))), key=repr) == clean


def test_windows_1252(load):
    assert whole(load("sauva;yhdistelmä;N [kN]\n7;Tuuli ä;–1\xa0200,5\n".encode("cp1252")))[0][:2] == (
        "Tuuli ä",
        -1200500,
    )


def test_a_workbook_reads_like_text(load):
    offset = [[], ["", "Title"], *(["", 7 if row[0] == "7" else row[0], *row[1:]] for row in PLAIN)]
    assert forces(load(workbook(Forces=offset), file="f.xlsx")) == forces(load(text(PLAIN)))


def test_a_workbook_may_have_numbers_as_text(load):
    rows = [["member", "combination", "N [kN]", "My [kNm]"], [7, 1, "−4,5", 1.234]]
    assert whole(load(workbook(A=rows), file="f.xlsx")) == [("1", -4500, 0, 0, 0, 1.234e6, 0)]


def test_a_sheet_can_be_chosen(load, refused):
    content = workbook(Old=[["member", "combination", "N [kN]"], [7, "X", 1]], New=PLAIN)
    assert [one[0] for one in whole(load(content, file="f.xlsx"))] == ["X", "CO1"]
    assert [one[0] for one in whole(load(content, "sheet: new", "f.xlsx"))] == ["CO1"]
    assert "did you mean `New`" in refused(content, "sheet: Neww", "f.xlsx")[0].cause


@pytest.mark.parametrize(
    "content", ["x [mm];N [MN];My [Nm]\n7;A;4000;-0.5;2000", "x;N;My\n;;[cm];[N];[kNcm]\n7;A;400;-5e5;200"]
)
def test_units_come_from_the_header(load, content):
    assert whole(load(f"member;combination;{content}")) == [("A", -500e3, 0, 0, 0, 2e6, 0)]


@pytest.mark.parametrize(
    ("values", "keys", "first"),
    [
        (["1,200"], "", None),
        (["1,200", "-999,000"], "", None),
        (["1,200", "4.5"], "", None),
        (["1,200", "4.5", "4,5"], "", None),
        (["1,200", "4,5"], "", 1.2),
        (["1,200", "0,000"], "", 1.2),
        (["1,200"], "decimal: comma", 1.2),
        (["1,200", "4,5"], "decimal: point", None),
        (["1.200"], "", None),
        (["1.200", "4.5"], "", 1.2),
        (["1.200"], "decimal: point", 1.2),
        (["1.200", "4,5"], "", None),
        (["1.200"], "decimal: comma", None),
        (["4,5", "1.5", "2.5", "1.200"], "", None),
        (["4.5", "1,5", "2,5", "1,200"], "", None),
    ],
)
def test_a_mark_before_three_digits_is_judged_by_the_rest(load, refused, values, keys, first):
    content = SIMPLE + "".join(f"7;C{n};{value}\n" for n, value in enumerate(values))
    if first is None:
        [problem] = refused(content, keys)
        assert "thousands" in problem.cause
        assert "'1200'" in problem.cause
    else:
        assert whole(load(content, keys))[0][1] == first * 1000


@pytest.mark.parametrize(
    ("content", "line", "key", "cause"),
    [
        ("member;combination;N\n7;A;1", 1, "N", "'N [kN]'"),
        ("member;combination;N [kNm]\n7;A;1", 1, "N [kNm]", "expected a force"),
        ("member;combination;N [kN];Fx [kN]\n7;A;1;2", 1, "Fx [kN]", "looks like a force"),
        ("member;combination;N [kN];Momnet [kNm]\n7;A;1;2", 1, "Momnet [kNm]", "looks like a force"),
        ("member;combination;N [kN];M\n7;A;1;2", 1, "M", "looks like a force"),
        ("member;combination;N [kN];n [kN]\n7;A;1;2", 1, "n [kN]", "same as 'N [kN]'"),
        ("member;combination;N;Taivutus\n;;kN;kNm\n7;A;1;2", 1, "Taivutus", "looks like a force"),
        ("7;ACC;-900\n" + SIMPLE + "7;A;1", 1, "", "above the header"),
        ("member;load case;x [m];N [kN]\n7;A;0;1", None, "", "should be like member,combination"),
        ("member;N [kN]\n7;1", None, "", "no header"),
        (SIMPLE, None, "", "no rows under"),
        *(
            (f"{SIMPLE}7;A;1\n\n7;B;{bad}", 4, "N [kN]", "")
            for bad in ("nan", "inf", "1e99", "#REF!", "1_0", "1|2", "1,200.5")
        ),
        (SIMPLE + "7;A;", 2, "N [kN]", "empty"),
        (SIMPLE + "7;A;1\n7,B,-5000", 3, "", "another separator"),
        (SIMPLE + "7;A;1\nmember;combination;My [kNm]\n7;A;2", None, "", "different forces"),
        pytest.param(
            workbook(A=[SIMPLE.split(";"), [7, "A", "=-5000*1"]]),
            None,
            "",
            "not been calculated",
            id="formula",
        ),
        (SIMPLE + "7;A", 2, "N [kN]", "empty"),
        (SIMPLE + ";A;1", 2, "", "no member"),
        (SIMPLE + "7;;1", 2, "", "no combination"),
        (SIMPLE + "7;A;1;2", 2, "", "more values"),
        ("member,combination,N [kN]\n7,A,4,5", 2, "", "decimal commas"),
        ("member,combination,N [kN],note\n7,A,4,5,", 2, "", "decimal commas"),
        (SIMPLE + '7;"A;1\n7;B;2\n', 2, "", "not closed"),
        ("member;combination;x [m];N [kN]\n7;A;-1;1", 2, "", "negative"),
        ("member;combination;situation;N [kN]\n7;A;fire;1", None, "", "unknown situation"),
        ("member;combination;situation;N [kN]\n7;A;accidental;1\n7;A;;2", None, "", "both"),
        (SIMPLE + f"7;{'A' * 201};1", None, "", "200 characters"),
        (SIMPLE + "7;A;1" + ";" * 20_000, 2, "", "longer than"),
        (b"\xd0\xcf\x11\xe0 old", None, "", "old xls"),
        (b"PK\x03\x04 cut", None, "", "not a sound xlsx"),
    ],
)
def test_a_fault_is_told_at_its_place(refused, content, line, key, cause):
    [problem] = refused(content)
    assert (problem.file[-10:], problem.line, problem.key) == ("forces.csv", line, key)
    assert cause in problem.cause
    assert problem.told.fi != problem.told.en


def test_a_workbook_has_the_line_numbers_of_its_rows(refused):
    [problem] = refused(
        workbook(A=[[], [], ["", "member", "combination", "N [kN]"], ["", 7, "A", "x"]]), file="f.xlsx"
    )
    assert (problem.file[-9:], problem.line) == ("f.xlsx[A]", 4)


def test_reading_stops_after_many_faults(refused):
    assert len(refused(SIMPLE + "7;A;x\n" * 1000)) == 21


def test_a_member_with_no_rows_is_an_error(refused):
    for item in ("", "deflections: [{value: 1 mm, limit: purlin}]"):
        [problem] = refused(SIMPLE + "8;A;1", item=item)
        assert (problem.line, problem.cause) == (6, "the force tables have no rows for the member '7'")


def test_rows_with_no_member_loose_text_and_other_columns_are_reported(load):
    case = load("member;combination;N [kN];note\nc1;A;1;x\nC2;A;1;\nChecked by N. N.\nC3;A;1;", id="C1")
    assert [(w.line, w.cause.split(": ")[-1]) for w in case.warnings] == [
        (3, "C2, C3"),
        (4, "the line has only text, and is skipped"),
        (4, "note"),
    ]
    assert "not checked: C2, C3" in told(case)
    assert "taken as zero: Vy, Vz, T, My, Mz" in told(case)


def test_stated_forces_are_checked_beside_the_table(load, refused):
    assert [one[0] for one in whole(load(SIMPLE + "7;A;1", item="forces: [{name: B, N: 2 kN}]"))] == [
        "B",
        "A",
    ]
    assert "in the table forces.csv too" in refused(None, item="forces: [{name: a, N: 2 kN}]")[0].cause


def test_combinations_can_be_chosen(load, refused):
    case = load(SIMPLE + "7;ULS1;1\n7;SLS1;2\n7;uls2;3", "combinations: [ULS*]")
    assert [one[0] for one in whole(case)] == ["ULS1", "uls2"]
    assert "leaves out: SLS1" in told(case)
    assert "'ALS' matches no" in refused(None, "combinations: [ULS*, ALS]")[0].cause


def test_the_situation_comes_from_the_column_or_the_case(load):
    content = "member;combination;tilanne;N [kN]\n7;A;Onnettomuus;1\n7;B;;1\n7;C;persistent;1"
    assert [one[7][0] for one in forces(load(content))] == ["a", "p", "p"]
    assert [one[7][0] for one in forces(load(content, "situation: accidental"))] == ["a", "a", "p"]


@pytest.mark.parametrize(
    ("file", "cause"), [("none.csv", "no file"), ("no*.csv", "no file"), ("../*.csv", "inside the case")]
)
def test_the_file_must_be_in_the_folder(refused, file, cause):
    [problem] = refused(None, file=file)
    assert (problem.line, cause in problem.cause) == (4, True)


@pytest.mark.parametrize(
    ("module", "limit", "fits", "content"),
    [
        (grid, "MAX_ROWS", 6, text(PLAIN)),
        (folder, "MAX_TABLE_BYTES", len(text(PLAIN)), text(PLAIN)),
        (folder, "MAX_TOTAL_BYTES", len(text(PLAIN)), text(PLAIN)),
        (folder, "MAX_FILES", 1, text(PLAIN)),
    ],
    ids=lambda value: value if isinstance(value, str) and value.isupper() else "",
)
def test_both_sides_of_a_limit(load, refused, monkeypatch, module, limit, fits, content):
    monkeypatch.setattr(module, limit, fits)
    assert whole(load(content))
    monkeypatch.setattr(module, limit, fits - 1)
    assert len(refused(content)) == 1


def rezipped(content, change):
    stream = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(content)) as old,
        zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as new,
    ):
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name.endswith("sheet1.xml") else old.read(name))
    return stream.getvalue()


def test_a_workbook_is_measured_before_it_is_read(refused, monkeypatch):
    far = rezipped(workbook(A=PLAIN), lambda xml: xml.replace(b'r="I6"', b'r="XFD1048576"'))
    assert "million cells" in refused(far)[0].cause
    monkeypatch.setattr(workbooks, "MAX_UNPACKED", 10**6)
    assert "unpacks" in refused(workbook(A=[["x" * 10_000]] * 100))[0].cause
    assert "no header" in refused(workbook(A=[["x" * 10_000]] * 90))[0].cause
    assert "unpacks" in refused(rezipped(workbook(A=PLAIN), lambda xml: xml + b" " * 10**6))[0].cause


def test_a_damaged_sheet_is_refused(refused):
    assert (
        "not a sound xlsx" in refused(rezipped(workbook(A=PLAIN), lambda xml: xml[: len(xml) // 2]))[0].cause
    )


def test_a_merged_cell_counts_in_each_of_its_rows(load):
    rows = [[], *(["", *row] for row in PLAIN[:2]), *(["", "", "", *row[2:]] for row in PLAIN[2:])]
    merges = b'</sheetData><mergeCells><mergeCell ref="B3:B7"/><mergeCell ref="C3:C7"/></mergeCells>'
    merged = rezipped(workbook(A=rows), lambda xml: xml.replace(b"</sheetData>", merges))
    assert forces(load(merged)) == forces(load(text(PLAIN)))


def test_an_unread_sheet_and_a_member_of_zeros_are_reported(load):
    rows = [["member", "combination", "N [kN]"], [7, "A", 0]]
    case = load(workbook(A=rows, B=[["member", "case", "N [kN]"], [7, "B", -900]]))
    assert [warning.cause.split(": ")[-1] for warning in case.warnings] == ["7", "B"]
