"""Write the CE file of each component."""

import argparse
from pathlib import Path

from rhsreport.cli.files import write_all
from rhsreport.cli.output import BAD_INPUT, NOT_PASSED, PASSED, checked, complain, lacking
from rhsreport.document import LANGUAGES, PdfUnavailable
from rhsreport.document.ce import DOCUMENTS, ce_file
from rhsreport.text import file_name


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("case", type=Path, metavar="CASE", help="a case with `components`")
    parser.add_argument(
        "-o", dest="folder", type=Path, default=Path("out"), metavar="DIR", help="default: out"
    )
    parser.add_argument("--lang", choices=LANGUAGES, default="fi-en", help="default: fi-en")
    parser.add_argument("--format", choices=["pdf", "html"], default="pdf", help="default: pdf")


def run(options: argparse.Namespace) -> int:
    if (record := checked(options.case)) is None:
        return BAD_INPUT
    if not record.components:
        return complain(
            f"{options.case}:1: components: the case describes none, so there is no CE file to write"
        )
    folders = {c.mark: options.folder / f"{options.case.stem}-{file_name(c.mark)}" for c in record.components}
    try:
        files = ce_file(record, options.format, options.lang)
        written = {
            folders[mark] / f"{name}.{options.format}": content for (mark, name), content in files.items()
        }
        write_all(written)
    except PdfUnavailable as error:
        return complain(error)
    except OSError as error:
        return complain(f"{options.case}: cannot write to {options.folder}: {error.strerror}")
    for component in record.components:
        state, folder = "DRAFT" if component.missing else "complete, ready to sign", folders[component.mark]
        print(f"{component.mark}: method {component.method}, {state}", *lacking(component.missing), sep="\n")
        if component.is_designed_by_manufacturer:
            print("  The declaration refers to the calculation, which must be supplied with it.")
        for path in (folder / f"{name}.{options.format}" for name in DOCUMENTS):
            if path in written:
                print(f"  wrote {path}")
            elif path.exists():
                complain(f"{path}: is from an earlier run, and no longer part of this CE file")
    return NOT_PASSED if any(component.missing for component in record.components) else PASSED
