"""Which inputs move a result most: each is lowered and raised in turn, with the others held."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from math import inf, nan
from typing import Any, NamedTuple

from steeltools._errors import InputError
from steeltools._style import Style
from steeltools._text import Text, say
from steeltools.calc import Input, Result, dress, plain
from steeltools.calc._evaluate import Evaluator, Gap
from steeltools.calc._statements import Outcome
from steeltools.materials import Alloy, Steel
from steeltools.study._curves import Measure, _demand, _height, _measure, failure, measure_axis
from steeltools.study._ranges import is_numeric
from steeltools.units._kinds import column_heading, kind_of
from steeltools.views._pictures import Bar, Tornado

# Each strength's label, and the strengths of an aluminium alloy that move with it.
_STRENGTHS = {
    "F_y": (Text("Yield stress"), ("F_yt", "F_yc", "F_yv")),
    "F_u": (Text("Tensile strength"), ("F_ut", "F_uv")),
}
_NO_EFFECT = 1e-9


class Trial(NamedTuple):
    """The result with one input moved, or why there is none."""

    height: float | None
    why: Text | None = None
    breaks: bool = False


class Effect(NamedTuple):
    """What one input does. ``swing`` is the width of its bars; infinite where a move leaves no strength at all."""

    symbol: str
    label: Text
    lowered: Trial
    raised: Trial
    swing: float


def _stronger(material: Steel | Alloy, symbol: str, factor: float) -> Steel | Alloy:
    if isinstance(material, Steel):
        return replace(material, **{symbol: getattr(material, symbol) * factor})

    def scaled(rows: Any) -> Any:
        names = _STRENGTHS[symbol][1]
        return tuple(replace(row, **{name: getattr(row, name) * factor for name in names}) for row in rows)

    return replace(material, rows=scaled(material.rows), welded_rows=scaled(material.welded_rows))


def _moved(item: Input, value: float, factor: float) -> Any:
    moved = value + (1 if factor > 1 else -1) if item.spec.form == "count" else value * factor
    return plain(item.read(dress(moved, item.spec)))


def _knobs(result: Result) -> Iterator[tuple[str, str, Text, Callable[[float], Any]]]:
    """Each input that can be scaled: its name, its symbol and label, and its value at a factor."""
    values = {name: plain(value) for name, value in result.inputs.items()}
    materials = [name for name, value in values.items() if isinstance(value, Steel | Alloy)]
    for name, item in result.check.inputs.items():
        if is_numeric(item) and values[name]:
            yield name, name, Text(item.label), partial(_moved, item, values[name])
        for symbol, (label, _) in _STRENGTHS.items() if name in materials else ():
            shared = len(materials) > 1 or symbol in values
            whose = Text("{part}: {name}", part=Text(item.label or name), name=label) if shared else label
            yield name, symbol, whose, partial(_stronger, values[name], symbol)


@dataclass(frozen=True)
class Ranking:
    """The effects on one result, the greatest first."""

    result: Result
    change: float
    measure: Measure
    base: float
    effects: list[Effect]

    def _matters(self, effect: Effect) -> bool:
        return effect.swing > _NO_EFFECT * abs(self.base)

    def figure(self) -> Tornado:
        """The inputs that have an effect."""
        bars = [
            Bar(it.symbol, it.label, it.lowered.height, it.raised.height) for it in self.effects if self._matters(it)
        ]
        share = float(f"{100 * self.change:.6g}")
        legend = Text("Input lowered by {share} %", share=share), Text("Input raised by {share} %", share=share)
        limit = (
            1.0 if self.measure == "ratio" else _demand(self.result._outcome) if self.measure == "capacity" else None
        )
        axis = measure_axis(self.result, self.measure)
        return Tornado(Text("Inputs by their effect"), axis, self.base, limit, bars, legend)

    def remarks(self) -> Iterator[Text]:
        """All that the bars leave out."""
        for effect in self.effects:
            if effect.lowered.why:
                yield Text("With {name} lowered: {reason}", name=effect.symbol, reason=effect.lowered.why)
            if effect.raised.why:
                yield Text("With {name} raised: {reason}", name=effect.symbol, reason=effect.raised.why)
        items, inputs = self.result.check.inputs, self.result.inputs
        tried = [it for it in self.effects if self._matters(it) or not (it.lowered.why or it.raised.why)]
        if not all(map(self._matters, tried)):
            moving = {it.symbol for it in tried if self._matters(it)}
            labelled = [it.label if it.symbol in moving else it.symbol for it in tried if not self._matters(it)]
            yield Text("No effect here: {names}.", names=list(dict.fromkeys(labelled)))
        if names := [name for name, item in items.items() if item.spec.form == "count" and inputs[name]]:
            yield Text("Whole numbers move by one: {names}.", names=names)
        if names := [name for name, item in items.items() if is_numeric(item) and plain(inputs[name]) == 0]:
            yield Text("Not varied, being zero: {names}.", names=names)

    def columns(self, how: Style) -> dict[str, list[Any]]:
        """A row for each input."""
        scope, kind = self.result.check.scope, kind_of(measure_axis(self.result, self.measure).kind)
        name = (self.result.symbol or "value") if self.measure == "value" else self.measure
        columns: dict[str, list[Any]] = {
            "input": [it.symbol for it in self.effects],
            "label": [say(it.label, how, scope) for it in self.effects],
        }
        for side in ("lowered", "raised"):
            heading, size = column_heading(f"{name} {side}", kind, how)
            heights = [getattr(it, side).height for it in self.effects]
            columns[heading] = [nan if height is None else height / size for height in heights]
        columns["swing [%]"] = [100 * it.swing / abs(self.base) if self.base else nan for it in self.effects]
        reasons = ((say(side.why, how, scope) for side in (it.lowered, it.raised) if side.why) for it in self.effects)
        return columns | {"reason": [" ".join(dict.fromkeys(found)) for found in reasons]}


def _trial(found: Outcome | Gap, measure: Measure, base: Outcome) -> Trial:
    if isinstance(found, Gap):
        return Trial(None, Text("{reason}", reason=found.error))
    height = _height(found, measure)
    why = failure(found) if found.ok is False else None
    if height is None:
        return Trial(None, why or Text("There is no result."), found.ok is False)
    # A rule that is broken does not show in the ratio.
    return Trial(height, why if base.ok is not False and (found.ratio or 0) <= 1 else None)


def rank(result: Result, change: float = 0.1) -> Ranking:
    """The effect on the ratio; without a demand, on the capacity or else on the value."""
    outcome = result._outcome
    measure = "ratio" if result.ratio else "capacity" if result.capacity is not None else _measure(result, [outcome])
    base = _height(outcome, measure) if measure else None
    if measure is None or base is None:
        raise InputError("", "This result has no ratio, capacity or number by which to rank its inputs.")
    evaluator, effects = Evaluator(result.check, result._given), []
    for name, symbol, label, at in _knobs(result):
        trials = []
        for factor in (1 - change, 1 + change):
            try:
                value = at(factor)
            except InputError as error:
                trials.append(Trial(None, error.message))
            else:
                trials.append(_trial(evaluator.at({name: value}), measure, outcome))
        heights = [base, *(trial.height for trial in trials if trial.height is not None)]
        swing = inf if any(trial.breaks for trial in trials) else max(heights) - min(heights)
        effects.append(Effect(symbol, label, trials[0], trials[1], swing))
    return Ranking(result, change, measure, base, sorted(effects, key=lambda effect: -effect.swing))
