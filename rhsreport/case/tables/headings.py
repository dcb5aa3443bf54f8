"""What a column's heading names, and in which unit."""

import re
import unicodedata
from typing import NamedTuple

from rhsreport.text.names import single_spaced

_BRACKETED = re.compile(r"(.*?)\s*[\[(]\s*([^\[\]()]*?)\s*[\])]")
_TRAILING = re.compile(r"(.+?)[\s/_,]+([kM]?N\W?(?:[cm]?m)?|[cm]?m)", re.IGNORECASE)


class Heading(NamedTuple):
    text: str  # as typed
    name: str  # without its unit
    unit: str | None

    @property
    def key(self) -> str:
        return folded(self.name)


def heading(cell: str) -> Heading:
    """`N [kN]`, `N (kN)` or `N kN`."""
    text = single_spaced(cell)
    match = len(text) < 200 and (_BRACKETED.fullmatch(text) or _TRAILING.fullmatch(text))
    return Heading(text, match[1], match[2].strip("-") or None) if match else Heading(text, text, None)


def folded(name: str) -> str:
    """Letters and digits alone: `M_y'` is `my`, and `Yhdistelmä` is `yhdistelma`."""
    return re.sub(r"[^a-z0-9]", "", unicodedata.normalize("NFKD", name).casefold())


def spelt(**spellings: str) -> dict[str, str]:
    """From each key's spellings, with commas between them, to the key of each folded spelling."""
    return {folded(one): key for key, several in spellings.items() for one in (key, *several.split(","))}
