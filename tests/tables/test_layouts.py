import pytest

import rhsreport
from tests.tables.samples import PLAIN, STATIONS, WHOLE, forces, text, told, whole, workbook

RFEM_HEADER = [
    ["Member No.", "Node", "Location", "", "Forces [kN]", "", "", "Moments [kNm]", "", "", ""],
    ["", "No.", "x [m]", "", "N", "V_y / V_u", "V_z / V_v", "M_T", "M_y / M_u", "M_z / M_v", "Comment"],
]


def rfem_row(first, station, extreme="", last="Beam"):
    return [first, "", station[0], extreme, *station[1:], last]


RFEM = [
    *RFEM_HEADER,
    rfem_row(7, STATIONS[0]),
    rfem_row(7, STATIONS[4]),
    rfem_row("Extremes", STATIONS[2], "M_y"),
    rfem_row(7, STATIONS[0], "V_z"),
    rfem_row("Total", ["", 900, 9, 90, 9, 90, 9]),
    rfem_row(7, ["", -900, -9, -90, -9, -90, -9]),
    [""] * 11,
    ["", "Total max/min values with corresponding values"],
    rfem_row(99, [1, -900, 0, 0, 0, 0, 0], "N"),
    rfem_row("Total", ["", 900, 9, 90, 9, 90, 9]),
    rfem_row("max/min", ["", 900, 9, 90, 9, 90, 9]),
]
ROBOT_FORCES = ["FX (kN)", "FY (kN)", "FZ (kN)", "MX (kNm)", "MY (kNm)", "MZ (kNm)"]
FEM_HEADER = [
    ["ID", "x", "N", "Ty'", "Tz'", "Mt", "My'", "Mz'", "Comb."],
    ["[-]", "[m]", *["[kN]"] * 3, *["[kNm]"] * 3, "[-]"],
]
FEM_DESIGN = [
    ["Bars, Internal forces, Ultimate - Load comb.: CO1"],
    *FEM_HEADER,
    *(["7", *s, "CO1"] for s in STATIONS),
]
SAF_HEADER = [
    "Result on",
    "Member",
    "Member Rib",
    "Result for",
    "Load case",
    "Load combination",
    "Combination key",
]
SAF_HEADER += ["Section at [m]", "Index", "N [kN]", "Vy [kN]", "Vz [kN]", "Mx [kNm]", "My [kNm]", "Mz [kNm]"]


def saf(stations, key=""):
    return [["On beam", 7, "", "Load combination", "", "CO1", key, s[0], 1, *s[1:]] for s in stations]


def test_plain(load):
    assert whole(load(text(PLAIN))) == [WHOLE]


@pytest.mark.parametrize("extremes", ["Extremes", "Extremwerte", ""])
def test_rfem_has_its_midspan_moment_only_among_the_extremes(load, extremes):
    case = load(text(RFEM, ";").replace("Extremes", extremes), "layout: rfem", "CO1 ! Members ! Forces.csv")
    assert whole(case) == [WHOLE]
    assert not case.warnings


def test_rfem_as_a_workbook_has_a_sheet_for_each_loading(load):
    content = workbook(**{"Notes": [["none"]], "CO1 - Members": RFEM, "CO2 - Members": RFEM})
    assert whole(load(content, "layout: rfem", "all.xlsx")) == [WHOLE, ("CO2", *WHOLE[1:])]


def test_a_pattern_takes_files_in_their_natural_order(load, write):
    for name in ("CO10", "CO2", "co1", "~$CO3", "LC1"):
        write(f"rfem/{name} ! Forces.csv", text(RFEM, ";"))
    case = load(None, "layout: rfem", "rfem/*CO*.csv")
    assert [one[0] for one in whole(case)] == ["co1", "CO2", "CO10"]
    assert "Files: rfem/co1 ! Forces.csv, rfem/CO2" in told(case)
    assert list(case.files)[1:] == [f"rfem/{name} ! Forces.csv" for name in ("co1", "CO2", "CO10")]


@pytest.mark.parametrize("last", ["Corresponding Loading", "Comment"])
def test_the_rows_of_an_rfem_envelope_are_no_diagram(load, last):
    rows = [RFEM_HEADER[0], [*RFEM_HEADER[1][:-1], last], *(rfem_row(7, s, "N", "CO1") for s in STATIONS)]
    case = load(text(rows, ";"), "layout: rfem", "CO1.csv")
    assert whole(case) == [(*WHOLE[:5], 20e6, 2e6)]
    assert "envelope" in told(case)


@pytest.mark.parametrize("first", ["Member/Point (m)/Case", "Sauva/Piste (m)/Tapaus"])
def test_robot_has_compression_positive(load, first):
    points = ["origin (3)", "auto x=1,00", "2,00", "3.0", "end (4)"]
    rows = [[f"7/ {point}/ CO1 (C)", 100, *s[2:]] for point, s in zip(points, STATIONS, strict=True)]
    case = load(text([[first, *ROBOT_FORCES], *rows], ";"), "layout: robot")
    assert whole(case) == [WHOLE]
    assert "Compression is positive" in told(case)


def test_robot_nodes_are_the_two_ends(load):
    rows = [
        ["Bar/Node/Case", *ROBOT_FORCES],
        ["7/12/ULS/3 (C)", 5, 0, 3, 0, 8, 0],
        ["7/4/ULS/3 (C)", 5, 0, 3, 0, -4, 0],
    ]
    [(name, N, *_, My, _)] = whole(load(text(rows, "\t"), "layout: robot"))
    assert (name, N, My.ends, My.span) == ("ULS/3", -5e3, (8e6, -4e6), None)


@pytest.mark.parametrize(("case", "value"), [("ULS+", "8"), ("3 (C)", "8>>")])
def test_robot_marks_its_envelopes(load, case, value):
    rows = [["Bar/Node/Case", "FX (kN)", "MY (kNm)"], [f"7/1/{case}", 5, value], [f"7/2/{case}", 5, -4]]
    assert whole(load(text(rows, ";"), "layout: robot"))[0][5] == 8e6


def test_the_signs_of_fem_design_must_be_stated(load, refused):
    [problem] = refused(text(FEM_DESIGN, "\t"), "layout: fem-design")
    assert (problem.key, "not confirmed" in problem.cause) == ("force_tables[0].positive", True)
    assert whole(case := load(None, "layout: fem-design, positive: tension")) == [WHOLE]
    assert "stated in the case" in told(case)
    assert whole(load(None, "layout: fem-design, positive: compression"))[0][1] == 100e3


def test_fem_design_blocks_have_their_own_units_and_may_hold_other_results(load):
    other = [
        ["Nodal displacements, Ultimate - Load comb.: CO1"],
        ["No.", "ex", "ey"],
        [7, 1, 2, 3, 4, 5, 6, 7, 8],
    ]
    ends = [
        ["Bars, End forces, Ultimate - Load case: G"],
        ["ID", "End", "N", "My'"],
        ["[-]", "[-]", "[N]", "[Nm]"],
    ]
    ends += [[7, "Start", -5, 8], [7, "End", -5, 4]]
    case = load(text([*FEM_DESIGN, [], *other, [], *ends], "\t"), "layout: fem-design, positive: tension")
    first, (name, N, *_, My, _) = whole(case)
    assert (first, name, N, My.ends) == (WHOLE, "G", -5, (8e3, 4e3))
    assert [warning.cause[-3:] for warning in case.warnings] == [": G"]  # a load case, with no factors


@pytest.mark.parametrize("member", ["Member", "1D member"])
def test_saf_may_have_several_tables_on_its_sheet(load, member):
    header = [member if name == "Member" else name for name in SAF_HEADER]
    rows = [header, *saf(STATIONS[:2], "1.35*G"), [], header, *saf(STATIONS[2:], "1.35*G")]
    content = workbook(Project=[["Name", "Test"]], ResultInternalForce1D=rows)
    assert forces(load(content, "layout: saf", "a.xlsx")) == forces(load(text(PLAIN)))


def test_the_keys_of_a_saf_envelope_keep_its_rows_apart(load):
    rows = [SAF_HEADER, *saf(STATIONS[::2], "G"), *saf(STATIONS[:1], "G+Q")]
    found = whole(load(workbook(ResultInternalForce1D=rows), "layout: saf, combinations: [CO1]", "a.xlsx"))
    assert [(one[0], one[5]) for one in found] == [("CO1: G", 20e6), ("CO1: G+Q", 0)]


def test_the_wrong_layout_is_told_the_right_one(refused):
    [problem] = refused(text(RFEM, ";"), "layout: robot")
    assert "`layout: rfem`" in problem.cause


def test_a_member_that_one_export_lacks_is_reported(load, write):
    write("CO1.csv", text(RFEM, ";"))
    write("CO2.csv", text([*RFEM_HEADER, rfem_row(8, STATIONS[0])], ";"))
    case = load(
        None,
        "layout: rfem",
        "CO?.csv",
        item="}\n  - {id: 8, kind: member, section: SHS 100x100x5, grade: S355, length: 1 m",
    )
    assert [warning.cause for warning in case.warnings] == [
        "These members lack some of the table's combinations: 7, 8"
    ]


def test_the_report_names_the_file_and_its_signs(load):
    html = rhsreport.render(
        rhsreport.check(load(text(PLAIN), file="from analysis.csv")), "html", lang="en"
    ).decode()
    assert "from analysis.csv" in html
    assert "Tension is positive in the table" in html


def test_rfem_loses_no_column_and_no_row_below_its_footer(load, refused):
    content = text(RFEM, ";")
    assert whole(load(content.replace("V_y / V_u", "V_u"), "layout: rfem", "CO1.csv")) == [WHOLE]
    assert "looks like a force" in refused(content.replace("M_y / M_u", "M_y,Ed"), "layout: rfem")[0].cause
    appended = text([*RFEM, rfem_row(7, [0, -999, 0, 0, 0, 0, 0])], ";")
    assert whole(load(appended, "layout: rfem"))[0][1] == -999e3


def test_fem_design_loses_no_row_to_a_note_or_an_odd_header(load, refused):
    keys = "layout: fem-design, positive: tension"
    reactions = [
        ["Point support group, Reactions, Ultimate - Load comb.: CO1"],
        ["ID", "x", "Fx'", "My'"],
        ["S.1", 0, 1, 2],
    ]
    assert whole(load(text([*FEM_DESIGN[:5], ["checked, OK"], *FEM_DESIGN[5:], *reactions], "\t"), keys)) == [
        WHOLE
    ]
    assert refused(text([*FEM_DESIGN, FEM_DESIGN[0], ["Bar", "x", "N"], [7, 0, -900]], "\t"), keys)


def test_robot_points_in_other_words_and_ends_with_no_length(load, refused, write):
    rows = [["Pręt/Punkt (m)/Przypadek", "FX (kN)", "FZ (kN)", "MY (kNm)"], ["7/początek (1)/3 (C)", 1, 2, 8]]
    rows += [["7/auto x=2,00 (-)/3 (C)", 1, 2, 4], ["7/koniec (2)/3 (C)", 1, 2, 0]]
    assert whole(load(text(rows, ";"), "layout: robot"))[0][5].ends == (8e6, 0)
    case = write(
        "case.yaml", (write("x", "").parent / "case.yaml").read_text().replace("length", "buckling_length")
    )
    with pytest.raises(rhsreport.CaseError, match="needs `length`"):
        rhsreport.load_case(case)
    assert refused(text([*rows, ["7/somewhere/3 (C)", 1, 2, 3]], ";"), "layout: robot")[0].line == 5


def test_a_long_saf_key_is_shortened(load):
    rows = [SAF_HEADER, *saf(STATIONS[:1], "G+" * 200 + "Q"), *saf(STATIONS[:1], "G+" * 200 + "W")]
    assert len(whole(load(workbook(ResultInternalForce1D=rows), "layout: saf"))) == 2
