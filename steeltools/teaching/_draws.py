"""The values that an exercise's input can take, and the draw of one for a student.

A draw is a hash, and round numbers come from decimal arithmetic, so neither depends on the machine or on Python.
"""

import hashlib
import json
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from math import ceil, floor
from typing import Any

from steeltools._errors import InputError
from steeltools.calc import Input, plain
from steeltools.units import Length
from steeltools.units._kinds import kind_of
from steeltools.units._parse import parse
from steeltools.units._quantity import quantity

_INTERVALS = 10  # The fewest that a range is cut into, if round numbers allow.
# Plates and holes do not come in finer sizes than these, in each display system.
_FINEST_LENGTH = {"si": Decimal(1), "mks": Decimal("0.1"), "us": Decimal("0.125")}


def identity(student: str) -> str:
    """A name without case, accents, punctuation or word order: "PÉREZ, Ana" is "Ana Perez"."""
    letters = "".join(char for char in unicodedata.normalize("NFKD", student) if not unicodedata.combining(char))
    return " ".join(sorted(re.findall(r"[^\W_]+", re.sub("['’´`]", "", letters.casefold()))))


def digest(*parts: object) -> int:
    """A large number that depends only on the parts."""
    return int.from_bytes(hashlib.sha256(json.dumps(parts).encode()).digest()[:16])


@dataclass(frozen=True)
class Listed:
    """Values to choose among. A fixed input has one."""

    values: Sequence[Any]

    def pick(self, draw: int) -> Any:
        """The value that a draw lands on."""
        return self.values[draw % len(self.values)]


@dataclass(frozen=True)
class Stepped:
    """``count`` evenly spaced values, in a unit of ``size``."""

    item: Input
    first: Decimal
    step: Decimal
    count: int
    size: float

    def pick(self, draw: int) -> Any:
        """The value that a draw lands on."""
        number = float(self.first + draw % self.count * self.step) * self.size
        return self.item.read(quantity(number, self.item.spec.kind))


def _decimal(number: float) -> Decimal:
    return Decimal(f"{number:.11g}")


def _round_step(item: Input, width: Decimal, units: str) -> Decimal:
    most = width / _INTERVALS
    power = Decimal(10) ** most.adjusted()
    step = next(factor * power for factor in (5, 2, 1) if factor * power <= most)
    if item.spec.form == "count":
        return max(step, Decimal(1))
    finest = _FINEST_LENGTH[units]
    if item.spec.kind is not kind_of(Length) or width < 3 * finest:
        return step
    if units == "us" and step < 1:
        return max(finest, *(part for part in (Decimal(0), Decimal("0.25"), Decimal("0.5")) if part <= most))
    return max(step, finest)


def _stepped(item: Input, ends: tuple[Any, ...], units: str) -> Listed | Stepped:
    if len(ends) not in (2, 3) or any(end is None or end == "" for end in ends):
        raise InputError(item.name, "A range is (low, high) or (low, high, step). Put choices in square brackets.")
    low, high = (plain(item.read(end)) for end in ends[:2])
    if high < low:
        raise InputError(item.name, "The low end of a range comes first.")
    if high == low:
        return Listed([item.read(ends[0])])
    if len(ends) == 3:
        given = plain(parse(ends[2], item.spec.kind, item.name))
        if not 0 < given <= (high - low) * (1 + 1e-9) or (item.spec.form == "count" and given != int(given)):
            raise InputError(
                item.name,
                "The step must be above zero, fit in the range, and be whole for a count. "
                "Put choices in square brackets.",
            )
        return Stepped(item, Decimal(repr(low)), Decimal(repr(given)), floor((high - low) / given + 1e-9) + 1, 1.0)
    size = item.spec.kind.unit(units).size
    step = _round_step(item, _decimal((high - low) / size), units)
    first, last = ceil(_decimal(low / size) / step), floor(_decimal(high / size) / step)
    return Stepped(item, first * step, step, max(last - first, 0) + 1, size)


def _is_one_value(item: Input, given: Any) -> bool:
    """Whether what was given for an input that is itself a list or a tuple is one value of it."""
    try:
        item.read(given)
    except InputError:
        return False
    return True


def source_of(item: Input, given: Any, units: str) -> Listed | Stepped:
    """A tuple is a range, any other collection holds choices, and anything else is a fixed value."""
    several = isinstance(given, Iterable) and not isinstance(given, str)
    if not several or (item.spec.items and _is_one_value(item, given)):
        return Listed([item.read(given)])
    if isinstance(given, tuple) and item.spec.form in ("number", "count"):
        return _stepped(item, given, units)
    if isinstance(given, set | frozenset):
        raise InputError(item.name, "A set has no order, so its draws could not be repeated. Give a list.")
    if not (values := [item.read(value) for value in given]):
        raise InputError(item.name, "Give at least one value.")
    return Listed(values)
