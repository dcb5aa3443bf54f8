"""Steps, decisions and texts as HTML in one language."""

import re
from collections.abc import Mapping

from markupsafe import Markup, escape

from rhsreport.document import numbers
from rhsreport.document.formula import ATOM, LINE, PRODUCT, QUANTITY, SIGNED, Box, Typesetter
from rhsreport.document.language import Language
from rhsreport.document.symbols import symbol
from rhsreport.text import Words, words
from rhsreport.trace.record import Decision, Step

_NBSP = "\u00a0"
_KEPT_TOGETHER = re.compile(r"(?<=\d) (?=mm|MPa|%)|(?<=EN) (?=\d)|(?<=[≤≥<>=]) | (?=[≤≥<>=]|[yz]$)")
_RELATIONS = {"<": "&lt;", "<=": "≤", ">": "&gt;", ">=": "≥"}


class Writer:
    def __init__(self, language: Language) -> None:
        self.language = language
        self._symbols = Typesetter(language, self._symbol, dots=False)
        self._texts: dict[tuple[Words, bool], Markup] = {}

    # Words

    def text(self, text: Words, below: bool = False) -> Markup:
        """The product's own words, in which backticks hold a formula. English goes beside or below."""
        if (text, below) not in self._texts:
            first, second = self.language.first(text), self.language.second(text)
            self._texts[text, below] = self._both(self._marked(first), second and self._marked(second), below)
        return self._texts[text, below]

    def term(self, key: str, below: bool = False) -> Markup:
        return self.text(words("report", key if "." in key else f"text.{key}"), below)

    def plain(self, text: Words, below: bool = False) -> Markup:
        """Words that may be a user's: every character stands for itself."""
        return self._both(self.language.first(text), self.language.second(text), below)

    def _both(self, first: str, second: str | None, below: bool) -> Markup:
        if second is None:
            return escape(first)
        if below:
            return Markup('{} <span class="en below" lang="en">{}</span>').format(first, second)
        return Markup('{}<span class="en" lang="en">\u00a0· {}</span>').format(first, second)

    def _marked(self, text: str) -> Markup:
        pieces = enumerate(_KEPT_TOGETHER.sub(_NBSP, text).split("`"))
        return Markup(
            "".join(self._symbols.formula(p, inline=True).html if n % 2 else escape(p) for n, p in pieces)
        )

    # Numbers

    def number(self, value: float, digits: int = numbers.INPUT_DIGITS, decimals: int = 0) -> str:
        return numbers.number(value, self.language.decimal_mark, digits, decimals).text

    def utilisation(self, value: float) -> str:
        return numbers.brief_utilisation(value, self.language.decimal_mark)

    def symbol(self, name: str) -> Markup:
        return Markup(self._symbol(name).html)

    def _symbol(self, name: str) -> Box:
        printed = symbol(name, self.language)
        return Box(printed.html, printed.width)

    def _value(self, step: Step, with_unit: bool = True) -> Box:
        digits = numbers.DIGITS if step.formula else numbers.INPUT_DIGITS
        decimals = 2 if step.origin in ("parameter", "override") else 0
        printed = numbers.number(step.value, self.language.decimal_mark, digits, decimals)
        return _quantity(printed, step.unit if with_unit else "")

    # Lines

    def result(self, step: Step) -> Markup:
        """symbol = value"""
        return Markup(f"{self._symbol(step.symbol).html}{_NBSP}={_NBSP}<b>{self._value(step).html}</b>")

    def equation(self, step: Step, steps: Mapping[str, Step]) -> Markup:
        """symbol = formula = numbers = result. A utilisation has no symbol, and ends in its limit."""
        sides = [] if step.verdict else [self._symbol(step.symbol)]
        if step.formula is not None:
            sides.append(self._symbols.formula(step.formula))
            if step.uses and step.formula not in step.uses:
                values = {name: self._value(steps[id], not step.empirical) for name, id in step.uses.items()}
                sides.append(Typesetter(self.language, values.__getitem__, dots=True).formula(step.formula))
        if step.verdict:
            limit = f"{_NBSP}{'≤' if step.value <= 1 else '&gt;'}{_NBSP}1"
            figure = numbers.utilisation(step.value, self.language.decimal_mark)
            sides.append(Box(f"<b>{figure}</b>{limit}", 4.5))
        else:
            value = self._value(step)
            sides.append(value._replace(html=f"<b>{value.html}</b>"))
        return Markup(_joined(sides))

    def comparison(self, decision: Decision, steps: Mapping[str, Step]) -> Markup:
        """c/t = 37 > 42 ε = 31.42"""
        digits = numbers.digits_to_tell_apart([term.value for term in decision.terms])
        terms = []
        for term in decision.terms:
            value = _quantity(
                numbers.number(term.value, self.language.decimal_mark, digits), decision.unit
            ).html
            formula = term.formula and self._symbols.formula(term.formula, inline=True).html
            terms.append(f"{formula}{_NBSP}={_NBSP}{value}" if formula else value)
        relations = ["", *(f" <b>{_RELATIONS[relation]}</b>{_NBSP}" for relation in decision.relations)]
        return Markup("".join(relation + term for relation, term in zip(relations, terms, strict=False)))


def _quantity(printed: numbers.Printed, unit: str) -> Box:
    text = f"{printed.text}{_NBSP}{numbers.unit(unit)}" if unit else printed.text
    binding = SIGNED if text[0] == "−" else PRODUCT if printed.has_power else QUANTITY if unit else ATOM
    return Box(text, 0.48 * len(text), binding, starts_with_digit=True)


def _joined(sides: list[Box]) -> str:
    """Sides joined by =, with a new line before a long one that would not fit on the current line."""
    html, used = sides[0].html, sides[0].width
    for index, side in enumerate(sides[1:], 1):
        needed = side.width + 1 + (sides[-1].width + 1 if index == len(sides) - 2 else 0)
        if used + needed > LINE and used > 8 and index < len(sides) - 1:
            html, used = html + "<br>", 0
        html, used = f"{html} ={_NBSP}{side.html}", used + side.width + 1
    return html
