"""The numbers of one table. Whether `1,200` has a decimal comma is judged by the others."""

import re
from collections.abc import Sequence
from typing import Literal, TypeAlias

from rhsreport import units
from rhsreport.case.tables.grid import RefusedAt
from rhsreport.text.message import message

Decimal: TypeAlias = Literal["comma", "point"]

_PLAIN = re.compile(r"[-+0-9.,eE |]*").fullmatch
_MAY_BE_THOUSANDS = re.compile(r"\D?\s*[1-9]\d{0,2}[.,]\d{3}")
_LARGEST = 1e15


class Computed(str):
    """A workbook's number. Its point is ours, and tells nothing of how the user writes."""

    __slots__ = ()


class Numbers:
    def __init__(self, stated: Decimal | None, separator: str | None) -> None:
        self._separator = separator
        self._stated = stated
        self._sure = {"comma": {","}, "point": {"."}, None: set()}[stated]
        self._doubtful: dict[str, tuple[int, str]] = {}  # mark: the first line and number

    def plain(self, line: int, texts: Sequence[str]) -> list[float] | None:
        """The quick way, for a row of numbers as a program writes them."""
        joined = "|".join(texts)
        try:
            values = list(map(float, joined.replace(",", ".").split("|")))
        except ValueError:
            return None
        if not _PLAIN(joined) or len(values) != len(texts) or max(map(abs, values)) > _LARGEST:
            return None
        if not self._is_settled(joined):
            for text in texts:
                self._note(line, text)
        return values

    def read(self, line: int, text: str) -> float:
        number = units.parse_number(text)
        self._note(line, text)
        return number

    def refuse_doubts(self) -> None:
        """A mark must be seen to mark decimals, and the other not. A point needs no proof but among `;`."""
        for mark, (line, text) in self._doubtful.items():
            is_decimal = self._sure == {mark} or (mark == "." and not self._sure and self._separator != ";")
            if not is_decimal and self._stated != (name := {",": "comma", ".": "point"}[mark]):
                cause = message("table.doubtful_mark", text=text, whole=text.replace(mark, ""), mark=name)
                raise RefusedAt(line, "", cause)

    def _is_settled(self, joined: str) -> bool:
        """Whether more numbers like these can tell nothing new."""
        if "," in joined and not ("," in self._sure and "," in self._doubtful):
            return "," in self._sure and "." not in joined and not _THREE_DECIMALS(joined)
        if "." in joined and not ("." in self._sure and "." in self._doubtful):
            return "." in self._sure and "," not in joined and not _THREE_DECIMALS(joined)
        return True

    def _note(self, line: int, text: str) -> None:
        mark = "," if "," in text else "." if "." in text else None
        if mark is None or type(text) is Computed:
            return
        if _MAY_BE_THOUSANDS.fullmatch(text.strip()):
            self._doubtful.setdefault(mark, (line, text.strip()))
        else:
            self._sure.add(mark)


_THREE_DECIMALS = re.compile(r"[.,]\d{3}(?!\d)").search
