"""The inputs and the record as the associated files of a PDF/A-3."""

from hashlib import md5
from pathlib import PurePosixPath
from typing import Any

from rhsreport.trace.record import Record
from rhsreport.trace.storage import RECORD_SUFFIX, to_json

# Not from the machine's own table, which would make the bytes depend on the machine.
_MEDIA_TYPES = {
    **dict.fromkeys((".yaml", ".yml"), "application/yaml"),
    **dict.fromkeys((".jpg", ".jpeg"), "image/jpeg"),
    ".csv": "text/csv",
    ".json": "application/json",
    ".md": "text/markdown",
    ".png": "image/png",
    ".svg": "image/svg+xml",
    ".tsv": "text/tab-separated-values",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


def attach(pdf: Any, record: Record) -> None:
    """WeasyPrint's own attachments carry the time of day, and are neither sorted nor listed once each."""
    import pydyf

    case = record.inputs.files[0].name
    record_name = PurePosixPath(case).stem + RECORD_SUFFIX
    files = {name: (content, "Source") for name, content in record.files.items()}
    files[record_name] = (to_json(record), "Data")
    names, specifications = pydyf.Array(), pydyf.Array()
    for name in sorted(files, key=_as_stored):
        content, relationship = files[name]
        parameters = {
            "Size": len(content),
            "CheckSum": f"<{md5(content, usedforsecurity=False).hexdigest()}>",
        }
        if record.document.date is not None:
            parameters["ModDate"] = pydyf.String(f"D:{record.document.date.replace('-', '')}000000Z")
        media_type = _MEDIA_TYPES.get(PurePosixPath(name).suffix.lower(), "application/octet-stream")
        about = {"Type": "/EmbeddedFile", "Subtype": "/" + media_type.replace("/", "#2f")}
        pdf.add_object(
            stream := pydyf.Stream([content], about | {"Params": pydyf.Dictionary(parameters)}, True)
        )
        specification = pydyf.Dictionary(
            {
                "Type": "/Filespec",
                "F": pydyf.String(name),
                "UF": pydyf.String(name),
                "EF": pydyf.Dictionary({"F": stream.reference, "UF": stream.reference}),
                "Desc": pydyf.String({case: "Case", record_name: "Record"}.get(name, "Input")),
                "AFRelationship": f"/{relationship}",
            }
        )
        pdf.add_object(specification)
        names.extend([pydyf.String(name), specification.reference])
        specifications.append(specification.reference)
    pdf.catalog.setdefault("Names", pydyf.Dictionary())["EmbeddedFiles"] = pydyf.Dictionary({"Names": names})
    pdf.catalog["AF"] = specifications


def _as_stored(name: str) -> bytes:
    """A name tree is ordered by the bytes of its keys."""
    return name.encode() if name.isascii() else b"\xfe\xff" + name.encode("utf-16-be")
