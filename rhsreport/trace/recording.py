"""The sheet that keeps everything."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Self

from rhsreport.text import Words, words
from rhsreport.trace.entries import Decision, Material, Origin, Part, Statement, Step, Term
from rhsreport.trace.expression import Comparison, Condition, Expr, Value, merged_uses
from rhsreport.trace.journal import Journal
from rhsreport.trace.sheet import Axis, Let, NotVerified, Sheet, finite
from rhsreport.units import ONE, Unit

_NAMES = {"y": {"y": "y", "z": "z", "h": "h", "b": "b"}, "z": {"y": "z", "z": "y", "h": "b", "b": "h"}}
_NO_BRACES = str.maketrans("", "", "{}")


@dataclass
class RecordingSheet(Sheet):
    """A place in a journal: a heading, an axis and a combination. To move is to make a new sheet."""

    journal: Journal
    topic: str = "report"
    heading: str = "inputs"
    axis: Axis = "y"
    combination: str | None = None
    subject: str | None = None
    station: str | None = None

    def part(self, key: str) -> Self:
        topic, heading = key.split(".")
        return type(self)(
            self.journal, topic, heading, self.axis, self.combination, self.subject, self.station
        )

    def about(self, axis: Axis) -> Self:
        if axis == self.axis:
            return self
        return type(self)(
            self.journal, self.topic, self.heading, axis, self.combination, self.subject, self.station
        )

    def within(
        self, combination: str | None = None, subject: str | None = None, station: str | None = None
    ) -> Self:
        return type(self)(self.journal, self.topic, self.heading, self.axis, combination, subject, station)

    def name(self, template: str) -> str:
        return _name(template, self.axis)

    def words(self, table: str, key: str, **details: object) -> Words:
        return (_words if details else _fixed_words)(self.topic, table, key, self.axis, **details)

    def given(
        self,
        symbol: str,
        value: float,
        unit: Unit = ONE,
        clause: str = "",
        *,
        origin: Origin = "input",
        label: str = "",
        **details: object,
    ) -> Expr:
        return self.write(symbol, value, unit, clause, self.words("step", label or symbol, **details), origin)

    def default(self, symbol: str, value: float, unit: Unit = ONE, clause: str = "") -> Expr:
        name = self.given(symbol, value, unit, clause, origin="default")
        self._assume(Statement(self.words("assumption", symbol), clause, self.journal.step_of(name).id))
        return name

    def let(
        self, symbol: str, value: Value, unit: Unit, clause: str, *, label: str = "", empirical: bool = False
    ) -> Expr:
        result = self.write(symbol, value, unit, clause, self.words("step", label or symbol))
        if empirical:
            step = self.journal.step_of(result)
            step.empirical = True
            if any(self.journal.unit_of(id).size != 1 for id in (step.id, *step.uses.values())):
                raise TypeError(f"the empirical formula of {symbol} must be recorded in N, mm and MPa")
        return result

    def under(self, clause: str) -> Let:
        def let(symbol: str, value: Value, unit: Unit = ONE, *, eq: str = "") -> Value:
            return self.let(symbol, value, unit, f"{clause} ({eq})" if eq else clause)

        return let

    def same(self, symbol: str, value: Value) -> Expr:
        first = self.journal.step_of(value)
        return self.write(
            symbol, value, self.journal.unit_of(first.id), first.clause, self.words("step", symbol)
        )

    def write(
        self, symbol: str, value: Value, unit: Unit, clause: str, label: Words, origin: Origin = "rule"
    ) -> Expr:
        """Enter a step, and return the name by which later formulas use it."""
        symbol = self.name(symbol)
        number = finite(symbol, value)
        step = Step("", symbol, number / unit.size, unit.name, clause, None, {}, label, origin)
        if isinstance(value, Expr):
            step.formula, step.uses, step.origin = value.formula, dict(value.uses), None
        self.journal.enter(self._part(), step, unit)
        return Expr(number, symbol, {symbol: step.id})

    def holds(self, condition: Condition, clause: str, then: str, otherwise: str, unit: Unit = ONE) -> bool:
        comparison = _traced(condition)
        outcome = self.words("outcome", then if comparison.answer else otherwise)
        self._decide([comparison.left, comparison.right], [comparison.relation], unit, outcome, clause)
        return comparison.answer

    def rank(self, value: Value, limits: Sequence[Value], clause: str, outcome: str, unit: Unit = ONE) -> int:
        rank = super().rank(value, limits, clause, outcome)
        if rank == 1:
            terms, relations = [value, limits[0]], ["<="]
        elif rank > len(limits):
            terms, relations = [value, limits[-1]], [">"]
        else:
            terms, relations = [limits[rank - 2], value, limits[rank - 1]], ["<", "<="]
        self._decide(terms, relations, unit, self.words("outcome", outcome, rank=rank), clause)
        return rank

    def require(self, condition: Condition, clause: str, limit: str, unit: Unit = ONE) -> None:
        comparison = _traced(condition)
        outcome = words("report", "outcome.in_range") if comparison.answer else self.words("reason", limit)
        self._decide([comparison.left, comparison.right], [comparison.relation], unit, outcome, clause)
        if not comparison.answer:
            raise NotVerified(limit, clause, self.topic)

    def remark(self, outcome: str, clause: str, **details: object) -> None:
        self._decide([], [], ONE, self.words("outcome", outcome, **details), clause)

    def assume(self, assumption: str, clause: str = "", **details: object) -> None:
        self._assume(Statement(self.words("assumption", assumption, **details), clause))

    def material(self, name: str, *strengths: Value) -> None:
        self.journal.materials.append(
            Material(Words.same(name), [self.journal.step_of(f).id for f in strengths])
        )

    def _assume(self, statement: Statement) -> None:
        """Once, however many combinations come to the same assumption."""
        statement.subject = self.subject
        made = self.journal.assumptions
        if not any((other.text, other.subject) == (statement.text, statement.subject) for other in made):
            made.append(statement)

    def _decide(
        self, sides: list[Value], relations: list[str], unit: Unit, outcome: Words, clause: str
    ) -> None:
        terms = [Term(s.formula if isinstance(s, Expr) else None, float(s) / unit.size) for s in sides]
        decision = Decision("", terms, relations, unit.name, merged_uses(sides), outcome, clause)
        self.journal.enter(self._part(), decision, unit)

    def _part(self) -> Part:
        title = (
            words("report", "part.inputs") if self.heading == "inputs" else self.words("part", self.heading)
        )
        return Part(self.name(self.heading), title, self.combination, self.subject, [], self.station)


@cache
def _name(template: str, axis: Axis) -> str:
    return template.format_map(_NAMES[axis])


def _words(topic: str, table: str, key: str, axis: Axis, /, **details: object) -> Words:
    return words(topic, f"{table}.{key.translate(_NO_BRACES)}", **_NAMES[axis], **details)


_fixed_words: Callable[..., Words] = cache(_words)


def _traced(condition: Condition) -> Comparison:
    if isinstance(condition, bool):
        raise TypeError("a recorded branch must compare at least one recorded value")
    return condition
