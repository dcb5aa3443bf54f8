"""Units at the edges. Inside the program everything is a plain number in N, mm and MPa."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any


@dataclass(frozen=True, slots=True)
class Unit:
    """A unit that results are recorded in."""

    name: str  # as plain pint reads it
    size: float  # in N and mm


ONE = Unit("", 1.0)
mm = Unit("mm", 1.0)
mm2 = Unit("mm^2", 1.0)
mm3 = Unit("mm^3", 1.0)
mm4 = Unit("mm^4", 1.0)
MPa = Unit("MPa", 1.0)
kN = Unit("kN", 1e3)
kNm = Unit("kN*m", 1e6)
kg = Unit("kg", 1.0)
kg_per_m3 = Unit("kg/m^3", 1e-9)
percent = Unit("percent", 1.0)  # only ever looked up, never calculated with


@dataclass(frozen=True, slots=True)
class Dimension:
    """What an input measures."""

    name: str
    base: str  # the internal unit
    usual: tuple[str, ...]  # the units that messages suggest


LENGTH = Dimension("a length", "mm", ("m", "mm"))
FORCE = Dimension("a force", "N", ("kN",))
MOMENT = Dimension("a moment", "N*mm", ("kNm",))
STRESS = Dimension("a stress", "N/mm**2", ("MPa",))
MASS = Dimension("a mass", "kg", ("kg",))
_DIMENSIONS = (LENGTH, FORCE, MOMENT, STRESS, MASS)

# Spelt out, with no prefixes: "mN" or "Mm" is far likelier a slip than a millinewton or a megametre.
_DEFINITIONS = {
    "mm": "[length]",
    "N": "[force]",
    "kg": "[mass]",
    "cm": "10 * mm",
    "m": "1000 * mm",
    "inch": "25.4 * mm",
    "ft": "304.8 * mm",
    "kN": "1000 * N",
    "MN": "1000000 * N",
    "lbf": "4.4482216152605 * N",
    "kip": "1000 * lbf",
    "MPa": "N / mm ** 2",
    "GPa": "1000 * MPa",
    "kPa": "MPa / 1000",
    "Pa": "MPa / 1000000",
    "ksi": "kip / inch ** 2",
}

# No real input comes near either bound, and between them no product or quotient overflows.
_SMALLEST, _LARGEST = 1e-30, 1e15

MINUS = str.maketrans(dict.fromkeys("−‐‑‒–—﹣－", "-"))
_QUANTITY = re.compile(
    r"""(?P<sign>[-+]?)\ ?
        (?P<whole>[1-9]\d{0,2}(?:\ \d{3})+(?!\d)|\d+|(?=[.,]\d))
        (?:(?P<mark>[.,])(?P<decimals>\d+))?
        (?P<exponent>[eE][-+]?\d{1,3})?
        \ ?(?P<unit>.*)""",
    re.VERBOSE | re.ASCII,
)
_FACTOR = re.compile(r"([A-Za-z]+)(?:\^?([234]))?")


def parse_number(text: str) -> float:
    """A pure number, with a decimal point or comma."""
    match = _split(text)
    if match["unit"]:
        raise ValueError(f"expected a plain number with no unit, not '{text}'")
    return _magnitude(match)


def parse_quantity(text: str, dimension: Dimension) -> float:
    """A number and its unit, as a plain number in N and mm.

    The number is read here and only the unit goes to pint, which would read `4,5 m` as 45 m,
    `1 200 kN` as 200 kN and drop a Unicode minus.
    """
    match = _split(text)
    whole, decimals, unit = match["whole"], match["decimals"], match["unit"]
    if not unit:
        spellings = " or ".join(f"'{text} {usual}'" for usual in dimension.usual)
        raise ValueError(f"'{text}' has no unit; this is {dimension.name}, not a factor: write {spellings}")
    if match["mark"] == "," and len(decimals) == 3 and re.fullmatch(r"[1-9]\d{0,2}", whole):
        start = match["sign"] + whole
        raise ValueError(
            f"the comma in '{text}' may mark decimals or thousands; "
            f"write '{start}.{decimals} {unit}' or '{start}{decimals} {unit}'"
        )
    # Rounded so that 4.1 m and 4100 mm are the same number, and fall on the same side of any limit.
    return float(f"{_magnitude(match) * _size(unit, dimension):.15g}")


def _split(text: str) -> re.Match[str]:
    match = _QUANTITY.fullmatch(" ".join(text.translate(MINUS).split()))
    if match is None or (match["unit"] and not match["unit"][0].isalpha()):
        raise ValueError(f"cannot read '{text}' as a number; write it like 1200.5 or 1 200,5")
    return match


def _magnitude(match: re.Match[str]) -> float:
    whole = match["whole"].replace(" ", "") or "0"
    number = float(f"{match['sign']}{whole}.{match['decimals'] or 0}{match['exponent'] or ''}")
    if number and not _SMALLEST <= abs(number) <= _LARGEST:
        raise ValueError(f"'{match.string}' is too {'large' if abs(number) > 1 else 'small'} to be meant")
    return number


@lru_cache(maxsize=256)
def _size(unit: str, dimension: Dimension) -> float:
    quantity = _registry().Quantity(1.0, _spell_for_pint(unit, dimension))
    if quantity.is_compatible_with(dimension.base):
        return float(quantity.m_as(dimension.base))
    found = next((f"is {d.name}" for d in _DIMENSIONS if quantity.is_compatible_with(d.base)), "does not fit")
    raise ValueError(f"expected {dimension.name}, such as {dimension.usual[0]}, but '{unit}' {found}")


def _spell_for_pint(unit: str, dimension: Dimension) -> str:
    """`kNm` as `kN**1*m**1`, `N/mm2` as `N**1*mm**-2`. Nothing but known names gets through."""
    spelt = unit.translate(str.maketrans("²³⁴", "234")).replace("**", "^")
    spelt = re.sub(r"N(?=[cm]?m)", "N*", spelt)
    factors = []
    for side, sign in zip(spelt.split("/", 1), ("", "-"), strict=False):
        for factor in re.split(r" ?[*·⋅.] ?| ", side.strip()):
            match = _FACTOR.fullmatch(factor)
            name = match and {"in": "inch"}.get(match[1], match[1])
            if not match or name not in _DEFINITIONS:
                raise ValueError(f"unknown unit '{unit}'; {_advice(unit, dimension)}")
            factors.append(f"{name}**{sign}{match[2] or 1}")
    return "*".join(factors)


def _advice(unit: str, dimension: Dimension) -> str:
    if same_letters := [usual for usual in dimension.usual if usual.lower() == unit.lower()]:
        return f"letter case matters: write '{same_letters[0]}'"
    return f"expected {dimension.name}, such as {dimension.usual[0]}"


@cache
def _registry() -> Any:
    import pint  # late, and without its own long list of units: both are slow to load

    registry: Any = pint.UnitRegistry(None)
    for name, definition in _DEFINITIONS.items():
        registry.define(f"{name} = {definition}")
    return registry
