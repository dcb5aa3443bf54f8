"""Screen the combinations of many items at once, by running the same rules on arrays.

The result is that of `screen` on each item. Whatever the arrays cannot do, or are not worth using for, is
left to the bare sheet, one combination at a time.
"""

from collections.abc import Callable, Sequence
from itertools import chain, pairwise
from typing import Any, Generic, TypeVar

import numpy as np

from rhsreport.trace.criteria import CEILING, Criterion, Screening, State, Worst, evaluate
from rhsreport.trace.expression import Condition, Value
from rhsreport.trace.gather import Gathered
from rhsreport.trace.many import Array, Split, numbers_of
from rhsreport.trace.sheet import Exhausted, Let, NotVerified, Sheet
from rhsreport.units import ONE, Unit

Subject = TypeVar("Subject")
Load = TypeVar("Load")

FEW = 6  # so many rows are quicker one at a time
_NO_NUMBER = -1.0


class BulkSheet(Sheet):
    """It need not test each step for being finite: numpy raises at the operation that would spoil one."""

    def let(
        self, symbol: str, value: Value, unit: Unit, clause: str, *, label: str = "", empirical: bool = False
    ) -> Value:
        return value

    def under(self, clause: str) -> Let:
        return lambda symbol, value, unit=ONE, *, eq="": value

    def holds(self, condition: Condition, clause: str, then: str, otherwise: str, unit: Unit = ONE) -> bool:
        return bool(condition)

    def require(self, condition: Condition, clause: str, limit: str, unit: Unit = ONE) -> None:
        if not condition:
            raise NotVerified(limit, clause)


def screen_in_bulk(
    criteria: Sequence[Criterion[State]],
    subjects: Sequence[Subject],
    loads: Sequence[Sequence[Load]],
    state: Callable[[Sheet, Subject, Load], State],
    concerns: Callable[[Criterion[State], State], bool],
) -> list[Screening[State]]:
    """Each subject has one or more loads, and `state` puts it under one of them."""
    table = _Table(criteria, subjects, loads, state, concerns)
    table.fill()
    return table.screenings()


class _Table(Generic[State, Subject, Load]):
    """The outcome of every criterion on every row. A row is one subject under one load."""

    def __init__(
        self,
        criteria: Sequence[Criterion[State]],
        subjects: Sequence[Subject],
        loads: Sequence[Sequence[Load]],
        state: Callable[[Sheet, Subject, Load], State],
        concerns: Callable[[Criterion[State], State], bool],
    ) -> None:
        self.criteria, self.state, self.concerns = criteria, state, concerns
        self.subjects, self.loads = subjects, list(chain.from_iterable(loads))
        self.all_subjects, self.all_loads = Gathered(self.subjects), Gathered(self.loads)
        counts = [len(own) for own in loads]
        self.owners = np.repeat(np.arange(len(subjects)), counts)
        self.starts = np.cumsum([0, *counts[:-1]])
        self.utilisations = np.full((len(criteria), len(self.loads)), _NO_NUMBER)
        self.not_verified = np.zeros(self.utilisations.shape, bool)

    def fill(self) -> None:
        work = [(np.arange(len(self.loads)), list(range(len(self.criteria))))]
        while work:
            rows, numbers = work.pop()
            if len(rows) <= FEW:
                self._one_at_a_time(rows, numbers)
                continue
            for side, unsettled in self._together(rows, numbers):
                if side is None:
                    self._one_at_a_time(rows, unsettled)
                else:
                    work += [(rows[side], unsettled), (rows[~side], unsettled)]

    def _together(self, rows: Array, numbers: list[int]) -> list[tuple[Array | None, list[int]]]:
        """Settle the criteria that treat these rows alike. Return the others, by how they split the rows."""
        unsettled: dict[bytes | None, tuple[Array | None, list[int]]] = {}
        with np.errstate(all="raise", under="ignore"):
            try:
                subject, load = self.all_subjects.of(self.owners[rows]), self.all_loads.of(rows)
                state = self.state(BulkSheet(), subject, load)
            except Exception as obstacle:
                return [(_way_round(obstacle, rows), numbers)]
            for number in numbers:
                try:
                    self._settle(number, rows, state)
                except Exception as obstacle:
                    side = _way_round(obstacle, rows)
                    unsettled.setdefault(None if side is None else side.tobytes(), (side, []))[1].append(
                        number
                    )
        return list(unsettled.values())

    def _settle(self, number: int, rows: Array, state: State) -> None:
        """As `evaluate` does for one row."""
        criterion = self.criteria[number]
        try:
            ratio = criterion.rule(state, criterion.axis) if self.concerns(criterion, state) else None
        except Exhausted:
            self.utilisations[number][rows] = CEILING
        except NotVerified:
            self.not_verified[number][rows] = True
        else:
            if ratio is None:
                return
            utilisations = numbers_of(ratio.value)
            if not 0 <= np.min(utilisations) <= np.max(utilisations) < np.inf:
                raise FloatingPointError(f"{criterion.key} is not a utilisation")
            self.utilisations[number][rows] = (
                np.minimum(utilisations, CEILING) if ratio.reduced else utilisations
            )

    def _one_at_a_time(self, rows: Array, numbers: list[int]) -> None:
        for row in rows.tolist():
            state = self.state(Sheet(), self.subjects[self.owners[row]], self.loads[row])
            for number in numbers:
                criterion = self.criteria[number]
                if not self.concerns(criterion, state) or (outcome := evaluate(criterion, state)) is None:
                    continue
                if outcome.utilisation is None:
                    self.not_verified[number, row] = True
                else:
                    self.utilisations[number, row] = outcome.utilisation

    def screenings(self) -> list[Screening[State]]:
        worst: list[list[Worst[State]]] = [[] for _ in self.subjects]
        for number, criterion in enumerate(self.criteria):
            for subject, index, utilisation in self._worst_rows(number):
                worst[subject].append(Worst(criterion, index, utilisation))
        highest = self.utilisations.max(axis=0, initial=0.0)
        of_rows = _or_none(highest, self.not_verified.any(axis=0) & (highest <= 1))
        bounds = pairwise([*self.starts.tolist(), len(self.loads)])
        return [Screening(own, of_rows[start:end]) for own, (start, end) in zip(worst, bounds, strict=True)]

    def _worst_rows(self, number: int) -> list[tuple[int, int, float | None]]:
        """For each subject that the criterion concerns: its first worst load, and the utilisation there."""
        utilisations, not_verified = self.utilisations[number], self.not_verified[number]
        highest = np.maximum.reduceat(utilisations, self.starts)
        unknown = np.logical_or.reduceat(not_verified, self.starts) & (highest <= 1)  # a failure is worse
        is_worst = np.where(unknown[self.owners], not_verified, utilisations == highest[self.owners])
        rows = np.flatnonzero(is_worst)
        first = rows[np.searchsorted(rows, self.starts)] - self.starts
        subjects = np.flatnonzero(unknown | (highest != _NO_NUMBER))
        found = _or_none(highest[subjects], unknown[subjects])
        return list(zip(subjects.tolist(), first[subjects].tolist(), found, strict=True))


def _way_round(obstacle: Exception, rows: Array) -> Array | None:
    """How to split the rows; None to take them one at a time, where a true error shows itself again."""
    if isinstance(obstacle, Split):
        return obstacle.side
    if isinstance(obstacle, FloatingPointError):  # on some row: halving finds it
        return np.arange(len(rows)) < len(rows) // 2
    return None


def _or_none(values: Array, unknown: Array) -> list[float | None]:
    listed: list[Any] = values.tolist()
    for index in np.flatnonzero(unknown).tolist():
        listed[index] = None
    return listed
