"""The files that a case is read from, and writing its reports all or not at all."""

import os
import posixpath
import secrets
from collections.abc import Mapping
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path

from rhsreport.case import Case


def identity(path: Path | str) -> str:
    """Case is folded as Windows and macOS fold it, so that a project builds alike everywhere."""
    return os.path.realpath(path).casefold()


@dataclass(frozen=True, slots=True)
class Inputs:
    folder: Path
    files: frozenset[str]  # their identities
    patterns: tuple[str, ...]  # as the case names its tables

    @classmethod
    def of(cls, path: Path, case: Case) -> "Inputs":
        named = [path, *(path.parent / name for name in list(case.files)[1:])]
        tables = [*case.header.force_tables, *case.header.member_tables]
        return cls(path.parent, frozenset(map(identity, named)), tuple(table.file for table in tables))

    def holds(self, path: Path | str) -> bool:
        return identity(path) in self.files

    def would_take(self, path: Path | str) -> bool:
        """Whether a pattern matches the file, which need not exist."""
        file, folder = Path(identity(path)), identity(self.folder)
        if not file.is_relative_to(folder):
            return False
        parts = file.relative_to(folder).parts
        patterns = (
            posixpath.normpath(name.replace("\\", "/")).casefold().replace("[", "[[]").split("/")
            for name in self.patterns
        )
        if any(part[0] in ".~" for part in parts):  # hidden, or the lock that Excel keeps
            return False
        return any(len(p) == len(parts) and all(map(fnmatchcase, parts, p)) for p in patterns)


def write_all(contents: Mapping[Path, bytes]) -> None:
    """All files or none. Each is complete on disk before any is replaced, and a refusal undoes the rest."""
    staged: dict[Path, Path] = {}
    earlier: dict[Path, bytes | None] = {}
    try:
        for target, content in contents.items():
            target.parent.mkdir(parents=True, exist_ok=True)
            _stage(target, content, staged)
        for target in contents:
            before = target.read_bytes() if target.exists() else None
            staged[target].replace(target)  # refused on Windows while a viewer has the PDF open
            earlier[target] = before
    except BaseException:
        for target, before in earlier.items():
            if before is None:
                target.unlink()
            else:
                _stage(target, before, staged).replace(target)
        raise
    finally:
        for temporary in staged.values():
            temporary.unlink(missing_ok=True)


def _stage(target: Path, content: bytes, staged: dict[Path, Path]) -> Path:
    temporary = target.with_name(f".{secrets.token_hex(8)}.tmp")
    with temporary.open("xb") as stream:
        staged[target] = temporary
        stream.write(content)
        stream.flush()
        os.fsync(stream.fileno())
    return temporary
