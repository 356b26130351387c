"""What one explorer knows: a check, its inputs, and their result. Nothing here draws."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any, NamedTuple

from steeltools._errors import InputError
from steeltools._settings import style
from steeltools._style import Style
from steeltools.calc import Input, Provision, Result, dress, plain
from steeltools.calc._conditions import confirmation
from steeltools.calc._inputs import is_blank
from steeltools.calc._relevance import idle_inputs
from steeltools.calc._specs import Spec
from steeltools.explorer._call import input_text
from steeltools.explorer._rounding import round_example
from steeltools.study._ranges import Range, input_range, typical

_UNDOS = 100


class _Inputs(NamedTuple):
    """A session's inputs at one moment."""

    values: dict[str, Any]
    stated: frozenset[str]
    typed: dict[str, Any]

    def differ(self, other: "_Inputs") -> bool:
        changed = (name for name, value in self.values.items() if value is not other.values[name])
        return self.stated != other.stated or any(plain(self.values[it]) != plain(other.values[it]) for it in changed)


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
        self.dragging = ""  # The input whose slider is on the move.
        self._dirty = True
        self._past: list[_Inputs] = []
        self._idle: tuple[Result | None, frozenset[str]] = None, frozenset()
        self._texts: dict[str, tuple[Any, Style, str]] = {}
        self._ranges: dict[tuple[str, str], Range] = {}
        start = check.example if example else {}
        for name, item in check.inputs.items():
            needed = item.required and not item.spec.optional
            self.enter(name, start.get(name, _stand_in(item.spec) if needed else item.default))
        self.typed = {name: text for name, text in self.typed.items() if name in start}
        self.stated = {name for name, item in check.inputs.items() if name in start or item.required}
        self._opening = self._now()
        self.assign(given)
        if how.units != "si" and not self.unread:
            stated = {name: self.values[name] for name in self.stated}
            self.assign(round_example(check, stated, start.keys() - given.keys(), how) if check.scope else {})
        self._opening, self.edited = self._now(), False

    def _now(self) -> _Inputs:
        return _Inputs(dict(self.values), frozenset(self.stated), dict(self.typed))

    def _restore(self, inputs: _Inputs) -> None:
        self.values, self.stated, self.typed = dict(inputs.values), set(inputs.stated), dict(inputs.typed)
        self.unread, self._dirty, self.edited = {}, True, True
        for name in self.values:
            self.refit(name)

    @contextmanager
    def step(self) -> Iterator[None]:
        """What changes inside is one step to undo. So is a whole drag."""
        before, drag, steps = self._now(), self.dragging, len(self._past)
        yield
        if len(self._past) == steps and not (drag and drag == self.dragging) and self._now().differ(before):
            self._past = [*self._past[1 - _UNDOS :], before]

    @property
    def can_undo(self) -> bool:
        """Whether there is a step to take back."""
        return bool(self._past or self.unread)

    @property
    def can_reset(self) -> bool:
        """Whether the inputs are not those that it opened with."""
        return bool(self.unread) or self._now().differ(self._opening)

    def undo(self) -> None:
        """Take back text that could not be read, or else the last step."""
        self.dragging = ""
        self._restore(self._past.pop() if self._past and not self.unread else self._now())

    def reset(self) -> None:
        """Go back to the inputs that it opened with, stated or not as they were then."""
        self.dragging = ""
        self._restore(self._opening)
        self._ranges.clear()

    def adopt(self, given: Mapping[str, Any]) -> None:
        """Take these inputs as the only ones stated."""
        self._restore(Session(self.check, given, self.how, example=False)._now())

    def texts(self) -> dict[str, str]:
        """The stated inputs, as text that reads back exactly."""
        for name in self.stated:
            value, kept = self.values[name], self._texts.get(name)
            if not kept or kept[0] is not value or kept[1] != self.how:
                self._texts[name] = value, self.how, input_text(self.check.inputs[name], value, self.how)
        return {name: self._texts[name][2] for name in self.values if name in self.stated}

    def idle(self) -> frozenset[str]:
        """The inputs that play no part in the last result. During a drag they are not sought again."""
        if self.last and self.last is not self._idle[0] and not self.dragging:
            self._idle = self.last, idle_inputs(self.last)
        return self._idle[1] - self.wanted()

    def wanted(self) -> set[str]:
        """The inputs that a condition asks for."""
        return {condition.input for condition in self.last.conditions} if self.last else set()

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
        self.dragging = ""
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

    def drag(self, name: str, value: Any) -> None:
        """Set an input from its slider."""
        self.enter(name, value)
        self.dragging = name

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
        """Draw a new range around a typed value that the present one serves badly, or go back to the first range."""
        value = plain(self.values[name])
        for key, found in list(self._ranges.items()):
            if key[0] == name and value is not None:
                first = input_range(self.check, name, self._opening.values[name], style(units=key[1]))
                if first.suits(value):
                    self._ranges[key] = first
                elif not found.suits(value) or found.high > 6 * max(abs(value), first.high):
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
