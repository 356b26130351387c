"""One pass of a check for many rows at once, with the very answers of a pass for each.

An input enters the check's array twin as ``Lanes``, an array that does exact arithmetic. Where the rows disagree on
a comparison, they are parted and each part starts again. So every row takes its own branches through the same
operations, and nothing rests on a check being monotonic. Whatever lanes cannot do makes their rows run one by one.
"""

import math
import operator
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from typing import Any

import numpy as np

from steeltools._errors import FormulaError, InputError
from steeltools.calc._provision import Provision
from steeltools.calc._statements import RUN, Outcome, Run, judge
from steeltools.calc._twins.rewrite import HELPERS
from steeltools.calc._written import Linking

_FEWEST = 6  # Fewer rows run faster one by one.
_TOLERANCE = 1e-9  # That of math.isclose, which the twins compare with.


class _Parted(BaseException):
    """The rows disagree. It is no ``Exception``, so that no check can catch it."""


def _agreed(holds: np.ndarray) -> bool:
    count = np.count_nonzero(holds)
    if 0 < count < len(holds):
        raise _Parted(holds)
    return bool(count)


def _arithmetic(function: Any) -> tuple[Callable[..., Any], Callable[..., Any]]:
    def forward(self: "Lanes", other: Any) -> "Lanes":
        return Lanes(function(self.values, other.values if type(other) is Lanes else other))

    return forward, lambda self, other: Lanes(function(other, self.values))


def _comparison(function: Any) -> Callable[..., bool]:
    return lambda self, other: _agreed(function(self.values, other.values if type(other) is Lanes else other))


class Lanes:
    """One number for each row. It cannot become a float, so no function can take one row for all."""

    __slots__ = ("values",)
    __array_ufunc__ = None

    def __init__(self, values: np.ndarray) -> None:
        self.values = values

    __add__, __radd__ = _arithmetic(operator.add)
    __sub__, __rsub__ = _arithmetic(operator.sub)
    __mul__, __rmul__ = _arithmetic(operator.mul)
    __truediv__, __rtruediv__ = _arithmetic(operator.truediv)
    __lt__, __le__, __gt__, __ge__ = map(_comparison, (operator.lt, operator.le, operator.gt, operator.ge))

    def __eq__(self, other: object) -> bool:
        if other != 0:  # Equality with anything but zero has a tolerance.
            raise TypeError
        return not self

    def __bool__(self) -> bool:
        return _agreed(self.values)


def _isclose(a: Any, b: Any) -> bool:
    if type(a) is not Lanes and type(b) is not Lanes:
        return math.isclose(a, b)
    a, b = (x.values if type(x) is Lanes else x for x in (a, b))
    gap = abs(a - b)
    return _agreed((gap <= _TOLERANCE * np.maximum(abs(a), abs(b))) & (gap < math.inf))


_HELPERS = HELPERS | {
    "·isclose": _isclose,
    "·<": lambda a, b: a < b and not _isclose(a, b),
    "·<=": lambda a, b: a <= b or _isclose(a, b),
    "·>": lambda a, b: a > b and not _isclose(a, b),
    "·>=": lambda a, b: a >= b or _isclose(a, b),
}


@cache
def _twins(check: Provision) -> tuple[Callable[..., Any], Callable[..., Outcome]]:
    return check.fast_twin(Linking("array", _HELPERS)), check.fast()


def _together(twin: Callable[..., Any], inputs: Mapping[str, Any]) -> Outcome:
    run = Run()
    token = RUN.set(run)
    try:
        with np.errstate(all="raise"):
            return judge(run, twin(**inputs))
    finally:
        RUN.reset(token)


def run_rows(
    check: Provision, held: Mapping[str, Any], forces: Mapping[str, np.ndarray]
) -> Iterator[tuple[np.ndarray | int, Outcome | None]]:
    """Run a check on each row of ``forces``, in plain numbers.

    It gives a row or a set of rows with their outcome, whose ratio may be ``Lanes``; None if the check refuses them.
    """
    twin, fast = _twins(check)
    waiting = [np.arange(len(next(iter(forces.values()))))]
    while waiting:
        rows = waiting.pop()
        outcome: Any = NotImplemented
        if len(rows) >= _FEWEST:
            try:
                outcome = _together(twin, {**held, **{name: Lanes(values[rows]) for name, values in forces.items()}})
            except _Parted as parted:
                holds = parted.args[0].astype(bool)
                waiting += [rows[holds], rows[~holds]]
                continue
            except InputError:
                outcome = None
            except (ArithmeticError, AttributeError, TypeError, ValueError):
                pass
        if outcome is not NotImplemented:
            yield rows, outcome
            continue
        for row in rows.tolist():
            try:
                outcome = fast(**held, **{name: values.item(row) for name, values in forces.items()})
            except FormulaError:
                raise
            except InputError:
                outcome = None
            yield row, outcome
