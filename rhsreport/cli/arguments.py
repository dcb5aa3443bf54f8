"""argparse in the user's language, and the arguments that commands share."""

import argparse
import re
from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import Any, NoReturn

from rhsreport.cli.output import BAD_INPUT
from rhsreport.cli.voice import Voice
from rhsreport.text import catalogue

_ERRORS = ("argument", "required", "unrecognized", "choice", "one_value", "no_value")


class Parser(argparse.ArgumentParser):
    def __init__(self, say: Voice, **settings: Any) -> None:
        # No abbreviated flags: a script that used one would break when a longer flag is added.
        super().__init__(
            add_help=False, allow_abbrev=False, formatter_class=partial(_Formatter, say), **settings
        )
        self.say = say
        self._positionals.title, self._optionals.title = say("usage.arguments"), say("usage.options")
        self.add_argument("-h", "--help", action="help", help=say("help.help"))

    def error(self, message: str) -> NoReturn:
        told = self.say("usage.error", program=self.prog, cause=self._translated(message))
        self.exit(BAD_INPUT, f"{self.format_usage()}{told}\n")

    def _translated(self, english: str) -> str:
        """argparse hands over finished sentences. One that is not known stays in English."""
        for key in (f"argparse.{name}" for name in _ERRORS):
            pattern = re.sub(r"\\{(\w+)\\}", r"(?P<\1>.+?)", re.escape(catalogue("messages")[key].en))
            if match := re.fullmatch(pattern, english):
                return self.say(key, **{n: self._translated(v) for n, v in match.groupdict().items()})
        return english

    def add_cases(self) -> None:
        self.add_argument("cases", nargs="+", type=Path, metavar="CASE", help=self.say("help.case"))

    def add_folder(self) -> None:
        about = self.say("help.default", value="out")
        self.add_argument("-o", dest="folder", type=Path, default=Path("out"), metavar="DIR", help=about)

    def some_of(self, known: Sequence[str]) -> Callable[[str], list[str]]:
        """The type of an argument that lists names between commas, in any letter case."""

        def read(text: str) -> list[str]:
            names = {name.strip().lower() for name in text.split(",")}
            found = [name for name in known if name.lower() in names]
            if len(found) < len(names):
                raise argparse.ArgumentTypeError(self.say("usage.some_of", known=",".join(known), text=text))
            return found

        return read


class _Formatter(argparse.HelpFormatter):
    def __init__(self, say: Voice, prog: str) -> None:
        super().__init__(prog)
        self._say = say

    def add_usage(self, usage: str | None, actions: Any, groups: Any, prefix: str | None = None) -> None:
        super().add_usage(usage, actions, groups, self._say("usage.usage") if prefix is None else prefix)


def stated_language(arguments: Sequence[str]) -> str | None:
    """Read ahead of the parser, whose own help and errors depend on it."""
    spelt = [part for argument in arguments for part in argument.split("=", 1)]
    stated = [value for flag, value in pairwise(spelt) if flag == "--lang"]
    return stated[-1] if stated else None
