"""A PDF report opened for what it holds. Nothing in it is trusted."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path
from typing import Any

from rhsreport.trace.record import Record
from rhsreport.trace.storage import RECORD_SUFFIX, UnreadableRecord, from_json


class ArchiveError(Exception):
    """A report or a record cannot be used. The message names the file and the cause."""


@dataclass(frozen=True, slots=True)
class Report:
    pdf: Any  # open until the `with` ends
    record: Record
    record_name: str
    attachments: dict[str, bytes]

    def faults(self) -> Iterator[str]:
        """Where the attachments are not the files that the record lists."""
        listed = {file.name: file.sha256 for file in self.record.inputs.files}
        for name, digest in listed.items():
            if name not in self.attachments:
                yield f"the input {name!r} is not attached"
            elif sha256(self.attachments[name]).hexdigest() != digest:
                yield f"the attached {name!r} is not the file that the record was calculated from"
        for name in self.attachments:
            if name not in listed and name != self.record_name:
                yield f"the attachment {name!r} is not among the record's inputs"


@contextmanager
def open_report(path: Path) -> Iterator[Report]:
    import pypdfium2

    try:
        content = path.read_bytes()
    except OSError as error:
        raise ArchiveError(f"{path}: cannot be read: {error.strerror}") from None
    if b"%PDF-" not in content[:1024]:
        raise ArchiveError(f"{path}: is not a PDF file")
    if b"%%EOF" not in content[-1024:]:
        raise ArchiveError(f"{path}: the PDF is damaged: its end is missing")
    try:
        with pypdfium2.PdfDocument(content) as pdf:
            yield _report(path, pdf)
    except pypdfium2.PdfiumError as error:
        cause = "is protected by a password" if "password" in str(error).lower() else "is damaged"
        raise ArchiveError(f"{path}: the PDF {cause} and cannot be read") from None


def _report(path: Path, pdf: Any) -> Report:
    attached = [pdf.get_attachment(index) for index in range(pdf.count_attachments())]
    attachments = {attachment.get_name(): _content(attachment) for attachment in attached}
    if len(attachments) < len(attached):
        raise ArchiveError(f"{path}: two attachments have the same name; the PDF has been altered")
    # A case could itself be named like a record, but its record's name is then longer still.
    name = max((name for name in attachments if name.endswith(RECORD_SUFFIX)), key=len, default=None)
    if name is None:
        raise ArchiveError(
            f"{path}: has no rhsreport record attached; it is another program's, or has lost it"
        )
    try:
        record = from_json(attachments[name])
    except UnreadableRecord as error:
        raise ArchiveError(f"{path}: {error}") from None
    return Report(pdf, record, name, attachments)


def _content(attachment: Any) -> bytes:
    import pypdfium2

    try:
        return bytes(attachment.get_data())
    except pypdfium2.PdfiumError:  # also its answer for an empty file
        return b""
