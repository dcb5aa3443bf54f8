"""A report's inputs and record as files again."""

import os
import re
from pathlib import Path

from rhsreport.archive.report import ArchiveError, Report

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
        raise ArchiveError(f"{error.filename or folder}: cannot be written: {error.strerror}") from None
    return list(targets)


def _target(folder: Path, name: str) -> Path:
    parts = name.split("/")
    unsafe = any(part.strip(". ") == "" or (os.name == "nt" and _DEVICE.fullmatch(part)) for part in parts)
    if unsafe or "\\" in name or ":" in name or not name.isprintable():
        raise ArchiveError(
            f"the attachment {name!r} does not name a file inside a folder; nothing was extracted"
        )
    target = folder.joinpath(*parts)
    if os.path.lexists(target):
        raise ArchiveError(f"{target}: exists already; nothing was extracted. Choose an empty folder")
    if not Path(os.path.realpath(target)).is_relative_to(os.path.realpath(folder)):
        raise ArchiveError(f"{target}: a link leads out of {folder}; nothing was extracted")
    return target
