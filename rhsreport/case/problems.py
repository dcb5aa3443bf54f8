"""What is wrong with a case, and where."""

from dataclasses import dataclass

from rhsreport.text import Words


@dataclass(frozen=True, slots=True)
class Problem:
    file: str
    line: int | None
    key: str  # such as items[0].forces[1].N; empty where the file as a whole is at fault
    words: Words | str  # TODO Words alone

    @property
    def cause(self) -> str:
        return self.words if isinstance(self.words, str) else self.words.en

    @property
    def told(self) -> Words:
        """The whole line: place, key and cause."""
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        words = Words.same(self.words) if isinstance(self.words, str) else self.words
        return Words.same("".join(f"{part}: " for part in (place, self.key) if part)) + words

    def __str__(self) -> str:
        return self.told.en


class CaseError(Exception):
    """A case cannot be used. `problems` lists all that is wrong with it, in the order of the file."""

    def __init__(self, problems: list[Problem]) -> None:
        self.problems = sorted(dict.fromkeys(problems), key=lambda problem: problem.line or 0)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))
