"""The sheets of an xlsx file. Its size is measured first, as a small zip can unpack to anything."""

import io
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from python_calamine import CalamineError, CalamineWorkbook

from rhsreport.case.messages import hint
from rhsreport.case.tables.numbers import Computed
from rhsreport.text.message import Refusal, message

MAX_UNPACKED = 500_000_000
MAX_CELLS = 20_000_000  # in the rectangles from A1 to each sheet's last row and column

_PLACE = re.compile(rb"""\sr\s*=\s*["']([A-Za-z]{0,8})([0-9]{1,12})["']""")
_CHUNK = 1 << 20

_Rows = Callable[[], Iterator[tuple[int, list[str]]]]


def sheets(content: bytes, wanted: str | None) -> list[tuple[str, _Rows]]:
    try:
        _measure(content)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        names = [name for name in book.sheet_names if wanted is None or name.casefold() == wanted.casefold()]
        if wanted is not None and not names:
            raise Refusal(message("table.no_such_sheet", name=wanted) + hint(wanted, book.sheet_names))
        return [(name, partial(_rows, book.get_sheet_by_name(name))) for name in names]
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError):
        raise Refusal("table.damaged_workbook") from None


def _measure(content: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if "xl/workbook.xml" not in archive.namelist():
            raise Refusal("table.damaged_workbook")
        if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED:
            raise Refusal("table.unpacks_too_large", limit=MAX_UNPACKED // 10**6)
        cells = 0
        for part in archive.infolist():
            # The reader holds a whole rectangle, so one stray cell far away would take all memory.
            width, height, tail = 1, 0, b""
            with archive.open(part) as stream:
                while chunk := stream.read(_CHUNK):
                    if places := _PLACE.findall(tail + chunk):
                        columns, rows = map(set, zip(*places, strict=True))
                        width, height = max(width, *map(_number, columns)), max(height, *map(int, rows))
                    if cells + width * height > MAX_CELLS:
                        raise Refusal("table.too_many_cells", limit=MAX_CELLS // 10**6)
                    tail = chunk[-64:]
            cells += width * height


def _number(column: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(column.upper())))


def _rows(sheet: Any) -> Iterator[tuple[int, list[str]]]:
    if sheet.start is not None:
        for line, row in enumerate(sheet.iter_rows(), 1):
            yield line, [cell if type(cell) is str else _text(cell) for cell in row]


def _text(cell: object) -> str:
    """A member's number is stored as 43.0, and a number typed as 0.1 may be stored as 0.10000000000000001."""
    return Computed(f"{cell:.15g}") if isinstance(cell, float) else str(cell)
