"""The ``step`` and ``check`` decorators."""

import ast
import inspect
from collections.abc import Callable, Mapping, Sequence
from difflib import get_close_matches
from functools import cached_property
from math import isfinite
from traceback import walk_tb
from typing import Any, Self, overload

from steeltools._errors import InputError, OutOfScope, UnitError
from steeltools._style import configured
from steeltools._text import Text
from steeltools.calc._help import help_text
from steeltools.calc._home import TOPICS, examples, folder_of
from steeltools.calc._inputs import LABELS, Input, is_blank
from steeltools.calc._result import Result
from steeltools.calc._specs import dress, plain
from steeltools.calc._statements import RUN, Outcome, Run, judge
from steeltools.calc._trace import Trace
from steeltools.calc._written import Written


class _OfInstance:
    """A property that its class does not seem to have, so that ``inspect`` describes the class as usual."""

    def __init__(self, make: Callable[["Provision"], Any]) -> None:
        self._make = make

    def __get__(self, provision: "Provision | None", owner: type) -> Any:
        return self._make(provision) if provision else None


def _short_signature(provision: "Provision") -> inspect.Signature:
    """Names and defaults alone. The help says in words what the annotations would spell out at length."""
    return inspect.Signature([item.replace(annotation=item.empty) for item in provision.signature.parameters.values()])


class Provision(Written):
    """A step of a standard. Called by a user it reads its inputs and gives a ``Result``; in a step, a value."""

    shown = True
    __doc__ = _OfInstance(lambda provision: help_text(provision, configured()))  # type: ignore[assignment]
    __signature__ = _OfInstance(_short_signature)

    def __init__(
        self,
        function: Callable[..., Any],
        clause: str = "",
        *,
        listed: bool = False,
        design: bool = False,
        topic: str = "",
        covers: Sequence[str] = (),
        example: Mapping[str, Any] | None = None,
        ranges: Mapping[str, tuple[Any, Any]] | None = None,
        plot: str = "",
        not_covered: Sequence[str] = (),
        bound: Mapping[str, Any] | None = None,
        module: str = "",
    ) -> None:
        super().__init__(function, clause, bound, module)
        self.title = self.title or (self.__name__ if listed else "")
        self.listed, self.design, self.covers = listed, design, tuple(covers)
        self.not_covered = (not_covered,) if isinstance(not_covered, str) else tuple(not_covered)
        self.topic = topic or (TOPICS.get(folder_of(self.__module__), "") if listed else "")
        self.scope = self.standard.key if self.standard else ""
        self.id = f"{self.scope}.{self.__name__}" if self.scope else self.__name__
        if example or ranges or plot:
            self.example, self.ranges, self.plot = dict(example or {}), dict(ranges or {}), plot

    @property
    def _filed(self) -> dict[str, Any]:
        return examples(self.scope, folder_of(self.__module__)).get(self.__name__, {})

    @cached_property
    def example(self) -> dict[str, Any]:
        """Inputs that give a typical result."""
        return {name: value for name, value in self._filed.items() if name not in ("plot", "ranges")}

    @cached_property
    def ranges(self) -> dict[str, tuple[Any, Any]]:
        """The ends of the sliders, where those drawn from the example are poor."""
        return {name: (low, high) for name, (low, high) in self._filed.get("ranges", {}).items()}

    @cached_property
    def plot(self) -> str:
        """The input that the explorer first plots against."""
        return self._filed.get("plot", "")

    def __get__(self, instance: object, owner: type | None = None) -> Self:
        """Having this makes ``help()`` describe a check as it does a function."""
        return self

    @cached_property
    def inputs(self) -> dict[str, Input]:
        """The inputs by name. A label is the comment beside the parameter, else its type's, else the glossary's."""
        tree = self.source.tree()
        lines = {node.arg: node for node in ast.walk(tree.args) if isinstance(node, ast.arg)}
        found = {}
        for name, parameter in self.signature.parameters.items():
            first = lines[name].lineno
            alone = sum(node.lineno == first for node in lines.values()) == 1
            label = self.source.comment(first, lines[name].end_lineno)[1] if alone else ""
            required = parameter.default is parameter.empty
            default = None if required else parameter.default
            default = (
                dress(default, self.specs[name]) if type(default) in (int, float) and not default else dress(default)
            )
            found[name] = Input(
                name,
                label or self.specs[name].label or LABELS.get(name, ""),
                self.specs[name],
                required,
                default,
                self.scope,
            )
        return found

    def named(self, name: str) -> Input:
        """One input, or an error that suggests the nearest name."""
        if name in self.inputs:
            return self.inputs[name]
        folded = {known.lower().replace("_", ""): known for known in self.inputs}
        near = [folded[key] for key in get_close_matches(name.lower().replace("_", ""), folded, 1)]
        if near:
            raise InputError(name, "{check} has no such input. Did you mean {near}?", check=self.id, near=near)
        raise InputError(name, "{check} has no such input. It takes: {names}.", check=self.id, names=list(self.inputs))

    def bind(self, /, *args: Any, **given: Any) -> dict[str, Any]:
        """Read and validate inputs; every input is in the answer, with its default if it was not given."""
        if len(args) > len(self.inputs):
            raise InputError("", "{check} takes only: {names}.", check=self.id, names=list(self.inputs))
        for name, value in zip(self.inputs, args, strict=False):
            if name in given:
                raise InputError(name, "This input was given twice.")
            given[name] = value
        for name in given:
            self.named(name)
        try:
            return {name: item.read(given.get(name, item.default)) for name, item in self.inputs.items()}
        except InputError as error:
            raise self._explained(error) from None

    def stated(self, inputs: Mapping[str, Any], given: Mapping[str, Any]) -> dict[str, Any]:
        """The bound ``inputs`` that were ``given``, less those that were left blank and so took their default."""
        return {name: inputs[name] for name, value in given.items() if not is_blank(value) or inputs[name] is None}

    def __call__(self, /, *args: Any, **given: Any) -> Any:
        inputs = self.bind(*args, **given)
        stated = self.stated(inputs, dict(zip(self.inputs, args, strict=False)) | given)
        trace = Trace()
        token = RUN.set(trace)
        try:
            value = self.record(trace, inputs, nested=False)
            return Result(self, inputs, trace, value, judge(trace, plain(value)), stated)
        except (ArithmeticError, ValueError, TypeError) as error:
            explained = self._explained(error)
            raise explained from (explained.__cause__ if explained is error else error)
        finally:
            RUN.reset(token)

    def fast(self) -> Callable[..., Outcome]:
        """A function for many evaluations. It takes ``plain(bind(...))`` and does no validation of its own.

        Its errors print numbers without units; call the check itself on the same inputs for the message.
        """
        twin, enter, leave = self.fast_twin(), RUN.set, RUN.reset

        def evaluate(*args: Any, **inputs: Any) -> Outcome:
            run = Run()
            token = enter(run)
            try:
                value = twin(*args, **inputs)
                if type(value) is complex or (type(value) is float and not isfinite(value)):
                    raise ArithmeticError
                return judge(run, value)
            except (ArithmeticError, ValueError, TypeError) as error:
                raise self._explained(error) from None
            finally:
                leave(token)

        return evaluate

    def _explained(self, error: Exception) -> Exception:
        """An error in the user's terms: with its standard, or with the line that could not be computed."""
        sources = [(frame.f_globals.get("·source"), line) for frame, line in walk_tb(error.__traceback__)]
        where = next((source.where(line) for source, line in reversed(sources) if source), self.id)
        if isinstance(error, UnitError):
            error = UnitError("", "{reason} ({where})", reason=error.message, where=where)
        elif isinstance(error, TypeError) and "complex" not in str(error):
            return error
        elif not isinstance(error, InputError):
            reason = Text("These inputs give no finite, real result. Check their sizes and units.")
            error = InputError("", "{reason} ({where})", reason=reason, where=where)
        assert isinstance(error, InputError)
        error.scope = self.scope
        if isinstance(error, OutOfScope) and self.standard:
            error.standard = error.standard or self.standard.name
        return error

    def __repr__(self) -> str:
        return f"<{self.id}({', '.join(self.signature.parameters)})>"


def _decorator(clause: Any, **options: Any) -> Any:
    if callable(clause):
        return Provision(clause, **options)
    return lambda function: Provision(function, clause, **options)


@overload
def step(clause: Callable[..., Any]) -> Provision: ...
@overload
def step(clause: str = "") -> Callable[[Callable[..., Any]], Provision]: ...
def step(clause: Any = "") -> Any:
    """Make a function's lines show as a hand calculation. Its docstring's first line heads its section."""
    return _decorator(clause)


@overload
def check(clause: Callable[..., Any]) -> Provision: ...
@overload
def check(
    clause: str = "",
    *,
    design: bool = False,
    topic: str = "",
    covers: Sequence[str] = (),
    example: Mapping[str, Any] | None = None,
    ranges: Mapping[str, tuple[Any, Any]] | None = None,
    plot: str = "",
    not_covered: Sequence[str] = (),
) -> Callable[[Callable[..., Any]], Provision]: ...
def check(
    clause: Any = "",
    *,
    design: bool = False,
    topic: str = "",
    covers: Sequence[str] = (),
    example: Mapping[str, Any] | None = None,
    ranges: Mapping[str, tuple[Any, Any]] | None = None,
    plot: str = "",
    not_covered: Sequence[str] = (),
) -> Any:
    """A step that menus list.

    ``design`` marks a whole member or joint. ``covers`` names the provisions that it computes in full. ``example``
    opens the explorer, ``ranges`` gives slider ends where those drawn from the example are poor, and ``plot``
    names the input that the explorer first plots against. ``not_covered`` lists what an engineer would also check;
    it is left out when another check calls this one.
    """
    return _decorator(
        clause,
        listed=True,
        design=design,
        topic=topic,
        covers=covers,
        example=example,
        ranges=ranges,
        plot=plot,
        not_covered=not_covered,
    )
