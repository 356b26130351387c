"""One curve for each of several sections, steels or other values: a design table."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from math import nan
from typing import Any

from steeltools._errors import InputError
from steeltools._style import Style
from steeltools._text import Text, say
from steeltools.calc import Provision, Result, dress
from steeltools.calc._evaluate import Evaluator, Gap
from steeltools.calc.figures import Axis, Chart, Mark, Series
from steeltools.sizing._stock import of_families, section_inputs
from steeltools.study._curves import Curve, Measure, _height, measure_axis, ratio_axis
from steeltools.study._sweep import _axis, _varies
from steeltools.units._kinds import column_heading, kind_of

MOST_CURVES = 1000
_COLOURS = 6  # Past these, the lines are dashed.


def members(check: Provision, inputs: Mapping[str, Any], family: Any, how: Style) -> tuple[str, dict[str, Any]]:
    """The input that was given several values, or "", and those values by their names."""
    listed = [name for name, values in inputs.items() if _varies(check, name, values)]
    if len(listed) + (family is not None) > 1:
        raise InputError("", "Give a list of values to one input only, or a family. For more, use sweep.")
    if family is not None:
        if not (sections := section_inputs(check)):
            raise InputError("family", "{check} takes no section.", check=check.id)
        items = sorted(of_families(check.inputs[sections[0]], family).items, key=lambda it: it.mass)
        if not items:
            raise InputError("family", "The list of values is empty.")
        return sections[0], {it.name: it.section for it in items}
    if not listed:
        return "", {}
    item = check.inputs[listed[0]]
    # A section or a choice names itself. A flag has no symbol, so it takes its label.
    named = item.name if item.symbol or not item.label else say(item.label, how, check.scope)
    choices = item.spec.choices and all(isinstance(it, str) for it in item.spec.choices)
    prefix = "" if item.spec.form == "subject" or (choices and not item.symbol) else f"{named} = "
    values = _axis(item, inputs[item.name], MOST_CURVES)
    return item.name, {prefix + item.shown(dress(it, item.spec), how): it for it in values}


@dataclass(frozen=True)
class Family:
    """Curves of one measure, and the evaluators behind them, by the name of the member."""

    model: Result
    name: str
    measure: Measure
    curves: dict[str, Curve]
    evaluators: dict[str, Evaluator]

    def _plotted(self) -> list[str]:
        """As many members as can be told apart, spread over the family."""
        names = [name for name, curve in self.curves.items() if any(y is not None for y in curve.heights)]
        most = 2 * _COLOURS
        return names if len(names) <= most else [names[at * (len(names) - 1) // (most - 1)] for at in range(most)]

    def _symbols(self, curves: Mapping[str, Curve]) -> set[Any]:
        """What the members call their measure: LRFD and ASD differ."""
        found = set()
        for name, curve in curves.items():
            x = next(x for x, y in zip(curve.xs, curve.heights, strict=True) if y is not None)
            found.add(measure_axis(self.evaluators[name].result({self.name: x}), self.measure).label)
        return found

    def chart(self) -> Chart:
        """The curves together."""
        curves = {name: self.curves[name] for name in self._plotted()}
        series = [
            Series(Text("{name}", name=name), curve.xs, curve.heights, "line" if at < _COLOURS else "dashed")
            for at, (name, curve) in enumerate(curves.items())
        ]
        axis = measure_axis(self.model, self.measure)
        if self.measure == "capacity" and len(self._symbols(curves)) > 1:
            axis = replace(axis, label=Text("Capacity"))
        if self.measure == "ratio":
            axis = ratio_axis(y for it in series for y in it.y)
        marks: set[Mark] = {mark for curve in curves.values() for mark in curve._demands()[1]}
        item = self.model.check.inputs[self.name]
        title = Text("Sensitivity: {label}", label=Text(item.label) if item.label else self.name)
        return Chart(title, Axis(self.name, item.spec.kind), axis, series, [*marks] if len(marks) == 1 else [])

    def remarks(self) -> Iterator[Text]:
        """One for each reason that leaves a gap."""
        if (drawn := len(self._plotted())) == 2 * _COLOURS < len(self.curves):
            yield Text("The plot has {count} of the {total} curves.", count=drawn, total=len(self.curves))
        causes: dict[Any, dict[str, Gap]] = {}
        for name, curve in self.curves.items():
            for _, _, gap in curve.gaps():
                causes.setdefault(gap.cause, {}).setdefault(name, gap)
        for gaps in causes.values():
            first = next(iter(gaps))
            yield Text("Gaps in {names}. In {name}: {reason}", names=[*gaps], name=first, reason=gaps[first].error)

    def columns(self, xs: list[float], how: Style) -> dict[str, list[Any]]:
        """A row for each value of the input, and a column for each member."""
        heading, size = column_heading(self.name, self.model.check.inputs[self.name].spec.kind, how)
        columns: dict[str, list[Any]] = {heading: [float(f"{x / size:.12g}") for x in xs]}
        reasons: list[dict[Any, str]] = [{} for _ in xs]
        for name, evaluator in self.evaluators.items():
            heading, size = column_heading(name, kind_of(measure_axis(self.model, self.measure).kind), how)
            outcomes = evaluator.along(self.name, xs)
            columns[heading] = [nan if (y := _height(it, self.measure)) is None else y / size for it in outcomes]
            for row, found in zip(reasons, outcomes, strict=True):
                if isinstance(found, Gap):
                    row[name] = f"{name}: {found.reason(how)}"
        return columns | {"reason": [" ".join(row.values()) for row in reasons]}
