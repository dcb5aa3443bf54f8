"""One value of a rule for many combinations at once.

Each operation gives, to the last bit, what it would give on the floats one at a time. A question that
the combinations answer differently raises `Split`, and the rule is run again on each side.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import reduce
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from rhsreport.trace.expression import Plural

Array: TypeAlias = NDArray[Any]


class Split(Exception):
    """The combinations take different branches here. `side` is true for those that take one of them."""

    def __init__(self, side: Array) -> None:
        self.side = side


def _operator(function: np.ufunc) -> Callable[[Many, object], Many]:
    return lambda self, other: Many(function(self.array, numbers_of(other)))


def _reflected(function: np.ufunc) -> Callable[[Many, object], Many]:
    return lambda self, other: Many(function(numbers_of(other), self.array))


class Many(Plural):
    __slots__ = ("array",)

    def __init__(self, array: Array) -> None:
        self.array = array

    __add__, __radd__ = _operator(np.add), _reflected(np.add)
    __sub__, __rsub__ = _operator(np.subtract), _reflected(np.subtract)
    __mul__, __rmul__ = _operator(np.multiply), _reflected(np.multiply)
    __truediv__, __rtruediv__ = _operator(np.divide), _reflected(np.divide)
    # np.power takes short cuts that may round differently from Python.
    __pow__, __rpow__ = _operator(np.float_power), _reflected(np.float_power)
    __lt__, __le__ = _operator(np.less), _operator(np.less_equal)
    __gt__, __ge__ = _operator(np.greater), _operator(np.greater_equal)
    __hash__ = object.__hash__

    def __eq__(self, other: object) -> Any:
        return False if other is None else Many(self.array == numbers_of(other))

    def __ne__(self, other: object) -> Any:
        return True if other is None else Many(self.array != numbers_of(other))

    def __neg__(self) -> Many:
        return Many(-self.array)

    def __abs__(self) -> Many:
        return Many(np.abs(self.array))

    def __bool__(self) -> bool:
        true = np.count_nonzero(self.array)
        if 0 < true < len(self.array):
            raise Split(self.array != 0)
        return bool(true)

    def sqrt(self) -> Many:
        return Many(np.sqrt(self.array))

    @staticmethod
    def extreme(name: str, values: Iterable[object]) -> Many:
        return Many(reduce(np.minimum if name == "min" else np.maximum, map(numbers_of, values)))


def numbers_of(value: object) -> Any:
    if isinstance(value, Many):
        return value.array
    if isinstance(value, (float, int)):
        return value
    raise TypeError(f"a {type(value).__name__} is not a plain number")
