"""The variables of a cell. handcalcs prints each name's last value everywhere, so none is assigned twice."""

import math
import re
from dataclasses import dataclass
from itertools import count
from typing import Any

from steeltools.calc import _functions
from steeltools.calc._handcalcs.spelling import UNITS, is_free, variable
from steeltools.units._quantity import magnitude

FROM_MATH = ("sin", "cos", "tan", "asin", "acos", "atan", "exp", "log", "log10")
FROM_CALC = ("ceil", "floor", "sind", "cosd", "tand", "atand")
_OUTSIDE = {
    "__builtins__": {"min": min, "max": max, "abs": abs},
    **UNITS,
    **{name: getattr(math, name) for name in FROM_MATH},
    **{name: getattr(_functions, name) for name in (*FROM_CALC, "pi", "sqrt")},
}
_KEY = re.compile(r"\b_\d+\b")


@dataclass
class Variable:
    """One value of the sheet. Code calls it by its ``key`` until all are known and can be named."""

    key: str
    symbol: str
    value: Any


def _alike(a: Any, b: Any) -> bool:
    return getattr(a, "_dimension", None) == getattr(b, "_dimension", None)


def is_same(a: Any, b: Any) -> bool:
    """Whether one value was handed on as the other, and does not merely equal it."""
    return magnitude(a) is magnitude(b) and _alike(a, b)


def agrees(a: Any, b: Any, floor: float = 0.0) -> bool:
    """Whether two values are equal but for round-off."""
    return _alike(a, b) and math.isclose(magnitude(a), magnitude(b), rel_tol=1e-8, abs_tol=floor)


class Variables:
    """``values`` is what the cell will hold when it runs, by key, with all that it imports."""

    def __init__(self) -> None:
        self.all: list[Variable] = []
        self.values: dict[str, Any] = dict(_OUTSIDE)

    def run(self, code: str) -> Any:
        """The value of arithmetic written here, which holds keys, numbers and units and no user's text; or None."""
        try:
            found = eval(code, self.values)
        except (ArithmeticError, ValueError, TypeError):
            return None
        return None if isinstance(found, complex) else found

    def add(self, symbol: str, value: Any, code: str) -> Variable:
        """A new variable for a value of the sheet."""
        self.all.append(Variable(f"_{len(self.all)}", symbol, value))
        self.values[self.all[-1].key] = self.run(code)
        return self.all[-1]

    def named(self, symbol: str, value: Any, exact: bool = True) -> Variable | None:
        """The last variable that had this symbol and value."""
        test = is_same if exact else agrees
        return next((it for it in reversed(self.all) if it.symbol == symbol and test(it.value, value)), None)

    def origin(self, value: Any) -> Variable | None:
        """The last variable that a value came from, under whatever name. Equal whole numbers cannot be told apart."""
        return next((it for it in reversed(self.all) if is_same(it.value, value) and not isinstance(value, int)), None)

    def names(self, main: Any) -> dict[str, str]:
        """A name for each key. Of those that share a symbol, the one in ``main`` keeps it; the rest are numbered."""
        found: dict[str, str] = {}
        owners = [self.named(name, value) or self.named(name, value, False) for name, value in main.items()]
        for item in (*filter(None, owners), *self.all):
            if is_free(name := variable(item.symbol)) and name not in found.values():
                found.setdefault(item.key, name)
        taken = {*found.values(), *main}
        for item in self.all:
            if item.key not in found:
                numbered = (f"{variable(item.symbol)}_{number}" for number in count(1))
                taken.add(found.setdefault(item.key, next(name for name in numbered if name not in taken)))
        return found


def keys_in(code: str) -> list[str]:
    """The variables that some code mentions."""
    return _KEY.findall(code)


def with_names(code: str, names: dict[str, str]) -> str:
    """Code with a name in place of each key."""
    return _KEY.sub(lambda match: names[match[0]], code)
