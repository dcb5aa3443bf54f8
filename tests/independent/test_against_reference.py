"""The product against the model-computed reference, check by check, over seeded random members."""

import re
from collections import Counter
from functools import cache
from math import isclose

import pytest

from tests.independent import concentrated_loads, reference
from tests.independent.cross_section import ANY_INTERACTION, CrossSection
from tests.independent.design import AXES, GRADES, OTHER, Design, Forces
from tests.independent.samples import RANGES, Sampler, case_keys
from tests.independent.shells import Shell
from tests.independent.stability import LOADINGS, Stability, table_B3
from tests.independent.test_rare_cases import approximated
from tests.support import ROOT, check, member

TOLERANCE = 1e-9
FAIR_NUMBER = 5
THEMES = {
    "any": 160,
    "stocky": 400,
    "slender": 260,
    "holes": 240,
    "column": 120,
    "lateral": 500,
    "shell": 160,
    "loads": 80,
}
INTERACTIONS = ("bending_shear", "bending_axial", "axial_shear", "biaxial_bending", "sheared_", "linear_")


@cache
def members(theme):
    return [Sampler(f"{theme}{number}").member(theme) for number in range(THEMES[theme])]


def every_member():
    return [keys for theme in THEMES for keys in members(theme)]


def by_key(pairs, left_out):
    grouped = {}
    for key, utilisation in pairs:
        if not key.startswith(left_out):
            grouped.setdefault(key, []).append(utilisation)
    return grouped


def left_out(keys, expected):
    unlisted = (ANY_INTERACTION, *INTERACTIONS) if ANY_INTERACTION in dict(expected) else ()
    return approximated(keys) + unlisted


def same(found, expected):
    return found is expected if None in (found, expected) else isclose(found, expected, rel_tol=TOLERANCE)


def differences(keys):
    item, expected = member(**case_keys(keys)), reference.checks(keys)
    found = [(made.key, made.utilisation) for made in item.checks]
    for made in item.checks:
        status = "not-verified" if made.utilisation is None else "fail" if made.utilisation > 1 else "pass"
        if made.status != status:
            yield made.key, made.status, status
    if ANY_INTERACTION in dict(expected):
        wanted = dict(expected)[ANY_INTERACTION]
        reported = [value for key, value in found if key.startswith(INTERACTIONS)]
        if not any(value is None or value > 1 for value in reported) or (wanted and wanted not in reported):
            yield ANY_INTERACTION, reported, wanted
    found, expected = (by_key(pairs, left_out(keys, expected)) for pairs in (found, expected))
    for key in found | expected:
        ours, theirs = expected.get(key, []), found.get(key, [])
        if len(ours) != len(theirs) or not all(map(same, theirs, ours)):
            yield key, theirs, ours


@pytest.mark.parametrize("theme", THEMES)
def test_the_same_checks_with_the_same_utilisations(theme):
    for keys in members(theme):
        assert not list(differences(keys)), f"(check, product, reference) for {case_keys(keys)}"


@pytest.mark.parametrize(
    ("key", "changes"),
    [
        ("steel_scope", {"grade": {"name": "Own", "fy": "461 MPa", "fu": "600 MPa"}}),
        ("steel_scope", {"grade": {"name": "Own", "fy": "214 MPa", "fu": "360 MPa"}}),
        ("steel_scope", {"grade": {"name": "Own", "fy": "400 MPa", "fu": "439 MPa"}}),
        ("wall_scope", {"section": "SHS 50x50x1.9"}),
        ("wall_scope", {"section": "CHS 1002x2"}),
        ("design_forces", {"forces": None, "resistances": ["tension"]}),
        ("shear", {"section": "CHS 400x4", "forces": [{"name": "A", "Vz": "1 kN"}]}),
    ],
)
def test_what_the_manual_calls_not_verified(key, changes):
    keys = {"section": "SHS 100x100x5", "grade": "S355J2H", "forces": [{"name": "A", "N": "1 kN"}]}
    item = member(**keys | changes)
    assert item.status == check(item, key).status == "not-verified"


def documented_keys():
    """The first column of the manual's table of member checks, where `_z` repeats the key before it."""
    table = (ROOT / "docs" / "checks.md").read_text(encoding="utf-8").split("## Members")[1].split("\n#")[0]
    keys = []
    for cell in re.findall(r"^\|([^|]*)\|", table, re.MULTILINE):
        for key in re.findall(r"`(\w+)`", cell):
            keys.append(keys[-1].removesuffix("_y") + key if key == "_z" else key)
    return keys


def rare(counts, names):
    return {name: counts[name] for name in names if counts[name] < FAIR_NUMBER}


def test_every_documented_check_is_compared():
    counts = Counter()
    for keys in every_member():
        expected = reference.checks(keys)
        counts.update(by_key(expected, left_out(keys, expected)).keys())
    assert set(counts) == set(documented_keys())
    assert not rare(counts, documented_keys())


def branches(keys):
    """The names of the branches of the rules that a member goes through."""
    d, combinations = Design(keys), [Forces(entry) for entry in keys["forces"]]
    yield from (d.annex, "stated steel" if d.stated_steel else keys["grade"], *keys.get("parameters", ()))
    yield f"{keys['section'][0]} class {d.class_N}"
    if d.holes and any(f.tension for f in combinations):
        yield from d.holes
        yield from ("accidental" for f in combinations if f.tension and f.accidental)
    if d.length is None:
        yield "no length"
    for f in combinations if not d.is_shell else ():
        yield from section_branches(CrossSection(d, f))
    if d.is_shell:
        shell = Shell(d)
        if any(f.compression or f.bent for f in combinations):
            yield from (f"chi_x {shell.x_range}", f"C_x {shell.x_length}", keys.get("shell_ends"))
            yield f"quality {keys.get('fabrication_quality', 'unstated')}"
        if any(f.T or any(f.V.values()) for f in combinations):
            yield from (f"chi_tau {shell.tau_range}", f"C_tau {shell.tau_length}")
    for f in combinations:
        yield from stability_branches(d, f)
    for load in keys.get("concentrated_loads", ()) if not d.tube.circular else ():
        yield concentrated_loads.resistance(d, d.about[OTHER[load["direction"]]], load)[1]
        yield from load
        if isinstance(load["bearing"], dict):
            yield from (f"bearing {key}" for key in load["bearing"])


def section_branches(section):
    d, f = section.d, section.f
    if section.unknown_twist:
        yield "torsion with unfilled holes"
    if 0 < section.twist <= 0.1 and section.plastic and f.N and section.bent:
        yield f"slight torsion, {'CHS' if section.round else 'RHS'}"
    for axis in section.bent:
        if (
            section.rho[axis]
            and not (section.round or d.holes)
            and section.flange_loss(axis, d.class_M[axis])
        ):
            yield "high shear with a reduced flange"
    for axis in section.slender:
        if section.V[axis] and "support_stiffeners" in d.keys and section.supported(axis):
            yield "reaction for stiffeners"


def stability_branches(d, f):
    stability = Stability(d)
    if stability.major in f.bent and stability.chi_LT(stability.major) < 1:
        tube = d.about[stability.major]
        yield f"LTB {d.annex} h/b " + (
            "low" if tube.h / tube.b <= 2 else "mid" if tube.h / tube.b < 3.1 else "high"
        )
        yield from (f"LTB {key}" for key in stability.lateral)
        yield from (f"LTB about {stability.major}", stability.lateral.get("loading"))
        if f.compression:
            plastic = stability.beam_column_class(f) <= 2
            stocky = stability.slenderness[OTHER[stability.major]] < 0.4
            yield "Table B.2 " + ("elastic" if not plastic else "stocky" if stocky else "plastic")
    for axis in f.bent if f.compression else ():
        C_m, cell = table_B3(f.diagram[axis])
        if stability.C_m(axis, f) == C_m:
            yield cell
        yield from (key for key in ("sway", "initial_bow") if key in d.keys)
    yield from (f"bending class {d.class_M[axis]}" for axis in AXES if f.M[axis])


def test_every_branch_of_the_rules_is_met():
    cells = ("a_s >= 0", "a_h >= 0", *(f"a_{m} < 0, psi {sign} 0" for m in "sh" for sign in ("<", ">=")))
    wanted = [
        *("EN", "FI", "stated steel", *GRADES["cold"], *GRADES["hot"], *RANGES),
        *(f"{shape} class {number}" for shape in ("SHS", "RHS", "CHS", "bending") for number in (1, 2, 3, 4)),
        *("staggered", "filled", "slip_resistant", "ductile", "per_flange", "accidental"),
        # A class 4 CHS is never stocky enough for chi_x = 1.
        *("chi_x elastic-plastic", "chi_x elastic", "pinned", "mixed", "clamped"),
        *(f"chi_tau {name}" for name in ("plastic", "elastic-plastic", "elastic")),
        *(
            f"C_{stress} {name}"
            for stress in ("x", "tau")
            for name in ("unstated", "short", "medium", "long")
        ),
        *(f"quality {name}" for name in ("A", "B", "C", "unstated")),
        *(f"LTB {annex} h/b {band}" for annex in ("EN", "FI") for band in ("low", "mid", "high")),
        *(f"LTB {key}" for key in ("length", "k", "end_moment_ratio", "C1", "C2", "load_height")),
        *("LTB about y", "LTB about z", *LOADINGS),
        *(f"Table B.2 {name}" for name in ("elastic", "plastic", "stocky")),
        *(f"{cell}, {load}" for cell in cells for load in ("uniform", "point")),
        *("one value", "ends", "sway", "initial_bow", "no length"),
        *("torsion with unfilled holes", "slight torsion, CHS", "slight torsion, RHS"),
        *("high shear with a reduced flange", "reaction for stiffeners"),
        *("1a", "1a long", "1b", "1b long", "2a", "2b", "close_loads", "webs", "M", "combination"),
        *(f"bearing {key}" for key in ("length", "r", "a", "section", "forming", "plates")),
    ]
    assert not rare(Counter(name for keys in every_member() for name in set(branches(keys))), wanted)
