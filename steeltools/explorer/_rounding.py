"""A check's example in round values of another display system: 0.82 tonf/m, not 0.815773."""

from collections.abc import Mapping
from math import isclose
from typing import Any

from steeltools._errors import InputError
from steeltools._style import Style
from steeltools.calc import Provision, Result, plain
from steeltools.units._quantity import Quantity


def _rounded(value: Any, how: Style, digits: int) -> Any:
    if isinstance(value, tuple):
        return tuple(_rounded(item, how, digits) for item in value)
    if not isinstance(value, Quantity):
        return value
    number = value.shown(how)[0]
    return value if isclose(number, float(f"{number:.4g}")) else value * (float(f"{number:.{digits}g}") / number)


def _lesson(result: Result) -> tuple[Any, ...]:
    return result.status, result.governing, result.regime, len(result.warnings)


def round_example(check: Provision, inputs: Mapping[str, Any], names: set[str], how: Style) -> dict[str, Any]:
    """The named inputs, to the fewest figures that leave the verdict and what governs as they are."""
    for digits in (2, 3, 4):
        moved = {name: _rounded(inputs[name], how, digits) for name in names if not check.inputs[name].sizes}
        moved = {name: value for name, value in moved.items() if plain(value) != plain(inputs[name])}
        try:
            if not moved or _lesson(check(**{**inputs, **moved})) == _lesson(check(**inputs)):
                return moved
        except InputError:
            continue
    return {}
