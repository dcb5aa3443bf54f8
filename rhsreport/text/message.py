"""What the product says to its user outside a report. The texts are the topic `messages`."""

from collections.abc import Iterable

from rhsreport.text import Words, words


def message(key: str, /, **values: object) -> Words:
    return words("messages", key, **values)


def either(choices: Iterable[str]) -> Words:
    listed = list(choices)
    return Words(" tai ".join(listed), " or ".join(listed))


def figure(number: float) -> Words:
    """A number in a message, with each language's decimal mark."""
    return Words(f"{number:g}".replace(".", ","), f"{number:g}")


class Refusal(ValueError):
    """Bad input, with its cause in both languages."""

    def __init__(self, cause: str | Words, /, **values: object) -> None:
        self.words = message(cause, **values) if isinstance(cause, str) else cause
        super().__init__(self.words)

    def __str__(self) -> str:
        return self.words.en
