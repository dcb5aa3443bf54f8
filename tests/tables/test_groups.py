"""Values stated once for a group, and members listed in a table."""

import pytest

import rhsreport
from rhsreport.case import entries
from tests.tables.samples import workbook

HEAD = "format: 1\nproject: {name: Test}\nbasis: {annex: FI}\nforce_tables: [{file: forces.csv}]\n"
GROUP = (
    "groups:\n  Braces:\n    kind: member\n    section: SHS 100x100x5\n    grade: S355J2H\n    length: 3 m\n"
)
TABLE = "member_tables: [{file: members.csv}]\n"


@pytest.fixture
def load(write):
    write("forces.csv", "member,combination,N [kN]\nD1,A,-100\nD2,A,-200\nD3,A,-150\n")

    def load(case, members=None):
        write("members.csv", members or "-")
        return rhsreport.load_case(write("case.yaml", HEAD + case))

    return load


def test_three_ways_to_list_members_give_the_same(load):
    keys = "kind: member, section: SHS 100x100x5, grade: S355J2H, length: 3 m"
    cases = [
        load("items:\n" + "".join(f"  - {{id: {id}, {keys}}}\n" for id in ("D1", "D2"))),
        load(GROUP + "    ids: [D1, D2]"),
        load(GROUP + "items: [{id: D1, group: Braces}, {ID: D2, Group: braces}]"),
        load(GROUP + TABLE, "id,group\nD1,Braces\nD2,Braces"),
        load(GROUP + "member_tables: [{file: members.csv, group: Braces}]", "id,length\nD1,\nD2,300 cm"),
        load(
            TABLE,
            "Sauvat\n\nPituus (m);Sauva;Teräslaji;Profiili\n"
            "3,0;D1;s355 j2h;SHS 100x5\n3;D2;S355J2H;CFRHS100X100X5",
        ),
        load(
            TABLE,
            workbook(
                A=[
                    ["ID", "Section", "Grade", "L [mm]"],
                    *([id, "SHS 100x100x5", "S355J2H", 3000] for id in ("D1", "D2")),
                ]
            ),
        ),
    ]
    first, *others = ([(item.id, item.checks) for item in rhsreport.check(case).items] for case in cases)
    assert others == [first] * len(others)


def test_an_item_overrides_its_group_but_keeps_the_other_axis(load):
    items = "items: [{id: D1, group: Braces, Length: 2 m, buckling_length: {z: 1 m}}]"
    for shared in ("6 m", "{y: 6 m, z: 5 m}"):
        [member] = load(f"{GROUP}    buckling_length: {shared}\n{items}").items
        assert (member.group, member.length, member.L_cr("y"), member.L_cr("z")) == (
            "Braces",
            2000,
            6000,
            1000,
        )


def test_a_column_may_be_any_key(load):
    table = "id;group;Lcr,y [m];lateral_torsional.length;valmistustapa;# kg\nD1;Braces;1,5;2 m;kuuma;4"
    [member] = load(GROUP + TABLE, table).items
    assert (member.L_cr("y"), member.L_cr("z"), member.L_LT, member.forming) == (1500, 3000, 2000, "hot")


@pytest.mark.parametrize(
    ("case", "members", "file", "line", "cause"),
    [
        (GROUP.replace("3 m", "3") + "    ids: [D1, D2]", None, "case.yaml", 10, "no unit"),
        (GROUP.replace("grade", "notes") + "    ids: [D1, D2]", None, "case.yaml", 6, "missing"),
        (GROUP + "    lenght: 1 m\n    ids: [D1, D2]", None, "case.yaml", 11, "did you mean `length`"),
        (GROUP + "    ids:\n    - D1\n    - D1", None, "case.yaml", 13, "duplicate id"),
        (GROUP + "    ids:\n    - D1\n    - D9", None, "case.yaml", 13, "no rows for the member 'D9'"),
        (GROUP + "    ids: [D1]\n    id: D2", None, "case.yaml", 12, "not for a group"),
        (GROUP + "items: [{id: D1, group: Brace}]", None, "case.yaml", 11, "did you mean `Braces`"),
        (GROUP + "items: [{id: D1, group: Braces, length: 3}]", None, "case.yaml", 11, "no unit"),
        (GROUP + "    ids: [D1]\n  Other: {kind: member}", None, "case.yaml", 12, "has no items"),
        (
            GROUP + "    ids: [1,2]\n    resistances: [tension]",
            None,
            "case.yaml",
            11,
            "space after the comma",
        ),
        ("", None, "case.yaml", 1, "at least one"),
        (GROUP + TABLE, "id,group,length\nD1,Braces,3 m\nD2,Braces,3", "members.csv", 3, "no unit"),
        (
            GROUP + TABLE,
            "id,group,lenght\nD1,Braces,3 m\nD2,Braces,3 m",
            "members.csv",
            1,
            "did you mean `length`",
        ),
        (GROUP + TABLE, "id;group;length [m]\nD1;Braces;1,200", "members.csv", 2, "thousands"),
        (GROUP + TABLE, "id,group,length [m]\nD1,Braces,4,5", "members.csv", 2, "more values"),
        (GROUP + TABLE, "id,group,L,pituus\nD1,Braces,1 m,1 m", "members.csv", 2, "two columns"),
        (GROUP + TABLE, "id,group,,length\nD1,Braces,1 m,1 m", "members.csv", 2, "no heading"),
        pytest.param(
            GROUP + TABLE,
            workbook(A=[["id", "group", "L"], ["D1", "Braces", "#N/A"]]),
            "members.csv",
            None,
            "C2",
            id="error cell",
        ),
        (
            GROUP + TABLE,
            "D2,Braces,3 m\nid,group,length\nD1,Braces,3 m",
            "members.csv",
            1,
            "above the header",
        ),
        (GROUP + TABLE, "name,group\nD1,Braces", "members.csv", None, "no header"),
    ],
)
def test_a_fault_is_told_once_where_it_was_typed(load, case, members, file, line, cause):
    with pytest.raises(rhsreport.CaseError) as caught:
        load(case, members)
    [problem] = caught.value.problems
    assert (problem.file.endswith(file), problem.line) == (True, line)
    assert cause in problem.cause


def test_only_members_that_are_alike_are_reported_together(load):
    case = GROUP + "    ids: [D1, D2]\n    report: together\nitems: [{id: D3, group: Braces, length: 2 m}]"
    found = {item.id: (item.group, item.reported_with) for item in rhsreport.check(load(case)).items}
    assert found == {"D1": ("Braces", "D2"), "D2": ("Braces", "D2"), "D3": ("Braces", None)}
    assert not any(
        item.reported_with for item in rhsreport.check(load(case.replace("together", "each"))).items
    )


def test_the_number_of_items_is_limited(load, monkeypatch):
    monkeypatch.setattr(entries, "MAX_ITEMS", 2)
    assert len(load(GROUP + "    ids: [D1, D2]").items) == 2
    with pytest.raises(rhsreport.CaseError, match="more than 2 items"):
        load(GROUP + "    ids: [D1, D2, D3]")


def test_a_shared_check_hides_no_member_of_a_group(load, write):
    case = (
        GROUP + "    ids: [D1, D2, D3]\n    report: together\n    deflections: [{value: 90 mm, limit: L/300}]"
    )
    assert [item.reported_with for item in rhsreport.check(load(case)).items] == ["D2"] * 3
    write("forces.csv", "member,combination,N [kN]\nD1,A,700\nD2,A,-900\nD3,A,-10\n")
    assert [item.reported_with for item in rhsreport.check(load(case)).items] == [None, "D2", "D2"]
