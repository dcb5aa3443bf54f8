"""Check cases and write their reports."""

import argparse
import os
from collections.abc import Mapping
from pathlib import Path

from rhsreport.cli.check import summary
from rhsreport.cli.files import write_all
from rhsreport.cli.output import BAD_INPUT, checked, complain, exit_status, lacking
from rhsreport.document import DETAILS, FORMATS, LANGUAGES, PdfUnavailable, render


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("cases", nargs="+", type=Path, metavar="CASE", help="a YAML or JSON case file")
    parser.add_argument(
        "-o", dest="folder", type=Path, default=Path("out"), metavar="DIR", help="default: out"
    )
    parser.add_argument("--lang", choices=LANGUAGES, default="fi-en", help="default: fi-en")
    parser.add_argument(
        "--format",
        dest="formats",
        type=_formats,
        default=FORMATS,
        metavar="pdf,html,json",
        help="default: all",
    )
    parser.add_argument(
        "--detail", choices=DETAILS, default="full", help="how much is derived; default: full"
    )


def _formats(text: str) -> list[str]:
    formats = list(dict.fromkeys(name.strip() for name in text.split(",")))
    if not set(formats) <= set(FORMATS):
        raise argparse.ArgumentTypeError(f"expected some of {','.join(FORMATS)}, not '{text}'")
    return formats


def run(options: argparse.Namespace) -> int:
    cases = {os.path.realpath(path): path for path in options.cases}
    if options.folder.exists() and not options.folder.is_dir():
        return complain(f"{options.folder}: is not a folder")
    owners: dict[str, Path] = {}
    statuses = []
    for path in cases.values():
        # Case is folded as Windows and macOS fold it, so that a project builds alike everywhere.
        if (owner := owners.setdefault(path.stem.casefold(), path)) != path:
            statuses.append(complain(f"{path}: its report would replace that of {owner}; rename one of them"))
            continue
        targets = {format: options.folder / f"{path.stem}.{format}" for format in options.formats}
        if clash := [target for target in targets.values() if os.path.realpath(target) in cases]:
            statuses.append(complain(f"{path}: the report would replace the case {clash[0]}; use another -o"))
            continue
        try:
            statuses.append(_build(path, targets, options))
        except PdfUnavailable as error:
            return complain(error)
    return max(statuses)


def _build(path: Path, targets: Mapping[str, Path], options: argparse.Namespace) -> int:
    if (record := checked(path)) is None:
        return BAD_INPUT
    formats = [format for format in FORMATS if format in targets]
    contents = {targets[f]: render(record, f, lang=options.lang, detail=options.detail) for f in formats}
    try:
        write_all(contents)
    except OSError as error:
        return complain(
            f"{path}: cannot write to {options.folder}: {error.strerror}: {error.filename2 or error.filename}"
        )
    wrote = (f"  wrote {target}" for target in contents)
    print(*summary(path, record), *lacking(record.missing), *wrote, sep="\n", flush=True)
    return exit_status(record)
