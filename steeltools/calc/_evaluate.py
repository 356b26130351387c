"""Evaluate a check at many points, on plain numbers in N and mm."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from itertools import product
from math import isfinite
from typing import Any

from steeltools._errors import FormulaError, InputError
from steeltools._style import Style
from steeltools._text import Text
from steeltools.calc._conditions import Condition, find_conditions
from steeltools.calc._inputs import Input
from steeltools.calc._provision import Provision
from steeltools.calc._result import Result
from steeltools.calc._specs import dress, plain
from steeltools.calc._statements import Outcome
from steeltools.units._quantity import Quantity


def wording(message: Any) -> Any:
    """A message without its numbers."""
    return (message.message, *map(wording, message.args.values())) if isinstance(message, Text) else None


class Gap:
    """A point at which the check refuses its inputs. The reason is worded only when it is asked for."""

    def __init__(self, evaluator: "Evaluator", point: Mapping[str, Any], bare: InputError) -> None:
        self._evaluator, self._point, self._bare = evaluator, point, bare

    @cached_property
    def error(self) -> InputError:
        """The ``InputError`` or ``OutOfScope`` that a call of the check raises here, with its units."""
        try:
            self._evaluator.result(self._point)
        except InputError as error:
            return error
        return self._bare

    @property
    def cause(self) -> Any:
        """Equal for the points that one rule refuses, whatever their numbers."""
        return wording(self._bare.message)

    def reason(self, how: Style | None = None) -> str:
        """Why there is no result."""
        return self.error.text(how)


class Evaluator:
    """A check with its inputs held, as in ``Evaluator(result.check, result._given)``.

    A point maps the names of the inputs that change to plain values, and gives an ``Outcome`` or a ``Gap``. Points
    are not validated: pass their values through ``read_values`` first.
    """

    def __init__(self, check: Provision, given: Mapping[str, Any]) -> None:
        self.check, self.inputs = check, check.bind(**given)
        self.given = check.stated(self.inputs, given)
        self._names = list(check.inputs)
        self._plain = [plain(self.inputs[name]) for name in self._names]
        self._fast = _positional(check)

    def at(self, point: Mapping[str, Any]) -> Outcome | Gap:
        """The outcome at one point."""
        return self.grid({name: (value,) for name, value in point.items()})[0]

    def along(self, name: str, values: Sequence[Any]) -> list[Outcome | Gap]:
        """The outcomes as one input takes each of the values."""
        return self.grid({name: values})

    def grid(self, axes: Mapping[str, Sequence[Any]]) -> list[Outcome | Gap]:
        """The outcomes at every combination of the values. The last input changes fastest."""
        fast, inputs, found = self._fast, list(self._plain), list[Outcome | Gap]()
        places = {name: self._names.index(name) for name in axes}
        *outer, inner = axes
        moving = places[inner]
        for held in product(*(axes[name] for name in outer)):
            for name, value in zip(outer, held, strict=True):
                inputs[places[name]] = value
            for value in axes[inner]:
                inputs[moving] = value
                try:
                    found.append(fast(*inputs))
                except FormulaError:
                    raise
                except InputError as error:
                    point = {name: inputs[place] for name, place in places.items()}
                    found.append(Gap(self, point, error.with_traceback(None)))
        return found

    def result(self, point: Mapping[str, Any]) -> Result:
        """The whole result at one point, with its sheet. This costs as much as a call of the check."""
        return self.check(**{**self.given, **self._dressed(point)})

    def conditions(self, point: Mapping[str, Any], outcome: Outcome) -> tuple[Condition, ...]:
        """The conditions of the outcome at one point, without the cost of its sheet."""
        changes = self._dressed(point)
        return find_conditions(self.check, self.inputs | changes, self.given | changes, outcome)

    def _dressed(self, point: Mapping[str, Any]) -> dict[str, Any]:
        return {name: dress(value, self.check.inputs[name].spec) for name, value in point.items()}


def _positional(check: Provision) -> Callable[..., Outcome]:
    """The fast function, taking every input by position. Matching thirty keywords would add a quarter to its time."""
    fast = check.fast()
    if all(item.kind is item.POSITIONAL_OR_KEYWORD for item in check.signature.parameters.values()):
        return fast
    return lambda *values: fast(**dict(zip(check.inputs, values, strict=True)))


def read_values(item: Input, values: Iterable[Any]) -> list[Any]:
    """Validate the values that one input is to take, and give them as plain values."""
    values = list(values)
    numbers = _uniform_numbers(item, values)
    if not numbers:
        return [plain(item.read(value)) for value in values]
    # A valid range has no holes, so its two ends answer for the rest.
    for end in (min(numbers), max(numbers)):
        item.read(values[numbers.index(end)])
    # The same rounding as for a single input, so that a point is the same here and in a call of the check.
    return [float(f"{number:.13g}") for number in numbers]


def _uniform_numbers(item: Input, values: list[Any]) -> list[float]:
    """The plain numbers, if all the values are finite and of the input's dimension; otherwise nothing."""
    if item.spec.form != "number":
        return []
    dimension = item.spec.kind.dimension
    if any(dimension):
        numbers = [value._number for value in values if isinstance(value, Quantity) and value._dimension == dimension]
    else:
        numbers = [float(value) for value in values if isinstance(value, float)]
    return numbers if len(numbers) == len(values) and isfinite(sum(numbers)) else []
