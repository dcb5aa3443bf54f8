"""Bytes as text, however an editor or a spreadsheet saved them."""

import codecs
import re
import unicodedata

from rhsreport.text.message import Refusal

_MARKED = {
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF32_LE: "utf-32-le",  # before UTF-16, whose mark it starts with
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_NO_WIDTH = "\ufeff\u200b\u2060"  # they would make two ids of one; some scripts need the joiners
_CONTROLS = [chr(code) for code in range(32) if chr(code) not in "\t\n\f\r"]

# Windows-1252 would read these as Ã¤, Â° or âˆ’, and a DOS or Mac ä as „ or Š. Nobody writes that.
_UTF_8 = re.compile(rb"[\xc2\xc3\xce\xcf](?:[\x80-\xbf]|\Z)|\xe2[\x80-\x8c]|\xef\xbb\xbf")
_OTHER_CODE_PAGE = re.compile(rb"\x84(?<=[A-Za-z].)|\x8a(?:(?<=[a-z].)|(?<=[A-Z].)[a-z])")


class Unreadable(Refusal):
    """A file is not text, from its `line` on."""

    line: int


def decode(content: bytes) -> str:
    """UTF-8, UTF-16 or Windows-1252, without the byte-order mark. Anything else raises `Unreadable`."""
    encoding = _evident_encoding(content)
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding or _UTF_8.search(content):
            raise _unreadable("encoding.damaged", content[: error.start].count(b"\n")) from None
        text = _windows_1252(content)
    for invisible in _NO_WIDTH:
        text = text.replace(invisible, "")
    text = text.removesuffix("\x1a")  # DOS marks the end of a file
    if found := [place for control in _CONTROLS if (place := text.find(control)) >= 0]:
        raise _unreadable("encoding.not_text", text.count("\n", 0, min(found)))
    return unicodedata.normalize("NFC", text)  # a Mac may write ä as a and two dots


def _evident_encoding(content: bytes) -> str | None:
    """By the byte-order mark, or by the zero that is every other byte of Latin letters in UTF-16."""
    for mark, encoding in _MARKED.items():
        if content.startswith(mark):
            return encoding
    for encoding, high_bytes in (("utf-16-le", content[1:2000:2]), ("utf-16-be", content[0:2000:2])):
        if high_bytes.count(0) > len(high_bytes) / 2:
            return encoding
    return None


def _windows_1252(content: bytes) -> str:
    try:
        text = content.decode("cp1252")
    except UnicodeDecodeError as error:
        raise _unreadable("encoding.unknown", content.count(b"\n", 0, error.start)) from None
    if foreign := _OTHER_CODE_PAGE.search(content):
        raise _unreadable("encoding.unknown", content.count(b"\n", 0, foreign.start()))
    return text


def _unreadable(cause: str, lines_before: int) -> Unreadable:
    refusal = Unreadable(cause)
    refusal.line = lines_before + 1
    return refusal
