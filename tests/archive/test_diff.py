import itertools

import pytest

import rhsreport
from tests.components.sample import SAMPLE, changed_case
from tests.support import record_of


def changes(run, old, new):
    status, out, _ = run("diff", old, new)
    lines = [line.strip() for line in out.splitlines()[1:]]
    assert status == bool(lines)
    return lines


def test_a_case_its_record_and_its_report_are_the_same(run, project, tmp_path):
    (tmp_path / "tie.json").write_bytes(rhsreport.render(record_of(project / "tie.yaml"), "json"))
    for pair in itertools.combinations([project / "tie.yaml", project / "tie.pdf", "tie.json"], 2):
        assert changes(run, *pair) == []


def test_another_spelling_is_no_change(run, case_file):
    assert changes(run, case_file(name="a.yaml"), case_file(("4 m", "4000 mm  # the same"))) == []


def test_inputs_utilisations_and_verdicts(run, case_file):
    """N_c,Rd is 1391 kN and N_b,Rd 1036 kN: handbook example 2.3."""
    assert changes(run, case_file(name="a.yaml"), case_file(("-1000", "-1100"))) == [
        "overall verdict: pass -> fail",
        "C1: verdict: 0.966 pass -> 1.063 fail",
        "C1: Design forces, ULS1: N = -1000 kN -> N = -1100 kN",
        "C1: check Compression: 0.720 pass (ULS1) -> 0.792 pass (ULS1)",
        "C1: check Buckling about y: 0.966 pass (ULS1) -> 1.063 fail (ULS1)",
        "C1: check Buckling about z: 0.966 pass (ULS1) -> 1.063 fail (ULS1)",
    ]


@pytest.mark.parametrize(
    ("change", "line"),
    [
        (("x5", "x8"), "C1: Section: SHS 200×200×5 -> SHS 200×200×8"),
        (("S420MH", "S355J2H"), "C1: Yield strength f_y: 420 MPa -> 355 MPa"),
        (("4 m", "3 m"), "C1: Length of the member L: 4000 mm -> 3000 mm"),
        (("FI", "EN"), "annex: FI -> EN"),
        (("FI", "FI, parameters: {gamma_M1: 1.1}"), "override gamma_M1: added, 1.1"),
        (("Test", "Other"), "project name: Test -> Other"),
        (("kN}", "kN}\n      - {name: ULS2, N: -1 kN}"), "C1: Design forces, ULS2: added, N = -1 kN"),
        (("kN}", "kN, My: 1 kNm}"), "C1: Design forces, ULS1: M_y = 0 kNm -> M_y = 1 kNm"),
        (("Test", "{fi: Koe, en: Test}"), "project name: Test -> Koe"),
        (("C1", "C2"), "C1: removed (SHS 200×200×5 S420MH, 0.966 pass)"),
    ],
)
def test_each_kind_of_change(run, case_file, change, line):
    assert line in changes(run, case_file(name="a.yaml"), case_file(change))


def test_a_components_declaration(run, tmp_path):
    lines = changes(
        run, SAMPLE, changed_case(tmp_path, {"basis.consequence_class": "CC1", "item.deflections": None})
    )
    assert "component M101: execution class: EXC2 -> EXC1" in lines
    assert any(
        line.startswith("component M101: declared Deformation") and line.endswith("-> NPD") for line in lines
    )


def test_a_bad_side(run, case_file):
    status, out, err = run("diff", case_file(("4 m", "4")), "none.json")
    assert (status, out, "has no unit" in err, "cannot be read" in err) == (2, "", True, True)


def test_a_long_text_is_quoted_where_it_changed(run, case_file):
    old, new = (
        case_file(item=f"notes: {'word ' * 60}{load}", name=f"{load}.yaml") for load in ("10 kN", "99 kN")
    )
    [line] = changes(run, old, new)
    assert ("word 10 kN -> ..." in line, line.endswith("word 99 kN")) == (True, True)
