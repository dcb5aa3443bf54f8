"""What must hold for any member. Seeded, so a failure repeats."""

import json
from itertools import pairwise

import pytest

import rhsreport
from rhsreport.kinds.member.shapes import SHAPES, capacity_of
from rhsreport.steel.annexes import ANNEXES
from rhsreport.trace import Sheet
from rhsreport.trace.criteria import evaluate
from rhsreport.trace.journal import Journal
from rhsreport.trace.recording import RecordingSheet
from tests.random_members import combination, random_diagram, random_member
from tests.readback import assert_lines_read_back
from tests.replay import assert_item_replays
from tests.support import as_typed, member, member_model, utilisations, value

SEEDS = range(200)


def loaded(seed, keys, forces):
    return member(**keys, forces=[combination(forces, diagram=random_diagram(seed))])


def bare_outcomes(keys, combinations, sheet=None):
    """Every criterion under every combination."""
    sheet = sheet or Sheet()
    model = member_model(**{key: value for key, value in keys.items() if key != "annex"}, forces=combinations)
    capacity = capacity_of(sheet, model, ANNEXES[keys["annex"]])
    load_type, criteria = SHAPES[type(capacity)]
    loads = [load_type(sheet, capacity, forces) for forces in model.forces]
    return [[(outcome := evaluate(c, load)) and outcome[:2] for c in criteria] for load in loads]


def is_shell(keys):
    return (
        keys["section"].startswith("CHS") and value(member(**keys, resistances=["tension"]), "class_d") == 4
    )


def assert_never_falls(keys, combinations):
    """Past failure a change of class swaps the formula, so there only the verdict must stay."""
    found = (
        [outcome[1] for outcome in outcomes if outcome] for outcomes in bare_outcomes(keys, combinations)
    )
    highest = [max(ratios) for ratios in found if None not in ratios]
    for lower, higher in pairwise(highest):
        assert higher >= min(lower, 1.000001) * (1 - 1e-12), f"{keys} {combinations[7]} {highest}"


@pytest.mark.parametrize("seed", SEEDS)
def test_more_load_never_lowers_the_utilisation(seed):
    keys, forces = random_member(seed)
    factors = [0, 0.01, 0.1, 0.3, 0.5, 0.7, 0.9, 1, 1.2, 1.5, 2, 3, 6, 20]
    for raised in [set(forces), *({key} for key in forces)]:
        if raised == {"N"} and forces["N"] > 0 and is_shell(keys):
            continue  # tension truly relieves the compressed side of a shell
        scaled = (
            {key: force * (f if key in raised else 1) for key, force in forces.items()} for f in factors
        )
        assert_never_falls(keys, [combination(s, str(n), random_diagram(seed)) for n, s in enumerate(scaled)])


@pytest.mark.parametrize("seed", SEEDS)
def test_the_bare_and_the_recording_sheet_agree_exactly(seed):
    keys, forces = random_member(seed)
    combinations = [combination(forces, diagram=random_diagram(seed))]
    assert bare_outcomes(keys, combinations) == bare_outcomes(keys, combinations, RecordingSheet(Journal()))


@pytest.mark.parametrize("seed", SEEDS[:60])
def test_signs_other_than_that_of_the_axial_force_change_nothing(seed):
    keys, forces = random_member(seed)
    mirrored = {key: force if key == "N" else -force for key, force in forces.items()}
    assert utilisations(loaded(seed, keys, mirrored)) == utilisations(loaded(seed, keys, forces))


@pytest.mark.parametrize("seed", SEEDS[:100])
def test_turning_the_section_with_its_forces_changes_nothing(seed):
    keys, forces = random_member(seed, details=False)
    shape, sizes = keys["section"].split()
    h, b, *t = sizes.split("x")
    turned = keys | ({"section": f"RHS {b}x{h}x{t[0]}"} if shape == "RHS" else {})
    swapped = {key.translate(str.maketrans("yz", "zy")): force for key, force in forces.items()}
    item, other = loaded(seed, keys, forces), loaded(seed, turned, swapped)
    assert (other.status, other.utilisation) == (item.status, pytest.approx(item.utilisation, rel=1e-9))


@pytest.mark.parametrize("seed", SEEDS[:40])
def test_units_change_nothing(seed):
    keys, forces = random_member(seed, details=False)
    other = {
        key: f"{force * 1e6!r} Nmm" if key[0] in "MT" else f"{force / 1e3!r} MN"
        for key, force in forces.items()
    }
    in_cm = keys | {"length": f"{float(keys['length'].split()[0]) * 100} cm"}
    expected = utilisations(member(**keys, forces=[combination(forces)]))
    assert utilisations(member(**in_cm, forces=[other])) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize("seed", SEEDS[:40])
def test_each_check_names_the_combination_that_governs_it(seed):
    keys, _ = random_member(seed, details=False)
    combinations = [combination(random_member(1000 + 7 * seed + n)[1], f"ULS{n}") for n in range(5)]
    alone = {forces["name"]: utilisations(member(**keys, forces=[forces])) for forces in combinations}
    item = member(**keys, forces=combinations)
    assert {check.key for check in item.checks} == {key for found in alone.values() for key in found}
    for check in item.checks:
        assert check.utilisation == alone[check.combination][check.key]
        assert check.utilisation == max(found.get(check.key, 0) for found in alone.values())
    assert [row[-1] for row in item.tables[0].rows] == [max(found.values()) for found in alone.values()]


@pytest.mark.parametrize("seed", SEEDS[:60])
def test_no_force_is_ignored(seed):
    keys, forces = random_member(seed, details=False)
    for key in ("N", "Vy", "Vz", "T", "My", "Mz"):
        assert loaded(seed, keys, forces | {key: 1e5}).status == "fail"


@pytest.mark.parametrize("batch", range(10))
def test_random_members_replay_and_read_back(batch, tmp_path):
    """This also finds a missing text in branches that no sample case takes."""
    items = []
    for seed in range(25 * batch, 25 * batch + 25):
        keys, forces = random_member(seed)
        del keys["annex"]
        items.append(
            {
                "id": seed,
                "kind": "member",
                **keys,
                "forces": [combination(forces, "ULS", random_diagram(seed))],
            }
        )
    case = {
        "format": 1,
        "project": {"name": "Random"},
        "basis": {"annex": ["EN", "FI"][batch % 2]},
        "items": items,
    }
    (tmp_path / "case.json").write_text(json.dumps(as_typed(case)))
    record = rhsreport.check(rhsreport.load_case(tmp_path / "case.json"))
    as_json = json.loads(rhsreport.render(record, "json"))
    for item in as_json["items"]:
        assert_item_replays(item)
        assert "no finite" not in str(item["checks"])
    assert assert_lines_read_back(rhsreport.render(record, "html").decode(), as_json, ",") > 500
