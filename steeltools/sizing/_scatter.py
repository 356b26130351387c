"""Mass against ratio for every section that was tried, as plotly's data and layout."""

from textwrap import wrap
from typing import TYPE_CHECKING, Any

from steeltools._style import Style
from steeltools._text import Text, say, show
from steeltools.calc.figures import Axis, Chart, Mark, Series
from steeltools.units import MassPerLength
from steeltools.views._palette import LIGHT
from steeltools.views._plot import _for_plotly, chart_data

if TYPE_CHECKING:
    from steeltools.sizing._shortlist import Candidate, Sizing

Ring = tuple[float, float | None]  # The mass and the ratio of the explorer's own section.

# Shape as well as colour tells them apart.
_LOOKS = {
    "pass": (Text("OK"), "green", "circle"),
    "conditional": (Text("OK with conditions"), "weld", "circle"),
    "fail": (Text("NOT OK"), "tension", "x-thin"),
    "incomplete": (Text("incomplete"), "weld", "diamond-open"),
}
_HIGHEST = 2.0  # The ratio at the top of the plot.
_REACH = 2.5  # Masses are shown up to this many times that of the lightest section that passes.


def _look(candidate: "Candidate") -> str:
    return "conditional" if candidate.status == "pass" and candidate.conditions else candidate.status


def scatter(sizing: "Sizing", ring: Ring | None = None, dark: bool = False) -> dict[str, Any] | Text:
    """The plot, or why there is none."""
    how = sizing._how
    rated = [it for it in sizing._tried if it.ratio is not None]
    if not rated:
        return Text("{finding} {reason}", finding=sizing._finding(), reason=next(sizing._reasons(), ""))
    # Where points overlap, the last takes the click, and that should be the lightest.
    groups = [[it for it in reversed(rated) if _look(it) == look] for look in _LOOKS]
    series = [
        Series(name, [it._item.mass for it in group], [it.ratio for it in group], "points")
        for (name, _, _), group in zip(_LOOKS.values(), groups, strict=True)
    ]
    series += [Series("", [ring[0]], [ring[1]], "current")] if ring else []
    axes = Axis(Text("Mass"), MassPerLength), Axis(Text("Ratio"))
    chart = Chart("" if ring else Text(sizing.check.title), *axes, series, [Mark("", y=sizing._limit)])
    plot = chart_data(chart, how, sizing.check.scope, dark)
    ink = plot["layout"]["font"]["color"]
    for trace, group, (_, colour, symbol) in zip(plot["data"], groups, _LOOKS.values(), strict=False):
        paint = {"color": LIGHT[colour], "symbol": symbol, "size": 6, "line": {"color": LIGHT[colour], "width": 1}}
        trace |= {
            "marker": paint,
            "customdata": [it.name for it in group],
            "hovertemplate": "%{text}<extra></extra>",
        }
        trace["text"] = [_hint(it, how) for it in group]
    for current in plot["data"][len(groups) :]:
        del current["hovertemplate"]
        marker = {"symbol": "circle-open", "size": 14, "color": ink, "line": {"width": 2}}
        current |= {"hoverinfo": "skip", "marker": marker}
    _frame(plot, sizing, rated, ring)
    return plot


def _hint(candidate: "Candidate", how: Style) -> str:
    verdict = f"{say('Ratio', how)} {show(candidate.ratio, how)} · {say(_LOOKS[_look(candidate)][0], how)}"
    lines = f"{candidate.name} · {show(candidate.mass, how)}", verdict, candidate.reason or candidate.governing
    return "<br>".join(map(_for_plotly, lines))


def _frame(plot: dict[str, Any], sizing: "Sizing", rated: list["Candidate"], ring: Ring | None) -> None:
    """Close in on the sections worth choosing, name the lightest, and say what is not shown."""
    how, layout = sizing._how, plot["layout"]
    masses = [mass for trace in plot["data"] for mass in trace["x"]]
    lightest = min(x for trace in plot["data"][:2] for x in trace["x"]) if sizing else max(masses)
    own, ratio = (masses[-1], ring[1]) if ring else (lightest, None)
    right = max(min(_REACH * lightest, max(masses)), own)
    least = min(it.ratio or 0 for it in rated)
    layout["xaxis"]["range"] = [0.9 * min(lightest / 2, own) if sizing else 0, 1.05 * right]
    layout["yaxis"]["range"] = [0, max(_HIGHEST, 2 * least, 1.1 * (ratio or 0))]
    layout |= {"hovermode": "closest", "hoverlabel": {"font": {"size": 11}, "align": "left"}}
    lines = [say("Click a section to adopt it.", how)] * bool(ring) if sizing else [say("No section passes.", how)]
    if left := len(sizing._tried) - len(rated) + sum(it.status == "incomplete" for it in rated):
        lines.append(say(Text("Skipped or with no ratio: {count}", count=left), how))
    corner = {"xref": "paper", "yref": "paper", "x": 1, "y": 1, "xanchor": "right", "yanchor": "top"}
    remark = {"text": "<br>".join(map(_for_plotly, lines)), "align": "right", "showarrow": False, **corner}
    if reason := next(sizing._reasons(), None):
        remark["hovertext"] = "<br>".join(map(_for_plotly, wrap(say(reason, how), 50)))
    layout["annotations"] = [remark | {"font": {"size": 11}}] if lines else []
    if sizing and sizing[0].ratio is not None:
        arrow = {"x": lightest, "y": sizing[0].ratio, "ax": -38, "ay": 30, "arrowwidth": 1, "standoff": 4}
        paint = {"arrowcolor": LIGHT[_LOOKS[_look(sizing[0])][1]], "font": {"size": 11}}
        layout["annotations"].append({"text": f"<b>{_for_plotly(sizing[0].name)}</b>", **arrow, **paint})
