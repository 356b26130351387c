"""Sensitivity from Python. Each study shows as a plot in a notebook, and gives its data as a table."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Annotated, Any, Literal

from steeltools._errors import InputError
from steeltools._settings import style
from steeltools._style import Style
from steeltools._text import Text, say
from steeltools.calc import Input, Provision, Result, dress
from steeltools.calc._evaluate import Evaluator
from steeltools.calc._specs import Between, spec_of
from steeltools.calc.figures import Chart
from steeltools.study._curves import Curve, Measure, _height, measure_axis, plotted_inputs, sample, state_heights
from steeltools.study._family import Family, members
from steeltools.study._goal import Direction, Goal, seek
from steeltools.study._held import Source, Start, opened, partner, start, varied
from steeltools.study._html import Picture, curve_remarks, map_remarks, picture_svg, remarks_html, table_html
from steeltools.study._map import POINTS, Plane, Survey
from steeltools.study._plotly import MapFigures, picture_figure
from steeltools.study._ranges import Range, round_values
from steeltools.study._ranking import rank
from steeltools.study._sweep import _axis, sweep
from steeltools.units._kinds import column_heading, kind_of
from steeltools.views._cell import cell_html
from steeltools.views._markup import element, literal, prose
from steeltools.views._pictures import Tornado
from steeltools.views._result import ROOT

if TYPE_CHECKING:
    from pandas import DataFrame
    from plotly.graph_objects import Figure

_OPTIONS = {
    "show": Measure | None,
    "find": Direction | None,
    "change": Annotated[float, Between(1e-6, 0.9)],
    "max_ratio": Annotated[float, Between(0.01, 1)],
    "points": Annotated[int, Between(5, 400)],
}


def _option(name: str, value: Any) -> Any:
    return Input(name, "", spec_of(_OPTIONS[name]), required=True).read(value)


class Study:
    """A plot, its ``remarks`` and its ``table``."""

    def __init__(
        self,
        check: Provision,
        how: Style,
        finding: str | Text,
        picture: Picture | None,
        remarks: Iterable[Text],
        data: Callable[[], Any],
        listed: str = "",
    ) -> None:
        self._check, self._how, self._picture, self._data, self._listed = check, how, picture, data, listed
        self._finding, self._remarks = say(finding, how, check.scope), list(remarks)

    @cached_property
    def table(self) -> "DataFrame":
        """The data. Numbers are in the display system, with the unit in the heading."""
        import pandas

        from steeltools.views._frames import translated

        return translated(pandas.DataFrame(self._data()), self._how)

    @property
    def remarks(self) -> tuple[str, ...]:
        """What is printed under the plot, such as the reason for each gap."""
        return tuple(say(remark, self._how, self._check.scope) for remark in self._remarks)

    @property
    def svg(self) -> str:
        """The plot, as the text of an SVG file."""
        return picture_svg(self._picture, self._how, self._check.scope)

    @cached_property
    def figure(self) -> "Figure":
        """The plot as a plotly figure, to restyle, combine or export."""
        if not isinstance(self._picture, Chart | Tornado):
            raise InputError("", "There is nothing to plot.")
        return picture_figure(self._picture, self._how, self._check.scope)

    def __repr__(self) -> str:
        return "\n".join([f"{self._check.id}: {self._finding}", *(f"- {remark}" for remark in self.remarks)])

    def _repr_html_(self) -> str:
        how, check = self._how, self._check
        title = prose(say(check.title or check.id, how, check.scope))
        heading = element("p", "st-finding", f"<b>{title}.</b> {prose(self._finding)}")
        content = heading + self.svg + self._listed + remarks_html(self._remarks, how, check.scope)
        plain = "".join(f"<div>{literal(line)}</div>" for line in repr(self).splitlines())
        return cell_html(f'<div class="{ROOT} st-study" lang="{how.lang}">{content}</div>', plain)


class RatioMap(Study):
    """A map, which also has a ``surface``."""

    def __init__(self, check: Provision, how: Style, plane: Plane, own: Result | None, data: Callable[[], Any]) -> None:
        picture = plane.marked(own)
        super().__init__(check, how, picture.title, picture, map_remarks(plane), data)
        self._figures = MapFigures(plane, picture, how, check.scope)
        self._height = _height(own._outcome, plane.measure) if own and plane.measure else None

    @cached_property
    def figure(self) -> "Figure":
        """The map as a plotly figure, to restyle, combine or export."""
        return self._figures.flat()

    @cached_property
    def surface(self) -> "Figure":
        """The ratio, or else the capacity or value, as a plotly surface to turn. It is red where the check fails."""
        return self._figures.surface(self._height)


class GoalSeek(Study):
    """``status`` is "found", "no limit" or "none". Only the first has a ``value``, ``text`` and ``result``."""

    def __init__(self, goal: Goal, own: Result | None) -> None:
        super().__init__(goal.model.check, goal.how, goal.finding(), goal.chart()(own), goal.remarks(), goal.columns)
        self.status: Literal["found", "no limit", "none"]
        self.status = "found" if goal.answer else "no limit" if goal.passing else "none"
        self.text, self.result = goal.text or None, goal.answer
        self.value: Any = goal.answer.inputs[goal.name] if goal.answer else None


def _shown(curve: Curve, show: Measure | None) -> Curve:
    chosen = replace(curve, measure=show) if show else curve
    if show == "capacity" and curve.measure != "capacity":
        raise InputError("show", "These limit states share no one capacity. Show the ratio, or leave out the loads.")
    if all(height is None for height in chosen.heights):
        raise InputError("show" if show else "", "There is nothing to plot.")
    return chosen


def _curve_table(curve: Curve, xs: list[float], how: Style) -> "DataFrame":
    model, measure = curve.model, curve.measure or "value"
    values: dict[str, Any] = {curve.name: [dress(x, model.check.inputs[curve.name].spec) for x in xs]}
    table = sweep(model, lang=how.lang, units=how.units, **values)
    outcomes = Evaluator(model.check, model._given).along(curve.name, xs)
    kind = kind_of(measure_axis(model, measure).kind)
    for at, (label, heights) in enumerate(state_heights(model, outcomes, measure).items(), 1):
        heading, size = column_heading(say(label, how, model.check.scope), kind, how)
        column = [float("nan") if height is None else height / size for height in heights]
        table.insert(at, heading, column, allow_duplicates=True)
    return table


def _first_start(check: Provision, cases: Iterable[dict[str, Any]], ranges: Any, how: Style) -> Start:
    errors = []
    for inputs in cases:
        try:
            return start(check, inputs, ranges, how)
        except InputError as error:
            errors.append(error)
    raise errors[0]


def curves(
    source: Source,
    against: str | None = None,
    /,
    *,
    over: tuple[Any, Any] | None = None,
    at: Iterable[Any] | None = None,
    show: Measure | None = None,
    family: str | Iterable[str] | None = None,
    lang: str | None = None,
    units: str | None = None,
    **inputs: Any,
) -> Study:
    """Each limit state and the governing envelope against one input, as in ``curves(r, "L_b")``.

    ``source`` is a result or a check, and keywords change its inputs. ``over`` has the two ends of the range, and
    ``at`` the rows of the table. ``show`` chooses "capacity", "ratio" or "value". One other input given a list, or a
    ``family`` of sections, makes a design table: a curve and a column for each.
    """
    how, (check, held) = style(lang, units), opened(source, inputs)
    name, show = varied(check, against), _option("show", show)
    item, (member, values) = check.inputs[name], members(check, inputs, family, how)
    if member == name or (at is not None and (isinstance(at, str) or not isinstance(at, Iterable))):
        raise InputError(
            "at", "Give the values of {name} as a list in at, or the ends of its range in over.", name=name
        )
    rows = None if at is None else _axis(item, at)
    if rows and None in rows:
        raise InputError("at", "This input is required.")
    if over is None and rows and min(rows) < max(rows):
        over = dress(min(rows), item.spec), dress(max(rows), item.spec)
    cases = {label: {**held, member: dress(value, check.inputs[member].spec)} for label, value in values.items()}
    model, own, (span,) = _first_start(check, cases.values() or [held], {name: ("over", over)}, how)
    curve = _shown(sample(model, name, span), show)
    if values:
        return _design_table(curve, member, cases, span, rows or round_values(item, span, 15, how), how)
    xs = rows or round_values(item, span, 100, how)
    chart = curve.chart(own, each=True)
    assert chart
    return Study(check, how, chart.title, chart, curve_remarks(curve, how), lambda: _curve_table(curve, xs, how))


def _design_table(first: Curve, member: str, cases: dict[str, Any], span: Range, xs: list[float], how: Style) -> Study:
    model, name, measure = first.model, first.name, first.measure or "value"
    held = {label: Evaluator(model.check, {**model._given, member: case[member]}) for label, case in cases.items()}
    found = {label: replace(sample(model, name, span, held=it), measure=measure) for label, it in held.items()}
    family = Family(model, name, measure, found, held)
    columns, chart = family.columns(xs, how), family.chart()
    numbers = {heading: values for heading, values in columns.items() if heading != "reason"}
    finding = Text("Design table: {what} against {name}", what=chart.y.label, name=name)
    return Study(model.check, how, finding, chart, family.remarks(), lambda: columns, table_html(numbers, how))


def ratio_map(
    source: Source,
    x: str | None = None,
    y: str | None = None,
    /,
    *,
    x_over: tuple[Any, Any] | None = None,
    y_over: tuple[Any, Any] | None = None,
    points: int = POINTS,
    lang: str | None = None,
    units: str | None = None,
    **inputs: Any,
) -> RatioMap:
    """Where a check passes in the plane of two inputs, and what governs, as in ``ratio_map(r, "KL_y", "P_u")``.

    ``x_over`` and ``y_over`` have the two ends of each range, and ``points`` is the size of the grid along each.
    """
    how, (check, held) = style(lang, units), opened(source, inputs)
    x = varied(check, x)
    y = varied(check, y or partner(check, x, held) or x)
    if x == y:
        raise InputError(
            "", "A map needs two different numeric inputs. There are: {names}.", names=plotted_inputs(check)
        )
    model, own, spans = start(check, held, {x: ("x_over", x_over), y: ("y_over", y_over)}, how)
    survey = Survey(model, (x, y), spans, _option("points", points), how.units)
    plane = survey.finish()
    pairs = zip((x, y), (survey.xs, survey.ys), strict=True)
    axes: dict[str, Any] = {name: [dress(it, check.inputs[name].spec) for it in values] for name, values in pairs}

    def table() -> "DataFrame":
        return sweep(model, lang=how.lang, units=how.units, **axes)

    return RatioMap(check, how, plane, own, table)


def sensitivity(
    source: Source, /, *, change: float = 0.1, lang: str | None = None, units: str | None = None, **inputs: Any
) -> Study:
    """The inputs ranked by how far each moves the ratio, when it is lowered and raised by the fraction ``change``.

    Without a demand they are ranked by the capacity, or else by the value. The material's strengths count as inputs.
    """
    how, (check, held) = style(lang, units), opened(source, inputs)
    ranking = rank(check(**held), _option("change", change))
    figure = ranking.figure()
    finding = Text("Inputs by their effect: {names}.", names=[bar.symbol for bar in figure.bars] or "—")
    return Study(check, how, finding, figure, ranking.remarks(), lambda: ranking.columns(how))


def goal_seek(
    source: Source,
    name: str | None = None,
    /,
    *,
    find: Direction | None = None,
    max_ratio: float = 1.0,
    over: tuple[Any, Any] | None = None,
    lang: str | None = None,
    units: str | None = None,
    **inputs: Any,
) -> GoalSeek:
    """The "largest" or "smallest" value of an input that passes, as in ``goal_seek(r, "L_b")``.

    Without ``find`` it takes the end at which the check starts to fail. ``max_ratio`` keeps a reserve, and ``over``
    confines the search. The value is rounded to the side that passes, in the unit shown.
    """
    how, (check, held) = style(lang, units), opened(source, inputs)
    name, direction, limit = varied(check, name), _option("find", find), _option("max_ratio", max_ratio)
    model, own, (span,) = start(check, held, {name: ("over", over)}, how)
    return GoalSeek(seek(model, name, span, over is None, direction, limit, how), own)
