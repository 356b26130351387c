"""What one explorer knows: a check, its inputs, and their result. Nothing here draws."""

from collections.abc import Mapping
from typing import Any

from steeltools._errors import InputError
from steeltools._style import Style
from steeltools.calc import Input, Provision, Result, dress, plain
from steeltools.calc._conditions import confirmation
from steeltools.calc._inputs import is_blank
from steeltools.calc._specs import Spec
from steeltools.study._ranges import Range, input_range, typical


def _stand_in(spec: Spec) -> Any:
    """A value to open with, for a required input that has no example."""
    match spec.form:
        case "number" | "count":
            return dress(typical(spec), spec)
        case "flag":
            return False
        case "choice":
            return spec.choices[0]
        case "subject":
            return next(iter(spec.cls.options()), None)
        case "list" | "tuple":
            return tuple(_stand_in(item) for item in spec.items)
    return None


class Session:
    """Inputs are kept as they were read, so a change of style never rounds them.

    ``last`` is the latest good result, and ``error`` says why it is not that of the present inputs. ``typed`` has
    the inputs that were given as text, and ``edited`` tells whether any has changed since they were opened or saved.
    ``stated`` names the inputs that do not merely hold their default. Without ``example``, it starts from ``given``.
    """

    def __init__(self, check: Provision, given: Mapping[str, Any], how: Style, example: bool = True) -> None:
        self.check, self.how = check, how
        self.stated: set[str] = set()
        self.values: dict[str, Any] = {}
        self.typed: dict[str, Any] = {}
        self.dark = False  # Whether the page's theme is.
        self.unread: dict[str, InputError] = {}
        self.last: Result | None = None
        self.pinned: Result | None = None
        self.error: InputError | None = None
        self._dirty = True
        self._ranges: dict[tuple[str, str], Range] = {}
        start = check.example if example else {}
        for name, item in check.inputs.items():
            needed = item.required and not item.spec.optional
            self.enter(name, start.get(name, _stand_in(item.spec) if needed else item.default))
        self.typed = {name: text for name, text in self.typed.items() if name in start}
        self.stated = {name for name, item in check.inputs.items() if name in start or item.required}
        self.assign(given)
        self.edited = False

    def _read(self, item: Input, value: Any) -> Any:
        try:
            return item.read(value)
        except InputError as error:
            error.scope, error.name = self.check.scope, error.name or item.name
            raise

    def _store(self, name: str, value: Any, given: Any) -> None:
        self.values[name], self._dirty, self.edited = value, True, True
        self.typed[name] = given if isinstance(given, str) else None
        self.unread.pop(name, None)
        self.stated = self.stated - {name} if is_blank(given) and value is not None else self.stated | {name}

    def assign(self, given: Mapping[str, Any]) -> None:
        """Set inputs from Python: all of them, or none and raise ``InputError``."""
        read = {name: self._read(self.check.named(name), value) for name, value in given.items()}
        for name, value in read.items():
            self._store(name, value, given[name])
            self.refit(name)

    def enter(self, name: str, value: Any) -> None:
        """Set an input from a control. One that cannot be read keeps its value and becomes the error."""
        try:
            self._store(name, self._read(self.check.inputs[name], value), value)
        except InputError as error:
            self.values.setdefault(name, None)
            self.unread[name], self._dirty = error.with_traceback(None), True

    def settle(self, name: str, adverse: bool) -> None:
        """Close the condition on an input: confirm its assumption, or take its ``adverse`` alternative."""
        self.compute()
        result = None if self.error else self.last
        for condition in result.conditions if result else ():
            if result and condition.input == name:
                confirmed = confirmation(self.check, result.inputs, condition)
                self.assign(condition._alternative.changes if adverse else confirmed)

    def range(self, name: str) -> Range:
        """The ends of an input's slider and of its plot. They stay put while the slider moves."""
        key, value = (name, self.how.units), plain(self.values[name])
        found = self._ranges.get(key)
        if found is None or (value is not None and not found.low - found.step <= value <= found.high + found.step):
            found = self._ranges[key] = input_range(self.check, name, value, self.how)
        return found

    def refit(self, name: str) -> None:
        """Draw a new range around a typed value that the present one serves badly."""
        value = plain(self.values[name])
        for key, found in list(self._ranges.items()):
            if key[0] == name and value is not None and not found.suits(value):
                del self._ranges[key]

    def compute(self) -> None:
        """Bring ``last`` and ``error`` up to date with the inputs."""
        if not self._dirty:
            return
        self._dirty = False
        self.error = next(reversed(self.unread.values()), None)
        if self.error is None:
            try:
                self.last = self.check(**{name: self.values[name] for name in self.stated})
            except Exception as error:
                self.error = as_input_error(error)

    def current(self) -> Result:
        """The result of the present inputs, or the error that refuses them."""
        self.compute()
        if self.error:
            raise self.error.with_traceback(None)
        assert self.last is not None
        return self.last


def as_input_error(error: Exception) -> InputError:
    """Any failure as a message to show. A widget callback has nowhere to print a traceback."""
    if isinstance(error, InputError):
        return error
    shown = InputError("", "The calculation stopped: {reason}", reason=f"{type(error).__name__}: {error}")
    shown.__cause__ = error
    return shown
