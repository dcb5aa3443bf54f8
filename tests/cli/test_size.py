"""Sizing is held against trying every stock size in turn, through the public interface."""

import json
import random
from dataclasses import replace
from pathlib import Path

import pytest

import rhsreport
from rhsreport.kinds.member.resizing import ResizedMember
from rhsreport.steel.sections import parse_section
from tests.support import member_model

COLUMN = {"section": "SHS 200x200x5", "grade": "S355J2H", "length": "4 m", "forces": [{"N": "-300 kN"}]}


def write(members, name="case.json", **header):
    items = [{"id": f"M{n}", "kind": "member"} | member for n, member in enumerate(members, 1)]
    case = {"format": 1, "project": {"name": "A"}, "basis": {"annex": "FI"}, "items": items} | header
    Path(name).write_text(json.dumps(case))
    return name


def sized(run, members, *flags, **header):
    status, out, _ = run("size", write(members, **header), "--json", *flags)
    found = json.loads(out)["items"]
    assert status == (0 if all(one["lightest"] for one in found) else 1)
    return found


def stock(run, shape, forming="cold"):
    listed = json.loads(run("sections", shape, "--forming", forming, "--json")[1])
    return sorted(listed, key=lambda section: section["mass"])


def lightest_by_trial(run, members, shapes=None, adapt=lambda member, section: member):
    shape, sizes = members[0]["section"].split()
    h, b = map(float, sizes.split("x")[:2])
    sections = [s for one in shapes or [shape] for s in stock(run, one, members[0].get("forming", "cold"))]
    for section in sorted(sections, key=lambda section: section["mass"]):
        name = section["section"]
        if shape == "RHS" and h < b:
            name = "RHS {1}x{0}x{2}".format(*name[4:].split("x"))
        trial = [adapt(member, section) | {"section": name} for member in members]
        try:
            record = rhsreport.check(rhsreport.load_case(write(trial, "trial.json")))
        except rhsreport.CaseError:
            continue
        if record.status == "pass":
            return section["mass"], max(item.utilisation for item in record.items)
    return None


def result(found):
    lightest = found["lightest"]
    return lightest and pytest.approx((lightest["mass"], lightest["utilisation"]), rel=1e-9)


def random_member(rng):
    def forces():
        sizes = {"N": (400, "kN"), "Vz": (60, "kN"), "T": (3, "kNm"), "My": (25, "kNm"), "Mz": (8, "kNm")}
        chosen = rng.sample(sorted(sizes), rng.randint(1, 4))
        return {key: f"{rng.uniform(-1, 1) * sizes[key][0]:.1f} {sizes[key][1]}" for key in chosen}

    return {
        "section": rng.choice(["SHS 100x100x5", "RHS 200x100x6", "RHS 100x200x6", "CHS 168.3x5"]),
        "forming": rng.choice(["cold", "hot"]),
        "grade": rng.choice(["S235JRH", "S355J2H", "S460NH", {"name": "S355J2H", "fy": "300 MPa"}]),
        "length": f"{rng.uniform(0.5, 7):.1f} m",
        "forces": [forces() for _ in range(rng.randint(1, 3))],
    }


@pytest.mark.parametrize("seed", range(12))
def test_a_random_member(run, seed):
    members = [random_member(random.Random(seed))]
    [found] = sized(run, members)
    assert found["lightest"]
    assert lightest_by_trial(run, members) == result(found)


@pytest.mark.parametrize(
    "keys",
    [
        {"forces": [{"N": "20 kN"}], "holes": {"diameter": "33 mm", "count": 8}},
        {"forces": [{"N": "20 kN"}], "holes": {"diameter": "33 mm", "count": 6}, "section": "CHS 200x5"},
        {"forces": [{"My": "60 kNm"}], "plastic_hinge": True},  # lighter ones are not verified
        {"forces": [{"N": "-200 kN"}], "length": "12 m"},  # near Euler's load
        {"forces": [{"N": "-300 kN"}], "length": "12 m", "buckling_length": "0 m"},
        {"forces": [{"My": "5 kNm"}], "concentrated_loads": [{"F": "90 kN", "bearing": "50 mm"}]},
    ],
)
def test_what_rules_a_section_out(run, keys):
    [found] = sized(run, [COLUMN | keys])
    assert found["lightest"]
    assert lightest_by_trial(run, [COLUMN | keys]) == result(found)


@pytest.mark.parametrize(("length", "shape"), [({"length": "2 m"}, "RHS"), ({}, "SHS")])
def test_an_rhs_stands_in_only_where_it_has_the_length_that_it_needs(run, length, shape):
    beam = {"section": "SHS 100x100x5", "grade": "S355J2H", "forces": [{"My": "20 kNm"}]} | length
    [found] = sized(run, [beam], "--shape", "shs,rhs")
    assert found["lightest"]["section"].startswith(shape)
    assert lightest_by_trial(run, [beam], ["SHS", "RHS"]) == result(found)


def test_a_group_gets_one_section_for_each_shape_and_forming(run):
    squat = COLUMN | {"length": "0.5 m", "forces": [{"N": "-480 kN"}], "section": "SHS 100x100x4"}
    slender = COLUMN | {"length": "7 m", "forces": [{"N": "-100 kN"}]}
    others = [COLUMN | {"section": "CHS 200x5"}, COLUMN | {"forming": "hot"}]
    members = [member | {"group": "g"} for member in (squat, slender, *others)] + [squat, slender]
    found = sized(run, members, groups={"g": {"kind": "member"}})
    assert [one["ids"] for one in found] == [["M1", "M2"], ["M3"], ["M4"], ["M5"], ["M6"]]
    assert [given["section"] for given in found[0]["given"]] == ["SHS 100x100x4", "SHS 200x200x5"]
    assert lightest_by_trial(run, [squat, slender]) == result(found[0])
    assert found[0]["lightest"]["section"] not in [one["lightest"]["section"] for one in found[3:]]


@pytest.mark.parametrize("given", [2, 30])  # mm, against 16
@pytest.mark.parametrize(
    ("force", "by"), [({"My": "5 kNm"}, ["I_y", "I_z"]), ({"N": "5 kN"}, ["I_y", "I_z", "A"])]
)
def test_a_deflection_follows_the_stiffness(run, given, force, by):
    [old] = json.loads(run("sections", "RHS 150x100x5", "--json")[1])

    def deflected(member, new):
        value = given * max(old[key] / new[key] for key in by)
        return member | {"deflections": [{"value": f"{value:.12f} mm", "limit": "L/250"}]}

    beam = deflected(COLUMN | {"section": old["section"], "forces": [force]}, old)
    [found] = sized(run, [beam])
    assert found["lightest"]["governing"]["key"] == "deflection"
    assert lightest_by_trial(run, [beam], adapt=deflected) == result(found)
    assert "deflections are scaled" in run("size", "case.json")[1]


@pytest.mark.parametrize(("grade", "f_y"), [("S355J2H", 355), ({"name": "S355J2H", "fy": "300 MPa"}, 300)])
def test_a_thinner_wall_has_its_own_strengths(grade, f_y):
    """EN 1993-1-1 Table 3.1: 335 and 490 MPa over 40 mm, 355 and 510 MPa up to it."""
    thick = member_model(**COLUMN | {"section": "CHS 500x50", "forming": "hot", "grade": grade})
    thin = ResizedMember(thick).with_section(replace(parse_section("CHS 200x10"), forming="hot"))
    assert (thick.grade.f_u, thin.grade.f_y, thin.grade.f_u) == (490, f_y, 510)


def test_the_table_says_what_was_found_and_what_was_not(run):
    """Handbook example 2.3 has N_b,Rd = 1036 kN, and its table 30.1 kg/m."""
    example = COLUMN | {"grade": "S420MH", "forces": [{"N": "-1000 kN"}]}
    unloaded = COLUMN | {"forces": [], "resistances": ["tension"], "forming": "hot"}
    name = write([example, COLUMN | {"forces": [{"N": "-90 MN"}]}, unloaded])
    before = Path(name).read_bytes()
    status, out, _ = run("size", name)
    rows = [line.split() for line in out.splitlines()[2:5]]
    assert (status, rows[0][:5]) == (1, ["M1", "SHS", "200x200x5", "0.966", "30.1"])
    assert ["NONE" in row for row in rows] == [False, True, True]
    told = (
        "M2: no stock section passes",
        "no ultimate limit state forces",
        "not re-analysed",
        "Hot-finished",
    )
    assert [text for text in told if text not in out] == []
    assert (Path(name).read_bytes(), "deflections" in out) == (before, False)


def test_members_get_the_same_sections_however_many_are_searched_at_a_time(run, monkeypatch):
    members = [random_member(random.Random(seed)) for seed in range(7)]
    alone = [sized(run, [member])[0]["lightest"]["section"] for member in members]
    monkeypatch.setattr("rhsreport.calculation.sizing._IN_STEP", 3)
    assert [found["lightest"]["section"] for found in sized(run, members)] == alone
