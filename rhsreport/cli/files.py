"""Writing a set of files so that a failure leaves the earlier set whole."""

import os
import secrets
from collections.abc import Mapping
from pathlib import Path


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
