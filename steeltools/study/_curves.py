"""A result against one of its inputs: the curve, the demand, and the regimes that it passes through."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby, pairwise
from operator import itemgetter
from typing import Any, Literal

from steeltools._style import Style
from steeltools._text import Text
from steeltools.calc import Provision, Result, plain
from steeltools.calc._evaluate import Evaluator, Gap
from steeltools.calc._sheets.build import _headline
from steeltools.calc._statements import INTERACTION, REQUIREMENT, STRENGTH, Outcome, State
from steeltools.calc._trace import is_number
from steeltools.calc.figures import Axis, Band, Chart, Mark, Series
from steeltools.study._ranges import Range, input_range, is_numeric
from steeltools.views._pictures import Backdrop, Capped, Tinted

Measure = Literal["capacity", "ratio", "value"]
Sample = tuple[float, Outcome | Gap]
_HALVINGS = 9
_NO_RESULT = Text("Out of scope")
_NOT_MET = Text("Not met: {name}")
_MOST_STATES = 5
_CAPS = (2.0, 3.0, 5.0)  # Of a ratio axis. They are few, so that the axis stays still during a drag.


def plotted_inputs(check: Provision) -> list[str]:
    """The inputs that a result can be plotted against, the check's own choice first."""
    names = [name for name, item in check.inputs.items() if is_numeric(item)]
    return sorted(names, key=lambda name: name != check.plot)


def _text(name: str | Text) -> Text:
    return name if isinstance(name, Text) else Text(name)


def state_label(state: State) -> Text:
    """A limit state's name, after the title of the part that it is in."""
    name = _text(state[1])
    return Text("{part}: {name}", part=_text(state[5][-1]), name=name) if state[5] else name


def _zone(outcome: Outcome | Gap) -> tuple[Any, Any]:
    """What governs at a point: the limit state's name, and its regime."""
    if isinstance(outcome, Gap):
        return _NO_RESULT, None
    if outcome.governing is None:
        return None, outcome.regime
    state = outcome.states[outcome.governing]
    if state[0] is REQUIREMENT:
        return Text(_NOT_MET.message, name=_text(state[1])), None
    return (state_label(state) if state[5] else state[1]), state[4]


def tint(label: Any) -> str:
    """The colour of a zone that has no result or breaks a rule, or else ""."""
    return "axis" if label is _NO_RESULT else "tension" if getattr(label, "message", "") == _NOT_MET.message else ""


def failure(outcome: Outcome) -> Text:
    """What makes a point fail."""
    return Text("“{name}” fails.", name=state_label(outcome.states[outcome.governing or 0]))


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


def _sharpened(samples: list[Sample], at: Callable[[float], Outcome | Gap], measure: Measure) -> list[Sample]:
    """More samples at each jump inside one zone, which would otherwise be drawn as a ramp."""
    heights = [_height(outcome, measure) for _, outcome in samples]
    slopes = [
        0.0 if low is None or high is None else (high - low) / (right[0] - left[0])
        for (left, right), (low, high) in zip(pairwise(samples), pairwise(heights), strict=True)
    ]
    more = []
    for place, (before, slope, after) in enumerate(zip(slopes, slopes[1:], slopes[2:], strict=False), 1):
        if abs(slope) <= 2 * max(abs(before), abs(after)) or _zone(samples[place][1]) != _zone(samples[place + 1][1]):
            continue
        ends: list[Any] = [(samples[side][0], heights[side]) for side in (place, place + 1)]
        for _ in range(_HALVINGS if abs(ends[1][1] - ends[0][1]) > 1e-3 * abs(ends[0][1]) else 0):
            x = (ends[0][0] + ends[1][0]) / 2
            more.append((x, at(x)))
            if (y := _height(more[-1][1], measure)) is None:
                break
            ends[abs(y - ends[0][1]) > abs(y - ends[1][1])] = x, y
    return sorted([*samples, *more], key=itemgetter(0)) if more else samples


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
    if len(runs) == 1 and not zones[0][1] and not tint(labels[0]):
        return []
    edges = [samples[0][0], *((left[1][-1] + right[1][0]) / 2 for left, right in pairwise(runs)), samples[-1][0]]
    spans = zip(runs, pairwise(edges), strict=True)
    return [Tinted(name, *ends, tint(name)) if tint(name) else Band(name, *ends) for (name, _), ends in spans if name]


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


def measure_axis(result: Result, measure: Measure | None) -> Axis:
    """The name and kind of what is plotted."""
    if measure == "ratio":
        return Axis(Text("Demand / capacity"))
    if measure == "capacity":
        return Axis(_headline(result, Style())[0] or Text("Capacity"), getattr(result.capacity, "kind", float))
    returned = result.check.specs.get("return")
    return Axis(result.symbol or Text("Result"), getattr(result.value, "kind", returned.kind if returned else float))


def ratio_axis(heights: Iterable[float | None], own: float | None = None) -> Axis:
    """Near an instability a ratio grows without bound, so its axis stops a little above the part that matters."""
    known = [height for height in heights if height is not None] or [0.0]
    cap = next((cap for cap in _CAPS if (own or 0) <= 0.9 * cap), _CAPS[-1])
    cap = max(cap, float(f"{2.5 * min(known):.1g}"))
    label = Text("Demand / capacity")
    return Capped(label, cap=cap) if max(known) > cap else Axis(label)


def state_heights(result: Result, outcomes: list[Outcome | Gap], measure: Measure) -> dict[Text, list[float | None]]:
    """Each limit state's capacity or ratio at each point. Capacities of another kind than the result's are left out."""
    if measure == "value":
        return {}
    wanted = getattr(result.capacity, "dimensions", None)
    alike = {
        (it._state[1], it._state[5]): getattr(it.capacity, "dimensions", None) == wanted for it in result.limit_states
    }
    found: dict[Any, tuple[State, list[float | None]]] = {}
    for row, outcome in enumerate(outcomes):
        for position, state in enumerate(() if isinstance(outcome, Gap) else outcome.states):
            form, name, capacity, demand, _, parts, governs = state
            if measure == "ratio":
                if not capacity or demand is None:
                    continue
                height, worse = demand / capacity, max
            elif form is STRENGTH and governs:
                height, worse = capacity, min
                if position == outcome.governing or (demand and demand == _demand(outcome)):  # type: ignore[union-attr]
                    alike.setdefault((name, parts), True)
            else:
                continue
            if (name, parts) not in found:
                found[name, parts] = state, [None] * len(outcomes)
            heights = found[name, parts][1]
            heights[row] = height if (other := heights[row]) is None else worse(height, other)
    kept = [pair for key, pair in found.items() if measure == "ratio" or alike.get(key)]
    short = [state_label(state) for state, _ in kept]
    return {
        label if short.count(label) == 1 else _full_label(state): heights
        for label, (state, heights) in zip(short, kept, strict=True)
    }


def _full_label(state: State) -> Text:
    label = _text(state[1])
    for part in reversed(state[5]):
        label = Text("{part}: {name}", part=_text(part), name=label)
    return label


@dataclass(frozen=True)
class Curve:
    """A check sampled along one input. It serves every result that differs in that input alone."""

    name: str
    measure: Measure | None
    samples: list[Sample]
    bands: list[Band]
    model: Result

    @cached_property
    def xs(self) -> list[float]:
        """Where it was sampled."""
        return [x for x, _ in self.samples]

    @cached_property
    def heights(self) -> list[float | None]:
        """The governing envelope."""
        return [_height(outcome, self.measure) if self.measure else None for _, outcome in self.samples]

    @cached_property
    def states(self) -> list[Backdrop]:
        """The limit states that come nearest to governing, in the order of the sheet. A lone one is the envelope."""
        found = state_heights(self.model, [outcome for _, outcome in self.samples], self.measure or "value")

        def distance(label: Text) -> tuple[float, float]:
            pairs = zip(found[label], self.heights, strict=True)
            apart = [abs(own - all_) / max(own, all_) for own, all_ in pairs if own and all_] or [1.0]
            return min(apart), sum(apart) / len(apart)

        # Each part's nearest comes first, so that four ways of bending do not crowd out the axial force.
        ranked = sorted(found, key=distance) if len(found) > 1 else []
        leaders = {label.args.get("part"): label for label in reversed(ranked)}.values()
        nearest = sorted(ranked, key=lambda label: label not in leaders)[:_MOST_STATES]
        return [Backdrop(label, self.xs, heights) for label, heights in found.items() if label in nearest]

    def gaps(self) -> Iterator[tuple[float, float, Gap]]:
        """Each stretch that has no result for one reason: its two ends, and a point in it."""
        for cause, run in groupby(self.samples, lambda it: it[1].cause if isinstance(it[1], Gap) else None):
            if cause is not None:
                inside: list[Any] = list(run)
                yield inside[0][0], inside[-1][0], inside[len(inside) // 2][1]

    def point(self, result: Result) -> tuple[float, float] | None:
        """Where a result lies on it."""
        x, y = plain(result.inputs[self.name]), _height(result._outcome, self.measure or "value")
        return None if x is None or y is None else (x, y)

    def _demands(self) -> tuple[list[Series], list[Mark]]:
        if self.measure != "capacity":
            return [], [Mark(Text("Limit"), y=1.0)] if self.measure == "ratio" else []
        demands = [_demand(outcome) for _, outcome in self.samples]
        levels = {demand for demand in demands if demand is not None}
        if len(levels) > 1:
            return [Series(Text("Demand"), self.xs, demands, "dashed")], []
        return [], [Mark(Text("Demand"), y=level) for level in levels]

    def _ghost(self, pinned: "Curve | None", axis: Axis) -> list[Series]:
        if pinned is None or measure_axis(pinned.model, self.measure).kind != axis.kind:
            return []
        pinned = pinned if pinned.measure == self.measure else replace(pinned, measure=self.measure)
        line: Series = Backdrop(Text("Pinned"), pinned.xs, pinned.heights, ghost=True)
        spot = pinned.point(pinned.model)
        return [line, Backdrop("", [spot[0]], [spot[1]], "points", ghost=True)] if spot else [line]

    def chart(self, result: Result | None, each: bool = False, pinned: "Curve | None" = None) -> Chart | None:
        """The curve, with a result's own point on it and ``each`` limit state. None if there is no number to plot."""
        if self.measure is None:
            return None
        axis, spot = measure_axis(result or self.model, self.measure), self.point(result) if result else None
        states = self.states if each else []
        names = {"capacity": Text("Capacity"), "ratio": Text("Demand / capacity"), "value": Text("Result")}
        demands, marks = self._demands()
        series = [Series(Text("Governing") if states else names[self.measure], self.xs, self.heights), *demands]
        series += self._ghost(pinned, axis)
        if self.measure == "ratio":
            axis = ratio_axis(self.heights, spot[1] if spot else None)
        elif states:
            main = [*(y for it in series for y in it.y), *(mark.y for mark in marks)]
            cap = 1.5 * max((y for y in main if y is not None), default=0)
            axis = (
                Capped(axis.label, axis.kind, cap) if any((y or 0) > cap > 0 for it in states for y in it.y) else axis
            )
        series += states
        if spot and isinstance(axis, Capped) and spot[1] > axis.cap:
            marks.append(Mark(Text("Off the scale: {ratio}", ratio=spot[1]), x=spot[0]))
        elif spot:
            series.append(Series(Text("Current point"), [spot[0]], [spot[1]], "current"))
        item = self.model.check.inputs[self.name]
        title = Text("Sensitivity: {label}", label=Text(item.label) if item.label else self.name)
        return Chart(title, Axis(self.name, item.spec.kind), axis, series, marks, self.bands)


def sample(result: Result, name: str, span: Range, points: int = 61, held: Evaluator | None = None) -> Curve:
    """Evaluate a result's check across a range of one input. ``held`` has other inputs than the result's."""
    evaluator = held or Evaluator(result.check, result._given)
    whole = result.check.inputs[name].spec.form == "count"
    xs = span.spread(points, whole)
    samples = list(zip(xs, evaluator.along(name, xs), strict=True))
    if not whole:
        samples = _refined(samples, lambda x: evaluator.at({name: x}))
    outcomes = [outcome for _, outcome in samples if not isinstance(outcome, Gap)]
    measure = _measure(result, [result._outcome, *outcomes])
    if measure and not whole:
        samples = _sharpened(samples, lambda x: evaluator.at({name: x}), measure)
    return Curve(name, measure, samples, _bands(samples), result)


def curve(result: Result, name: str | None = None, how: Style | None = None) -> Chart | None:
    """The capacity, or else the ratio or the value, against an input: by default the one that the check names.

    None if the check has no numeric input or gives no number. ``how`` rounds the ends of the range.
    """
    name = name or next(iter(plotted_inputs(result.check)), None)
    if name is None:
        return None
    return sample(result, name, input_range(result.check, name, result.inputs.get(name), how)).chart(result)
