"""What a study starts from: a check, the inputs that it holds, and the ranges of those that it varies."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from steeltools._errors import FormulaError, InputError
from steeltools._style import Style
from steeltools.calc import Provision, Result, dress, plain
from steeltools.calc._evaluate import Evaluator, Gap
from steeltools.calc._inputs import GROUPS
from steeltools.standards import find
from steeltools.study._curves import plotted_inputs
from steeltools.study._ranges import Range, given_range, input_range, is_numeric
from steeltools.study._ranking import rank

Source = Result | Provision | str


class Start(NamedTuple):
    """``model`` is a whole result, which supplies names and units. It is also ``own`` if the user gave that point."""

    model: Result
    own: Result | None
    spans: list[Range]


def opened(source: Source, inputs: Mapping[str, Any]) -> tuple[Provision, dict[str, Any]]:
    """The check, and the inputs of a result with the given ones over them."""
    if isinstance(source, Result):
        return source.check, {**source._given, **inputs}
    check = find(source) if isinstance(source, str) else source
    if not isinstance(check, Provision):
        raise InputError("", "Give a result, or a check and its inputs.")
    return check, dict(inputs)


def varied(check: Provision, name: Any) -> str:
    """The name of a numeric input: by default, the one that the check plots against."""
    names = plotted_inputs(check)
    if not names:
        raise InputError("", "{check} has no numeric input to vary.", check=check.id)
    if name is None:
        return names[0]
    if not isinstance(name, str) or not is_numeric(check.named(name)):
        raise InputError("", "Name a numeric input to vary: {names}.", names=names)
    return name


def partner(check: Provision, name: str, inputs: Mapping[str, Any]) -> str:
    """The input to map another against, or "": one in use, a load unless the other is one, and of most effect."""
    try:
        swings = {effect.symbol: effect.swing for effect in rank(check(**inputs)).effects}
    except InputError:
        swings = {}
    loaded = check.inputs[name].group == GROUPS[2]

    def order(other: str) -> tuple[bool, bool, float]:
        return not plain(inputs.get(other)), (check.inputs[other].group == GROUPS[2]) == loaded, -swings.get(other, 0)

    return min((other for other in plotted_inputs(check) if other != name), key=order, default="")


def start(check: Provision, inputs: Mapping[str, Any], ranges: Mapping[str, tuple[str, Any]], how: Style) -> Start:
    """``ranges`` has, for each varied input, the keyword of its range and the ends given there, or None.

    A varied input may be missing, or be out of scope, as long as some point of the ranges has a result.
    """
    spans, stand_ins = {}, {}
    for name, (option, ends) in ranges.items():
        item = check.inputs[name]
        value = item.read(inputs[name]) if inputs.get(name) is not None else None
        spans[name] = input_range(check, name, value, how) if ends is None else given_range(item, ends, option)
        if value is None and item.required and not item.spec.optional:
            stand_ins[name] = dress(spans[name].high, item.spec)
    evaluator = Evaluator(check, {**inputs, **stand_ins})
    try:
        model = evaluator.result({})
    except FormulaError:
        raise
    except InputError:
        axes = {name: span.spread(21, check.inputs[name].spec.form == "count") for name, span in spans.items()}
        row = next((row for row, found in enumerate(evaluator.grid(axes)) if not isinstance(found, Gap)), None)
        if row is None:
            raise
        point = {}
        for name, values in reversed(axes.items()):
            row, position = divmod(row, len(values))
            point[name] = values[position]
        return Start(evaluator.result(point), None, list(spans.values()))
    given = {name: plain(model.inputs[name]) for name in spans}
    inside = all(value is None or spans[name].low <= value <= spans[name].high for name, value in given.items())
    return Start(model, model if inside and not stand_ins else None, list(spans.values()))
