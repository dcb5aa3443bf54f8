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
_SHARED = re.compile(rb"""t=["']s["'][^<]{0,200}<[\w:]{1,9}>([0-9]{1,9})<""")
_UNCALCULATED = re.compile(rb"</f>(?:<v>0?</v>|<v ?/>|</c>)")
_TEXT = re.compile(rb"(?s)<(?:\w+:)?si(?:/>|>.*?(?:si>|\Z))")

_Rows = Callable[[], Iterator[tuple[int, list[str]]]]


def sheets(content: bytes, wanted: str | None) -> tuple[dict[str, _Rows], str | None]:
    """By name; and the place of a cell with an error value, if there is one."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            error_cell = _survey(archive)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        names = [name for name in book.sheet_names if wanted is None or name.casefold() == wanted.casefold()]
        if wanted is not None and not names:
            raise Refusal(message("table.no_such_sheet", name=wanted) + hint(wanted, book.sheet_names))
        return {name: partial(_rows, book.get_sheet_by_name(name)) for name in names}, error_cell
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, KeyError, RuntimeError):
        raise Refusal("table.damaged_workbook") from None


def _survey(archive: zipfile.ZipFile) -> str | None:
    """Refuse what is too large or not calculated, and give the place of an error value.

    The reader holds each sheet's whole rectangle, and a copy of a shared text in each of its cells.
    """
    unpacked, cells = sum(part.file_size for part in archive.infolist()), 0
    _refuse_beyond_limits(unpacked, cells)
    # A script that writes formulas leaves 0 or nothing for their values, and asks Excel to calculate.
    is_scripted = any(b"fullCalcOnLoad" in piece for piece in _pieces(archive, "xl/workbook.xml", b"sheet"))
    error_cell = None
    shared = (name for name in archive.namelist() if name.casefold().endswith("sharedstrings.xml"))
    lengths = [
        len(text)
        for name in shared
        for piece in _pieces(archive, name, b"si")
        for text in _TEXT.findall(piece)
    ]
    for name in archive.namelist():
        width, height = 1, 0
        for piece in _pieces(archive, name, b"row"):
            if places := _PLACE.findall(piece):
                columns, rows = map(set, zip(*places, strict=True))
                width, height = max(width, *map(_number, columns)), max(height, *map(int, rows))
            unpacked += sum(
                lengths[index] for index in map(int, _SHARED.findall(piece)) if index < len(lengths)
            )
            _refuse_beyond_limits(unpacked, cells + width * height)
            if is_scripted and _UNCALCULATED.search(piece):
                raise Refusal("table.uncalculated")
            error_cell = error_cell or _error_cell(piece)
        cells += width * height
    return error_cell


def _error_cell(piece: bytes) -> str | None:
    if (at := piece.find(b' t="e"')) < 0:
        return None
    place = _PLACE.search(piece, piece.rfind(b"<", 0, at))
    return b"".join(place.groups()).decode() if place else "?"


def _refuse_beyond_limits(unpacked: int, cells: int) -> None:
    if unpacked > MAX_UNPACKED:
        raise Refusal("table.unpacks_too_large", limit=MAX_UNPACKED // 10**6)
    if cells > MAX_CELLS:
        raise Refusal("table.too_many_cells", limit=MAX_CELLS // 10**6)


def _pieces(archive: zipfile.ZipFile, name: str, element: bytes) -> Iterator[bytes]:
    """A part of the zip, a megabyte at a time, cut where an element ends."""
    rest = b""
    with archive.open(name) as stream:
        while chunk := stream.read(1 << 20):
            piece, end, after = (rest + chunk).rpartition(element + b">")
            piece, rest = (piece + end, after) if end or len(after) < 1 << 20 else (after, b"")
            yield piece
    yield rest


def _number(column: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(column.upper())))


def _rows(sheet: Any) -> Iterator[tuple[int, list[str]]]:
    """A cell merged over several rows stands in each of them."""
    if sheet.start is None:
        return
    merged: dict[int, list[tuple[int, int]]] = {}  # first row: column and last row
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
        merged.setdefault(top, []).append((left - sheet.start[1], bottom))
    carried: dict[int, tuple[str, int]] = {}
    for index, row in enumerate(sheet.iter_rows()):
        cells = [cell if type(cell) is str else _text(cell) for cell in row]
        for column, (text, bottom) in carried.items():
            if index <= bottom:
                cells[column] = text
        for column, bottom in merged.get(index, ()):
            if 0 <= column < len(cells):
                carried[column] = cells[column], bottom
        yield index + 1, cells


def _text(cell: object) -> str:
    """A member's number is stored as 43.0, and a number typed as 0.1 may be stored as 0.10000000000000001."""
    return Computed(f"{cell:.15g}") if isinstance(cell, float) else str(cell)
