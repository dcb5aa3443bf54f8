"""What is wrong with a case, and where."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Self

from rhsreport.text import Words
from rhsreport.text.message import message

MAX_LISTED = 100
MAX_FOUND = 1000  # past this the rest of a case is not read


@dataclass(frozen=True, slots=True)
class Problem:
    file: str
    line: int | None
    key: str  # such as items[0].forces[1].N; empty where the file as a whole is at fault
    words: Words

    @property
    def cause(self) -> str:
        return self.words.en

    @property
    def told(self) -> Words:
        """The whole line: place, key and cause."""
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        return Words.same("".join(f"{part}: " for part in (place, self.key) if part)) + self.words

    def __str__(self) -> str:
        return self.told.en


class CaseError(Exception):
    """A case cannot be used. `problems` lists what is wrong with it, in the order of the file.

    After the first hundred, one more says how many are left out.
    """

    def __init__(self, problems: list[Problem]) -> None:
        super().__init__(list(problems))
        found = sorted(dict.fromkeys(problems), key=lambda problem: problem.line or 0)
        self.problems, rest = found[:MAX_LISTED], found[MAX_LISTED:]
        if len(rest) == 1:
            self.problems += rest
        elif rest:
            cause = "limit.problems_at_least" if len(problems) >= MAX_FOUND else "limit.problems"
            self.problems.append(Problem(rest[0].file, None, "", message(cause, count=len(rest))))

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class Problems(list[Problem]):
    """Those found so far. Raises them when there are too many to go on looking."""

    def append(self, problem: Problem) -> None:
        super().append(problem)
        if len(self) >= MAX_FOUND:
            raise CaseError(self)

    def extend(self, problems: Iterable[Problem]) -> None:
        for problem in problems:
            self.append(problem)

    def __iadd__(self, problems: Iterable[Problem]) -> Self:  # type: ignore[override, misc]
        self.extend(problems)
        return self
