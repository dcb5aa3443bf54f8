"""A report's inputs and record as files again."""

import os
import re
from pathlib import Path

from rhsreport.archive.report import ArchiveError, Report
from rhsreport.archive.wording import cause_of

_DEVICE = re.compile(r"(CON|PRN|AUX|NUL|COM\d|LPT\d)(\..*)?", re.IGNORECASE)


def extract(report: Report, folder: Path) -> list[Path]:
    """All or nothing. No file is replaced, and none is written outside the folder."""
    names = dict.fromkeys([*(file.name for file in report.record.inputs.files), report.record_name])
    targets = {
        _target(folder, name): report.attachments[name] for name in names if name in report.attachments
    }
    made: list[Path] = []
    try:
        for target, content in targets.items():
            for parent in reversed(target.parents):
                if not parent.is_dir():
                    parent.mkdir()
                    made.append(parent)
            with target.open("xb") as stream:
                made.append(target)
                stream.write(content)
    except OSError as error:
        for path in reversed(made):
            path.rmdir() if path.is_dir() else path.unlink()
        raise ArchiveError(
            "extract.unwritable", path=error.filename or folder, cause=cause_of(error)
        ) from None
    return list(targets)


def _target(folder: Path, name: str) -> Path:
    parts = name.split("/")
    unsafe = any(part.strip(". ") == "" or (os.name == "nt" and _DEVICE.fullmatch(part)) for part in parts)
    if unsafe or "\\" in name or ":" in name or not name.isprintable():
        raise ArchiveError("extract.bad_name", name=name)
    target = folder.joinpath(*parts)
    if os.path.lexists(target):
        raise ArchiveError("extract.exists", path=target)
    if not Path(os.path.realpath(target)).is_relative_to(os.path.realpath(folder)):
        raise ArchiveError("extract.link", path=target, folder=folder)
    return target
