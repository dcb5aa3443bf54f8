"""The language of a document: which words it shows, and how it writes numbers."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from rhsreport.text import Words

Lang: TypeAlias = Literal["fi", "en", "fi-en"]
LANGUAGES: tuple[Lang, ...] = ("fi", "en", "fi-en")


@dataclass(frozen=True, slots=True)
class Language:
    code: Lang

    @property
    def main(self) -> str:
        return "en" if self.code == "en" else "fi"

    @property
    def decimal_mark(self) -> str:
        return "." if self.code == "en" else ","

    @property
    def list_mark(self) -> str:
        return "," if self.code == "en" else ";"

    def first(self, text: Words) -> str:
        return text.en if self.code == "en" else text.fi

    def second(self, text: Words) -> str | None:
        """The English that follows the Finnish, unless it would only repeat it."""
        repeats = text.fi.replace(",", ".") == text.en.replace(",", ".")
        return None if self.code != "fi-en" or repeats else text.en

    def plain(self, text: Words) -> str:
        return " · ".join(filter(None, (self.first(text), self.second(text))))
