"""The `rhsreport` command. Results go to stdout; progress and errors to stderr."""

import argparse
import io
import os
import sys
from collections.abc import Sequence

from rhsreport.cli import build, ce, check, diff, extract, sections, verify
from rhsreport.cli.output import BAD_INPUT
from rhsreport.version import __version__


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # an old console lacks some of the user's letters
    parser = argparse.ArgumentParser(
        prog="rhsreport",
        description="Eurocode 3 checks of steel hollow sections, printed as Finnish/English calculations.",
        epilog="Exit status: 0 everything passes, 1 something fails or is not verified, 2 bad input.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"rhsreport {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for command in (build, check, ce, verify, extract, diff, sections):
        name = command.__name__.rpartition(".")[2]
        # No abbreviated flags: a script that used one would break when a longer flag is added.
        subparser = commands.add_parser(
            name, help=command.__doc__, description=command.__doc__, allow_abbrev=False
        )
        command.add_arguments(subparser)
        subparser.set_defaults(run=command.run)
    options = parser.parse_args(arguments)
    try:
        status: int = options.run(options)
        sys.stdout.flush()
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # the reader has left, so no verdict was delivered
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return BAD_INPUT
    return status
