"""Many objects that a rule can use as if they were one.

Whatever is asked of the stand-in is asked of each object. Floats come back as `Many`, and other objects
as a further stand-in. Answers that steer a rule, such as None, a class or an axis, come back as
themselves if all agree, and otherwise raise `Split`.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Sequence
from inspect import isfunction
from operator import attrgetter, itemgetter, methodcaller
from types import NoneType
from typing import Any, NoReturn

import numpy as np

from rhsreport.trace.many import Array, Many, Split

_STEERING = frozenset({NoneType, bool, int, str})


class Gathered:
    """The objects, or their answers to one question. Each question is put to each object only once."""

    def __init__(self, things: Sequence[Any], places: Array | None = None, size: int | None = None) -> None:
        """The things stand at `places` among the `size` objects that were first gathered."""
        self._things = things
        self._places = np.arange(len(things)) if places is None else places
        self._size = len(things) if size is None else size
        self._answers: dict[Hashable, Gathered] = {}

        # Things are of one sort if they have the same type, and the same value too where that steers.
        types = set(map(type, things))
        if len(types) == 1 and (types.isdisjoint(_STEERING) or len(set(things)) == 1):
            self._examples, self._sorts = [things[0]], None
        else:
            keys = [(type(thing), thing) if type(thing) in _STEERING else type(thing) for thing in things]
            examples = dict(zip(keys, things, strict=True))
            numbers = {key: number for number, key in enumerate(examples)}
            self._examples, self._sorts = list(examples.values()), self._spread([numbers[k] for k in keys])
        if float in types:
            floats = things if len(types) == 1 else [x if type(x) is float else 0.0 for x in things]
            self._floats = self._spread(floats, np.float64)
            if not np.isfinite(self._floats).all():
                raise ValueError("only finite numbers can be gathered")

    def _spread(self, values: Sequence[float], dtype: type = np.intp) -> Array:
        array: Array = np.zeros(self._size, dtype)
        array[self._places] = values
        return array

    def of(self, chosen: Array) -> Any:
        """One value that stands for the things at the chosen places."""
        sort = 0
        if self._sorts is not None:
            sorts = self._sorts[chosen]
            sort = int(sorts[0])
            if not (alike := sorts == sort).all():
                raise Split(alike)
        example = self._examples[sort]
        if type(example) is float:
            return Many(self._floats[chosen])
        if isinstance(example, Exception):
            raise example.with_traceback(None)
        return example if type(example) in _STEERING else _StandIn(self, sort, type(example), chosen)

    def answers(self, sort: int, key: Hashable, question: Callable[[Any], Any]) -> Gathered:
        """What each thing of a sort answers. An error is kept, and raised only if that thing is chosen."""
        if (sort, key) not in self._answers:
            things, places = self._things, self._places
            if self._sorts is not None:
                wanted = np.flatnonzero(self._sorts[places] == sort)
                things, places = [things[n] for n in wanted.tolist()], places[wanted]
            try:
                answers = list(map(question, things))
            except Exception:
                answers = [_answer_or_error(question, thing) for thing in things]
            self._answers[sort, key] = Gathered(answers, places, self._size)
        return self._answers[sort, key]


def _answer_or_error(question: Callable[[Any], Any], thing: object) -> object:
    try:
        return question(thing)
    except Exception as error:
        return error.with_traceback(None)


class _StandIn:
    """Its own names are private twice over, so that they hide none of the objects' names."""

    def __init__(self, gathered: Gathered, sort: int, cls: type, chosen: Array) -> None:
        self.__gathered, self.__sort, self.__type, self.__chosen = gathered, sort, cls, chosen

    def __ask(self, key: Hashable, question: Callable[[Any], Any]) -> Any:
        return self.__gathered.answers(self.__sort, key, question).of(self.__chosen)

    def __getattr__(self, name: str) -> Any:
        if not isfunction(getattr(self.__type, name, None)):
            value = self.__dict__[name] = self.__ask(name, attrgetter(name))
            return value
        return lambda *arguments: self.__ask((name, *_steering(arguments)), methodcaller(name, *arguments))

    def __getitem__(self, key: Hashable) -> Any:
        return self.__ask((itemgetter, *_steering([key])), itemgetter(key))

    def __len__(self) -> int:
        return int(self.__ask(len, len))

    def __iter__(self) -> Iterator[Any]:
        things = self if issubclass(self.__type, tuple) else self.__ask(tuple, tuple)
        return iter([things[n] for n in range(len(things))])

    def __bool__(self) -> bool:
        return bool(self.__ask(bool, bool))

    def __eq__(self, other: object) -> NoReturn:
        raise TypeError("gathered objects cannot be compared")

    @property  # type: ignore[misc]
    def __class__(self) -> type:
        """So that `isinstance` sees what the objects are."""
        return self.__type


def _steering(arguments: Sequence[Hashable]) -> Sequence[Hashable]:
    if not _STEERING.issuperset(map(type, arguments)):
        raise TypeError("gathered objects must all be asked the same")
    return arguments
