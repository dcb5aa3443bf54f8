"""A user's ids and names, which are compared without regard to spacing."""

from collections.abc import Callable, Collection


def single_spaced(text: str) -> str:
    return " ".join(text.split())


def finder(names: Collection[str]) -> Callable[[str], str | None]:
    """Gives the name that a text means: the very one, or else one in another letter case."""
    known = {name.casefold(): name for name in names} | {name: name for name in names}
    return lambda typed: known.get(name := single_spaced(typed)) or known.get(name.casefold())
