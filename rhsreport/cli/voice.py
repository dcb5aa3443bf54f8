"""The language that a command speaks."""

import locale
import os
import re
from dataclasses import dataclass
from typing import Literal

from rhsreport.text import Words
from rhsreport.text.message import message

_SETTINGS = ("RHSREPORT_LANG", "LC_ALL", "LC_MESSAGES", "LANG")  # the first that is set decides


@dataclass(frozen=True, slots=True)
class Voice:
    language: Literal["fi", "en"]

    @classmethod
    def chosen(cls, lang: str | None) -> "Voice":
        """`--lang fi` and `--lang en` decide. Otherwise the environment does."""
        if lang not in ("fi", "en"):
            lang = next(filter(None, map(os.environ.get, _SETTINGS)), None) or _system_locale()
        return cls("fi" if re.match(r"fi($|[_.@]|-fi|nnish)", lang, re.IGNORECASE) else "en")

    def __call__(self, text: str | Words, /, **values: object) -> str:
        """A text in both languages, or the key of a message."""
        words = message(text, **values) if isinstance(text, str) else text
        return words.fi if self.language == "fi" else words.en

    @property
    def decimal_mark(self) -> str:
        return "," if self.language == "fi" else "."


def _system_locale() -> str:
    """Windows has no variables for it."""
    try:
        return locale.getlocale()[0] or ""
    except ValueError:
        return ""
