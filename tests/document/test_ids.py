import random
import re

import pytest

from rhsreport.document.ids import listed, ranges


def numbered(numbers, prefix="D"):
    return [f"{prefix}{number}" for number in numbers]


@pytest.mark.parametrize(
    ("ids", "expected"),
    [
        ("D1 D2 D3", "D1 D2 D3"),
        ("D1 D2 D3 D4", "D1…D4"),
        ("D3 X D1 D4 D2 D6", "D1…D4 X D6"),
        ("D08 D09 D10 D11", "D08…D11"),
        ("D1 D02 D3 D4", "D1 D02 D3 D4"),
        ("R1-8a R1-9a R1-10a R1-11a R2-12a", "R1-8a…R1-11a R2-12a"),
        ("0 1 2 3", "0…3"),
    ],
)
def test_ranges(ids, expected):
    assert list(ranges(ids.split())) == expected.split()


def test_ranges_stand_for_every_id_and_no_other():
    rng = random.Random(4)
    for _ in range(200):
        ids = rng.sample(numbered(range(30)) + numbered(range(95, 110), "K-"), rng.randint(1, 45))
        meant = []
        for one in ranges(ids):
            prefix, first, last = re.fullmatch(r"(\D+)(\d+)(?:…\1(\d+))?", one).groups()
            meant += numbered(range(int(first), int(last or first) + 1), prefix)
        assert sorted(meant) == sorted(ids)


def test_the_shorter_of_a_list_and_its_complement_is_given():
    among = numbered(range(0, 200, 2))
    assert listed(among, among).en == "all"
    assert listed(among[2:], among).en == "all but D0, D2"
    assert listed(among[:2], among[:3]).en == "D0, D2"


def test_a_list_of_over_forty_is_counted_unless_it_must_be_whole():
    ids = numbered(range(0, 82, 2))
    assert listed(ids[:40]).en == ", ".join(ids[:40])
    assert "D18 and others, 41 in all" in listed(ids).en
    assert listed(ids, whole=True).en == ", ".join(ids)
