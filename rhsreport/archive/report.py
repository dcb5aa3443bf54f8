"""A PDF report opened for what it holds. Nothing in it is trusted."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path
from typing import Any

from rhsreport.archive.wording import cause_of, joined
from rhsreport.text import Words
from rhsreport.text.message import Refusal, message
from rhsreport.trace.record import Record
from rhsreport.trace.storage import RECORD_SUFFIX, UnreadableRecord, from_json


class ArchiveError(Refusal):
    """A report or a record cannot be used. The message names the file and the cause."""


@dataclass(frozen=True, slots=True)
class Report:
    pdf: Any  # open until the `with` ends
    record: Record
    record_name: str
    attachments: dict[str, bytes]

    def faults(self) -> Iterator[Words]:
        """Where the attachments are not the files that the record lists."""
        listed = {file.name: file.sha256 for file in self.record.inputs.files}
        for name, digest in listed.items():
            if name not in self.attachments:
                yield message("report.not_attached", name=name)
            elif sha256(self.attachments[name]).hexdigest() != digest:
                yield message("report.other_file", name=name)
        for name in self.attachments:
            if name not in listed and name != self.record_name:
                yield message("report.unlisted", name=name)


def content_of(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise ArchiveError("report.unreadable", path=path, cause=cause_of(error)) from None


def stored_record(path: Path, content: bytes) -> Record:
    try:
        return from_json(content)
    except UnreadableRecord as error:
        raise ArchiveError(joined(": ", (str(path), cause_of(error)))) from None


@contextmanager
def open_report(path: Path) -> Iterator[Report]:
    import pypdfium2

    content = content_of(path)
    if b"%PDF-" not in content[:1024]:
        raise ArchiveError("report.not_pdf", path=path)
    if b"%%EOF" not in content[-1024:]:
        raise ArchiveError("report.cut_short", path=path)
    try:
        with pypdfium2.PdfDocument(content) as pdf:
            yield _report(path, pdf)
    except pypdfium2.PdfiumError as error:
        cause = "report.locked" if "password" in str(error).lower() else "report.damaged"
        raise ArchiveError(cause, path=path) from None


def _report(path: Path, pdf: Any) -> Report:
    attached = [pdf.get_attachment(index) for index in range(pdf.count_attachments())]
    attachments = {attachment.get_name(): _content(attachment) for attachment in attached}
    if len(attachments) < len(attached):
        raise ArchiveError("report.same_name", path=path)
    # A case could itself be named like a record, but its record's name is then longer still.
    name = max((name for name in attachments if name.endswith(RECORD_SUFFIX)), key=len, default=None)
    if name is None:
        raise ArchiveError("report.no_record", path=path)
    return Report(pdf, stored_record(path, attachments[name]), name, attachments)


def _content(attachment: Any) -> bytes:
    import pypdfium2

    try:
        return bytes(attachment.get_data())
    except pypdfium2.PdfiumError:  # also its answer for an empty file
        return b""
