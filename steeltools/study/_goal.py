"""The largest or the smallest value of an input that passes.

A root finder would do for a smooth, monotonic check. Real ones have steps, plateaus and gaps, so the whole range is
scanned, and every change of verdict, limit state or regime is closed in on by halving.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import groupby, pairwise
from math import ceil, floor, log10, nan
from typing import Any, Literal, NamedTuple

from steeltools._errors import InputError
from steeltools._style import Style
from steeltools._text import Text, say
from steeltools.calc import Input, Result, dress, plain
from steeltools.calc._evaluate import Evaluator, Gap
from steeltools.calc._statements import PASSES, UNCHECKED, Outcome
from steeltools.calc.figures import Chart, Mark
from steeltools.sizing._search import _has_demand
from steeltools.sizing._shortlist import _status
from steeltools.study._curves import Sample, _refined, _sharpened, _text, failure, sample
from steeltools.study._ranges import Range, _limits
from steeltools.units._kinds import column_heading
from steeltools.views._pictures import Tinted

Direction = Literal["largest", "smallest"]
_POINTS = 201
_REACH = [100 ** (step / 24) for step in range(1, 25)]  # Past the ends of a slider, as factors on them.
_LOOKS = {
    "pass": (Text("Passes"), "green"),
    "fail": (Text("Fails"), "tension"),
    "incomplete": (Text("Not checked"), "weld"),
    "skipped": (Text("Out of scope"), "axis"),
}


class Stretch(NamedTuple):
    """Neighbouring samples with one verdict."""

    status: str
    samples: list[Sample]

    @property
    def low(self) -> float:
        return self.samples[0][0]

    @property
    def high(self) -> float:
        return self.samples[-1][0]

    def reason(self, at: int | None = None) -> Text:
        """Why it does not pass, at one of its samples or else in its middle."""
        found = self.samples[len(self.samples) // 2 if at is None else at][1]
        if isinstance(found, Gap):
            return Text("{reason}", reason=found.error)
        if self.status == "incomplete":
            left = [state for state in found.states if state[0] is UNCHECKED] or found.states
            return Text("Not checked: {names}.", names=list(dict.fromkeys(_text(state[1]) for state in left)))
        return failure(found)


def _places(item: Input, span: Range, wider: bool) -> list[float]:
    whole = item.spec.form == "count"
    xs = span.spread(_POINTS, whole)
    if not wider:
        return xs
    least, most = _limits(item.spec)
    if whole:
        more: list[Any] = [*range(int(least or 0), int(span.low)), *range(int(span.high), 2 * int(span.high) + 1)]
    else:
        ends = [end for end in (span.low, span.high, span.step) if end]
        more = [x for factor in _REACH for x in (max(ends) * factor, min(map(abs, ends)) / factor, min(ends) * factor)]
        more = [x for x in more if not span.low <= x <= span.high] + [end for end in (least, most) if end is not None]
    allowed = [x for x in more if (least is None or x >= least) and (most is None or x <= most)]
    return sorted({*xs, *(x for x in allowed if x or item.spec.limits is not None)})


def _stretches(samples: list[Sample], at: Callable[[float], Outcome | Gap], whole: bool, limit: float) -> list[Stretch]:
    def between(left: Sample, right: Sample) -> list[Sample]:
        x = (left[0] + right[0]) // 2 if whole else (left[0] + right[0]) / 2
        close = x == left[0] or right[0] - left[0] <= 1e-8 * max(abs(x), 1e-6)
        if close or _status(left[1], limit) == _status(right[1], limit):
            return []
        middle = x, at(x)
        return [*between(left, middle), middle, *between(middle, right)]

    closer = [samples[0], *(it for left, right in pairwise(samples) for it in (*between(left, right), right))]
    return [Stretch(status, list(run)) for status, run in groupby(closer, lambda it: _status(it[1], limit))]


@dataclass(frozen=True)
class Goal:
    """``text`` is the value found, as it is to be typed, and ``answer`` the result of typing it."""

    model: Result
    name: str
    span: Range
    limit: float
    stretches: list[Stretch]
    how: Style
    direction: Direction = "largest"
    text: str = ""
    answer: Result | None = None

    @property
    def item(self) -> Input:
        return self.model.check.inputs[self.name]

    @property
    def passing(self) -> list[int]:
        """The positions of the stretches that pass."""
        return [at for at, stretch in enumerate(self.stretches) if stretch.status == "pass"]

    def edge(self, direction: Direction) -> tuple[Stretch, Stretch | None]:
        """The last stretch that passes in a direction, and the one beyond it."""
        at, step = (self.passing[-1], 1) if direction == "largest" else (self.passing[0], -1)
        return self.stretches[at], self.stretches[at + step] if 0 <= at + step < len(self.stretches) else None

    def _shown(self, x: float) -> str:
        return self.item.typed(dress(x, self.item.spec), self.how, 4)

    def finding(self) -> Text:
        """The answer in a sentence."""
        ends = {
            "name": self.name,
            "low": self._shown(self.stretches[0].low),
            "high": self._shown(self.stretches[-1].high),
        }
        if not self.passing:
            return Text("No value of {name} passes, from {low} to {high}.", **ends)
        if self.answer and self.direction == "largest":
            return Text("The largest {name} that passes is {value}.", name=self.name, value=self.text)
        if self.answer:
            return Text("The smallest {name} that passes is {value}.", name=self.name, value=self.text)
        if len(self.stretches) == 1:
            return Text("No limit was found: every {name} tried passes, from {low} to {high}.", **ends)
        if self.direction == "largest":
            return Text("No upper limit was found: {name} still passes at {high}, the largest value tried.", **ends)
        return Text("No lower limit was found: {name} still passes at {low}, the smallest value tried.", **ends)

    def remarks(self) -> Iterator[Text]:
        """What stops it there, and every other stretch that does not pass."""
        beyond = self.edge(self.direction)[1] if self.answer else None
        if self.limit != 1:
            yield Text("The ratio is limited to {limit}.", limit=self.limit)
        if self.answer and beyond:
            nearest = None if beyond.status == "skipped" else 0 if self.direction == "largest" else -1
            yield Text("Beyond it: {reason}", reason=beyond.reason(nearest))
            if self.answer.ratio is not None and self.answer.ratio < 0.99 * self.limit:
                yield Text("At that value the ratio is only {ratio}.", ratio=round(self.answer.ratio, 3))
        if not self.passing:
            ratios = [(it.ratio, x) for s in self.stretches for x, it in s.samples if getattr(it, "ratio", None)]  # type: ignore[union-attr]
            if ratios:
                ratio, x = min(ratios)
                yield Text("The lowest ratio is {ratio}, at {value}.", ratio=ratio, value=self._shown(x))
        for at, stretch in enumerate(self.stretches):
            # What lies past the first failure is of no use to a designer.
            near = not self.passing or at - 1 in self.passing or at + 1 in self.passing
            if stretch.status != "pass" and stretch is not beyond and near:
                ends = {"low": self._shown(stretch.low), "high": self._shown(stretch.high)}
                yield Text("From about {low} to {high}: {reason}", reason=stretch.reason(), **ends)
        if self.answer:
            yield from (Text("{reason}", reason=warning) for warning in self.answer.warnings_in(self.how))

    def chart(self) -> Callable[[Result | None], Chart | None]:
        """Draws the ratio over the stretches, with a result's own point."""
        low, high, _ = self.span
        x = plain(self.answer.inputs[self.name]) if self.answer else None
        if x is not None and not low <= x <= high:
            first, last = self.stretches[0].low, self.stretches[-1].high
            low, high = max(min(low, x - abs(x) / 4), first), min(max(high, x + abs(x) / 4), last)
        edges = [low, *((left.high + right.low) / 2 for left, right in pairwise(self.stretches)), high]
        bands: list[Any] = [
            Tinted(_LOOKS[stretch.status][0], max(start, low), min(end, high), _LOOKS[stretch.status][1])
            for stretch, (start, end) in zip(self.stretches, pairwise(edges), strict=True)
            if max(start, low) < min(end, high)
        ]
        curve = sample(self.model, self.name, Range(low, high, self.span.step))
        rated = any(getattr(found, "ratio", None) is not None for _, found in curve.samples)
        curve = replace(curve, measure="ratio" if rated else curve.measure, bands=bands)

        def draw(result: Result | None) -> Chart | None:
            if (chart := curve.chart(result)) is None:
                return None
            marks = [replace(mark, y=self.limit) if rated and mark.y else mark for mark in chart.marks]
            found = [] if x is None else [Mark(Text("{name} = {value}", name=self.name, value=self.text), x=x)]
            return replace(chart, marks=[*marks, *found])

        return draw

    def columns(self) -> dict[str, list[Any]]:
        """A row for each stretch."""
        columns: dict[str, list[Any]] = {}
        for word, end in (("from", "low"), ("to", "high")):
            heading, size = column_heading(f"{self.name} {word}", self.item.spec.kind, self.how)
            columns[heading] = [getattr(stretch, end) / size for stretch in self.stretches]
        ratios = [[r for _, it in s.samples if (r := getattr(it, "ratio", None)) is not None] for s in self.stretches]
        scope = self.model.check.scope
        return columns | {
            "status": ["out of scope" if it.status == "skipped" else it.status for it in self.stretches],
            "lowest ratio": [min(found, default=nan) for found in ratios],
            "reason": ["" if it.status == "pass" else say(it.reason(), self.how, scope) for it in self.stretches],
        }


def _binding(goal: Goal, direction: Direction) -> int:
    """How much of a design limit one end is: a strength first, then a rule, then the scope of a clause."""
    beyond = goal.edge(direction)[1]
    if beyond is None or beyond.status != "fail":
        return int(beyond is not None)
    ratio = getattr(beyond.samples[0 if direction == "largest" else -1][1], "ratio", None)
    return 3 if ratio is None or ratio > goal.limit * PASSES else 2


def _typed_back(goal: Goal) -> Goal:
    """Round to the side that passes, in the unit shown, and prove it by running the check on that very text."""
    stretch, item = goal.edge(goal.direction)[0], goal.item
    x, inwards = (stretch.high, floor) if goal.direction == "largest" else (stretch.low, ceil)
    size, whole = item.spec.kind.unit(goal.how.units).size, item.spec.form == "count"
    for digits in range(4, 14):
        step = 10.0 ** (floor(log10(abs(x) / size)) + 1 - digits) * size if x else 1.0
        for value in [x] if whole else [round(x / step) * step, inwards(x / step) * step]:
            text = item.typed(dress(value, item.spec), goal.how, digits)
            try:
                answer = goal.model.replace(**{goal.name: text})
            except InputError:
                continue
            if _status(answer._outcome, goal.limit) == "pass":
                return replace(goal, text=text, answer=answer)
    raise InputError(goal.name, "It passes only in a range too narrow to be typed.")


def seek(
    model: Result, name: str, span: Range, wider: bool, direction: Direction | None, limit: float, how: Style
) -> Goal:
    """Search a range and, if ``wider``, far beyond it. Without a direction, take the end that a strength sets."""
    item, evaluator = model.check.inputs[name], Evaluator(model.check, model._given)
    whole, xs = item.spec.form == "count", _places(item, span, wider)

    def at(x: float) -> Outcome | Gap:
        return evaluator.at({name: x})

    samples = list(zip(xs, evaluator.along(name, xs), strict=True))
    good = [found for _, found in samples if isinstance(found, Outcome)]
    if good and not any(found.states for found in good):
        raise InputError("", "This calculation has no limit state, so nothing in it passes or fails.")
    if good and not any(_has_demand(found) or found.ok is False for found in good):
        raise InputError("", "Nothing passes or fails without a demand. Give a load, or seek the load itself.")
    samples = samples if whole else _sharpened(_refined(samples, at), at, "ratio")
    goal = Goal(model, name, span, limit, _stretches(samples, at, whole, limit), how)
    if not goal.passing:
        return goal
    goal = replace(goal, direction=direction or max(("largest", "smallest"), key=lambda way: _binding(goal, way)))  # type: ignore[arg-type]
    return _typed_back(goal) if goal.edge(goal.direction)[1] else goal
