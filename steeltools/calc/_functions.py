"""The mathematical functions a formula may use. Each has a form for quantities and one for plain numbers."""

import builtins
import math
from collections.abc import Callable
from functools import reduce
from typing import Any, TypeVar

from steeltools.units._quantity import Quantity, adopt, magnitude, scaled

pi = math.pi
_ROUND_OFF = 1e-12  # Above what typed input is rounded by, and far below any difference that means something.
_T = TypeVar("_T")


def given(value: _T) -> _T:
    """A value that a formula prints as a number, not by its name: ``N_s = given(shear_planes)``."""
    return value


def unshown(test: _T) -> _T:
    """A test that chooses a branch and stays off the sheet: ``if unshown(Q < 1):``."""
    return test


def sqrt(x: Any) -> Any:
    """Square root, of a number or a quantity."""
    x = adopt(x)
    return Quantity(math.sqrt(x._number), scaled(x._dimension, 0.5)) if isinstance(x, Quantity) else math.sqrt(x)


def power(base: Any, exponent: float) -> Any:
    """A real power, of a number or a quantity."""
    return base**exponent if isinstance(base, Quantity) else math.pow(base, exponent)


def _settled(total: Any, term: Any) -> Any:
    """A sum, or zero if it is only what rounding left of terms that cancel."""
    size, scale = magnitude(total), magnitude(term)
    return abs(0 * total) if isinstance(size, float) and abs(size) < _ROUND_OFF * abs(scale) else total


def add(a: Any, b: Any) -> Any:
    """``a + b``, without round-off where the two cancel."""
    return _settled(a + b, a)


def subtract(a: Any, b: Any) -> Any:
    """``a - b``, without round-off where the two cancel: 0.3 - 3 * 0.1 is 0."""
    return _settled(a - b, a)


def _sum(values: Any) -> Any:
    return reduce(add, values, 0)


def _on_the_axes(function: Callable[[float], float]) -> Callable[[float], float]:
    """A function of radians that is 0, and not 10⁻¹⁶, at a multiple of π/2."""
    return lambda x: 0.0 if abs(found := function(x)) < _ROUND_OFF * min(abs(x), 1) else found


def ceil(x: float) -> int:
    """The next whole number up; 3.0000000001 is 3."""
    return math.ceil(float(x) - 1e-9)


def floor(x: float) -> int:
    """The next whole number down; 2.9999999999 is 3."""
    return math.floor(float(x) + 1e-9)


def sind(angle: float) -> float:
    """Sine of an angle in degrees."""
    return 0.0 if float(angle) % 180 == 0 else math.sin(math.radians(angle))


def cosd(angle: float) -> float:
    """Cosine of an angle in degrees."""
    return sind(90 - float(angle))


def tand(angle: float) -> float:
    """Tangent of an angle in degrees."""
    return sind(angle) / cosd(angle)


def atand(x: float) -> float:
    """Arctangent, in degrees."""
    return math.degrees(math.atan(x))


def _keeping_units(choose: Callable[..., Any]) -> Callable[..., Any]:
    def chosen(*args: Any, **options: Any) -> Any:
        values = list(args[0]) if len(args) == 1 else args
        found = choose(values, **options)
        if isinstance(found, int | float):
            return next((found + 0 * value for value in values if isinstance(value, Quantity)), found)
        return found

    return chosen


def _natural_log(x: float) -> float:
    return math.log(x)


# name: (on quantities, on plain numbers)
FUNCTIONS: dict[str, tuple[Callable[..., Any], Callable[..., Any]]] = {
    "sqrt": (sqrt, math.sqrt),
    "min": (_keeping_units(builtins.min), builtins.min),
    "max": (_keeping_units(builtins.max), builtins.max),
    "abs": (abs, abs),
    "sum": (_sum, sum),
    "log": (_natural_log, math.log),
    **{function.__name__: (function, function) for function in (ceil, floor, sind, cosd, tand, atand)},
    **{name: (_on_the_axes(getattr(math, name)),) * 2 for name in ("sin", "cos", "tan")},
    **{name: (getattr(math, name),) * 2 for name in ("asin", "acos", "atan", "exp", "log10")},
}
_ALIASES = {"fabs": "abs", "absolute": "abs", "arcsin": "asin", "arccos": "acos", "arctan": "atan"}


def function_name(value: Any) -> str | None:
    """The formula function that an object stands for, be it ours, built in, or from math or numpy."""
    home = getattr(value, "__module__", None) or type(value).__module__
    if not callable(value) or home not in (__name__, "builtins", "math", "numpy"):
        return None
    name = getattr(value, "__name__", "")
    name = _ALIASES.get(name, name)
    return name if name in FUNCTIONS else None
