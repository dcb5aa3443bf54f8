"""The files that a case names. They are read here, once; nothing later touches a file."""

import base64
import posixpath
import re
from collections.abc import Iterator
from fnmatch import fnmatchcase
from pathlib import Path

from rhsreport.case.encoding import decode
from rhsreport.case.images import media_type
from rhsreport.text import Words
from rhsreport.text.message import Refusal, message

MAX_BYTES = 10_000_000
MAX_TABLE_BYTES = 200_000_000
MAX_TOTAL_BYTES = 400_000_000
MAX_FILES = 5_000


class Folder:
    def __init__(self, path: Path) -> None:
        self._given, self._path = path, path.resolve()
        self.files: dict[str, bytes] = {}  # by the path from the folder, in its plainest spelling
        self.images: dict[str, str] = {}  # path as written: data URI

    def image(self, name: str) -> None:
        if name not in self.images:
            content = self._read(name, "image")
            self.images[name] = (
                f"data:{media_type(name, content)};base64,{base64.b64encode(content).decode()}"
            )

    def text(self, name: str) -> str:
        content = self._read(name, "file")
        try:
            return decode(content).replace("\r\n", "\n")
        except Refusal as refusal:
            raise Refusal(Words.same(f"'{name}' ") + refusal.words) from None

    def tables(self, pattern: str) -> Iterator[tuple[str, bytes]]:
        """One file, or all that match `*` and `?` in any letter case, with CO2 before CO10."""
        names = [self._plain(pattern, "file")]
        if re.search(r"[*?]", pattern) and not (names := sorted(self._matching(names[0]), key=_naturally)):
            raise Refusal("folder.no_match", name=pattern)
        for name in names:
            yield name, self._read(name, "file", MAX_TABLE_BYTES)

    def shown(self, name: str, sheet: str | None = None) -> str:
        """As a message names it."""
        return str(self._given / name) + (f"[{sheet}]" if sheet else "")

    def _matching(self, pattern: str) -> list[str]:
        found = [self._path]
        try:
            for part in pattern.casefold().replace("[", "[[]").split("/"):
                folders = (
                    path for path in found if path.is_dir() and path.resolve().is_relative_to(self._path)
                )
                inside = (path for folder in folders for path in folder.iterdir())
                # Neither hidden files, nor the lock that Excel keeps beside an open workbook.
                found = [p for p in inside if fnmatchcase(p.name.casefold(), part) and p.name[0] not in ".~"]
                if len(found) > MAX_FILES:
                    raise Refusal("folder.too_many", limit=MAX_FILES)
            return [path.relative_to(self._path).as_posix() for path in found if not path.is_dir()]
        except (OSError, RuntimeError) as error:
            raise _refusal("unreadable", "file", pattern, why=getattr(error, "strerror", error)) from None

    def _plain(self, name: str, what: str) -> str:
        plain = posixpath.normpath(name.replace("\\", "/"))
        if ":" in plain or plain.startswith(("/", "../")) or not plain.isprintable():
            raise _refusal("outside", what, name)
        return plain

    def _read(self, name: str, what: str, most: int = MAX_BYTES) -> bytes:
        plain = self._plain(name, what)
        try:
            path = (self._path / plain).resolve()  # follows links, which may lead out too
            if not path.is_relative_to(self._path):
                raise _refusal("outside", what, name)
            if not path.is_file():
                raise _refusal("absent", what, name)
            if (size := path.stat().st_size) == 0:
                raise _refusal("empty", what, name)
            if size > most:
                raise _refusal("too_large", what, name, limit=most // 10**6)
            if plain not in self.files:
                self._make_room(size)
                self.files[plain] = path.read_bytes()
            return self.files[plain]
        except (OSError, RuntimeError) as error:
            raise _refusal("unreadable", what, name, why=getattr(error, "strerror", error)) from None

    def _make_room(self, size: int) -> None:
        if len(self.files) >= MAX_FILES:
            raise Refusal("folder.too_many", limit=MAX_FILES)
        if size + sum(map(len, self.files.values())) > MAX_TOTAL_BYTES:
            raise Refusal("folder.too_much", limit=MAX_TOTAL_BYTES // 10**6)


def _refusal(key: str, what: str, name: str, **values: object) -> Refusal:
    return Refusal(f"folder.{key}", what=message(f"folder.{what}"), name=name, **values)


def _naturally(name: str) -> tuple[str, str]:
    return re.sub(r"[0-9]+", lambda digits: digits[0].zfill(20), name.casefold()), name
