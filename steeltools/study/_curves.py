"""A result against one of its inputs: the curve, the demand, and the regimes that it passes through."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import groupby, pairwise
from operator import itemgetter
from typing import Any, Literal

from steeltools._style import Style
from steeltools._text import Text
from steeltools.calc import Provision, Result, plain
from steeltools.calc._sheet import _headline
from steeltools.calc._statements import INTERACTION, REQUIREMENT, STRENGTH, Outcome
from steeltools.calc._trace import is_number
from steeltools.calc.figures import Axis, Band, Chart, Mark, Series
from steeltools.study._evaluate import Evaluator, Gap
from steeltools.study._ranges import Range, input_range, is_numeric

Measure = Literal["capacity", "ratio", "value"]
Sample = tuple[float, Outcome | Gap]
_HALVINGS = 9
_NO_RESULT = Text("Out of scope")


def plotted_inputs(check: Provision) -> list[str]:
    """The inputs that a result can be plotted against, the check's own choice first."""
    names = [name for name, item in check.inputs.items() if is_numeric(item)]
    return sorted(names, key=lambda name: name != check.plot)


def _text(name: str | Text) -> Text:
    return name if isinstance(name, Text) else Text(name)


def _zone(outcome: Outcome | Gap) -> tuple[Any, Any]:
    """What governs at a point: the limit state's name, and its regime."""
    if isinstance(outcome, Gap):
        return _NO_RESULT, None
    if outcome.governing is None:
        return None, outcome.regime
    state = outcome.states[outcome.governing]
    if state[0] is REQUIREMENT:
        return Text("Not met: {name}", name=_text(state[1])), None
    return (Text("{part}: {name}", part=_text(state[5][-1]), name=_text(state[1])) if state[5] else state[1]), state[4]


def _refined(samples: list[Sample], at: Callable[[float], Outcome | Gap]) -> list[Sample]:
    """The samples, and more that close in on each change of zone, so that kinks and steps fall where they are."""

    def between(left: Sample, right: Sample, halvings: int) -> list[Sample]:
        if not halvings or _zone(left[1]) == _zone(right[1]):
            return []
        x = (left[0] + right[0]) / 2
        middle = x, at(x)
        return [*between(left, middle, halvings - 1), middle, *between(middle, right, halvings - 1)]

    inner = [[*between(left, right, _HALVINGS), right] for left, right in pairwise(samples)]
    return [samples[0], *(sample for stretch in inner for sample in stretch)]


def _bands(samples: list[Sample]) -> list[Band]:
    """One band for each regime. Where there is none, or the same one throughout, one for each limit state."""
    zones = [_zone(outcome) for _, outcome in samples]
    by_state = (
        len({regime for _, regime in zones if regime}) < 2 and len({name for name, regime in zones if regime}) > 1
    )
    labels = [name if by_state else regime or name for name, regime in zones]
    runs = [
        (label, [x for _, (x, _) in run]) for label, run in groupby(zip(labels, samples, strict=True), itemgetter(0))
    ]
    if len(runs) == 1 and not zones[0][1] and labels[0] is not _NO_RESULT:
        return []
    edges = [samples[0][0], *((left[1][-1] + right[1][0]) / 2 for left, right in pairwise(runs)), samples[-1][0]]
    return [Band(label, *ends) for (label, _), ends in zip(runs, pairwise(edges), strict=True) if label]


def _demands(outcome: Outcome) -> set[float | None]:
    return {state[3] for state in outcome.states if state[0] is STRENGTH and state[6]}


def _measure(result: Result, outcomes: list[Outcome]) -> Measure | None:
    """Capacities share an axis only when they all answer one demand. Otherwise it is the ratio that compares them."""
    mixed = any(
        len(_demands(outcome) - {None}) > 1
        or any(state[0] is INTERACTION and state[6] and state[3] is not None for state in outcome.states)
        for outcome in outcomes
    )
    if result.capacity is not None and not mixed:
        return "capacity"
    if any(outcome.ratio is not None for outcome in outcomes):
        return "ratio"
    return "value" if is_number(result.value) and not isinstance(result.value, bool) else None


def _height(outcome: Outcome | Gap, measure: Measure) -> float | None:
    height = None if isinstance(outcome, Gap) else getattr(outcome, measure)
    return height if isinstance(height, int | float) else None


def _demand(outcome: Outcome | Gap) -> float | None:
    return None if isinstance(outcome, Gap) else next(iter(_demands(outcome) - {None}), None)


@dataclass(frozen=True)
class Curve:
    """A check sampled along one input. It serves every result that differs in that input alone."""

    name: str
    measure: Measure | None
    samples: list[Sample]
    bands: list[Band]

    def _axis(self, result: Result) -> Axis:
        if self.measure == "ratio":
            return Axis(Text("Demand / capacity"))
        if self.measure == "capacity":
            return Axis(_headline(result, Style())[0] or Text("Capacity"), getattr(result.capacity, "kind", float))
        returned = result.check.specs.get("return")
        return Axis(
            result.symbol or Text("Result"), getattr(result.value, "kind", returned.kind if returned else float)
        )

    def chart(self, result: Result) -> Chart | None:
        """The curve, with a result's own point on it. None if the check gives no number to plot."""
        if self.measure is None:
            return None
        xs = [x for x, _ in self.samples]
        names = {"capacity": Text("Capacity"), "ratio": Text("Demand / capacity"), "value": Text("Result")}
        series = [Series(names[self.measure], xs, [_height(outcome, self.measure) for _, outcome in self.samples])]
        marks = [Mark(Text("Limit"), y=1.0)] if self.measure == "ratio" else []
        if self.measure == "capacity":
            demands = [_demand(outcome) for _, outcome in self.samples]
            levels = {demand for demand in demands if demand is not None}
            if len(levels) == 1:
                marks.append(Mark(Text("Demand"), y=levels.pop()))
            elif levels:
                series.append(Series(Text("Demand"), xs, demands, "dashed"))
        x, y = plain(result.inputs[self.name]), _height(result._outcome, self.measure)
        if x is not None and y is not None:
            series.append(Series(Text("Current point"), [x], [y], "current"))
        item = result.check.inputs[self.name]
        title = Text("Sensitivity: {label}", label=Text(item.label) if item.label else self.name)
        return Chart(title, Axis(self.name, item.spec.kind), self._axis(result), series, marks, self.bands)


def sample(result: Result, name: str, span: Range, points: int = 61) -> Curve:
    """Evaluate a result's check across a range of one input."""
    evaluator = Evaluator(result.check, result.inputs)
    whole = result.check.inputs[name].spec.form == "count"
    xs: list[float] = [span.low + (span.high - span.low) * index / (points - 1) for index in range(points)]
    if whole:
        xs = sorted({round(x) for x in xs})
    samples = list(zip(xs, evaluator.along(name, xs), strict=True))
    if not whole:
        samples = _refined(samples, lambda x: evaluator.at({name: x}))
    outcomes = [outcome for _, outcome in samples if not isinstance(outcome, Gap)]
    return Curve(name, _measure(result, [result._outcome, *outcomes]), samples, _bands(samples))


def curve(result: Result, name: str | None = None, how: Style | None = None) -> Chart | None:
    """The capacity, or else the ratio or the value, against an input: by default the one that the check names.

    None if the check has no numeric input or gives no number. ``how`` rounds the ends of the range.
    """
    name = name or next(iter(plotted_inputs(result.check)), None)
    if name is None:
        return None
    return sample(result, name, input_range(result.check, name, result.inputs.get(name), how)).chart(result)
