import random

import pytest

from rhsreport.steel.grades import tabulated_grade
from rhsreport.steel.sections import Section, parse_section, stock_sections
from rhsreport.text.message import Refusal


@pytest.mark.parametrize(
    ("text", "forming", "sizes"),
    [
        ("CFRHS200X200X5", "cold", ("SHS", 200, 200, 5)),
        ("CFRHS200X100X8", "cold", ("RHS", 200, 100, 8)),
        ("CFSHS 200x5", "cold", ("SHS", 200, 200, 5)),
        ("CFCHS88.9X4", "cold", ("CHS", 88.9, 88.9, 4)),
        ("HFRHS200X100X8", "hot", ("RHS", 200, 100, 8)),
        ("hf shs 200x200x5", "hot", ("SHS", 200, 200, 5)),
        ("200 × 200 × 5,0", "cold", ("SHS", 200, 200, 5)),
        ("100x200x8 mm", "hot", ("RHS", 100, 200, 8)),
        ("RHS 200*100*8", "cold", ("RHS", 200, 100, 8)),
        ("Ø88,9x4", "cold", ("CHS", 88.9, 88.9, 4)),
        ("CHS ⌀ 1 016 x 12,5", "cold", ("CHS", 1016, 1016, 12.5)),
    ],
)
def test_spellings_of_a_section(text, forming, sizes):
    assert parse_section(text, forming) == Section(*sizes, forming)


@pytest.mark.parametrize(
    ("text", "forming", "cause"),
    [
        ("200x5", "cold", "write 'SHS 200x5' or 'CHS 200x5'"),
        ("CFRHS200X200X5", "hot", "is cold-formed, but `forming` is hot"),
        ("HFRHS200X200X5", "cold", "give `forming: hot`"),
        ("CFRHS200X5", "cold", "three dimensions"),
        ("Ø200x200x5", "cold", "two dimensions"),
        ("SHS Ø200x5", "cold", "cannot read"),
        ("200x200x5x5", "cold", "three dimensions"),
        ("SHS 200 200 5", "cold", "cannot read"),
        ("L 100x100x10", "cold", "cannot read"),
    ],
)
def test_what_is_ambiguous_or_contradicts_itself_is_refused(text, forming, cause):
    with pytest.raises(Refusal, match=cause):
        parse_section(text, forming)


def test_any_spelling_of_a_stock_size_is_that_size():
    rng = random.Random(1)
    names = {"SHS": ["SHS", "CFSHS", "CFRHS", ""], "RHS": ["RHS", "CFRHS", ""], "CHS": ["CHS", "CFCHS", "Ø"]}
    for section in stock_sections() * 3:
        space = rng.choice(["", " ", "  ", "\xa0", "\u2009", "\u200b"])
        sizes = (section.h, section.t) if section.is_round else (section.h, section.b, section.t)
        numbers = [f"{size:{rng.choice(['g', '.2f'])}}".replace(".", rng.choice(".,")) for size in sizes]
        text = rng.choice(names[section.shape]) + space + f"{space}{rng.choice('x×*')}{space}".join(numbers)
        assert parse_section(rng.choice([str.upper, str.lower, str.title])(text)) == section, text


def test_a_garbled_section_is_refused_or_has_the_wall_that_was_typed():
    rng = random.Random(2)
    read = 0
    for section in stock_sections() * 6:
        letters = list(section.designation)
        place = rng.randrange(len(letters))
        letters[place : place + rng.randint(0, 1)] = rng.choice(["", *"x.,0 5-SØ²"])
        text = "".join(letters)
        try:
            found = parse_section(text)
        except Refusal:
            continue
        read += 1
        assert found.t == float(text.rpartition("x")[2].replace(",", ".")), text
        assert 0 < 2 * found.t < min(found.h, found.b)
    assert 300 < read < 2500


@pytest.mark.parametrize("text", ["s420 mh", "S 420 MH", "S420-MH", "S420\u200bMH\xa0"])
def test_spellings_of_a_grade(text):
    grade = tabulated_grade(text, "cold", 5)
    assert (grade.name, grade.f_y, grade.f_u) == ("S420MH", 420, 500)


@pytest.mark.parametrize(
    ("text", "forming", "advice"),
    [
        ("S420HM", "cold", "did you mean `S420MH`"),
        ("S42OMH", "cold", "did you mean `S420MH`"),
        ("S355JOH", "cold", "did you mean `S355J0H`"),
        ("355J2H", "cold", "did you mean `S355J2H`"),
        ("S535J2H", "hot", "did you mean `S355J2H`"),
        ("S420MH", "hot", "it is one of EN 10219; check `forming`"),
        ("oak", "cold", r"Table 3\.1\. Use one of S235H"),
    ],
)
def test_a_misspelt_grade_gets_a_suggestion(text, forming, advice):
    with pytest.raises(Refusal, match=advice):
        tabulated_grade(text, forming, 5)
