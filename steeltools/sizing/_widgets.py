"""Mass against ratio for a family of sections. A click adopts one."""

from collections.abc import Iterator
from functools import partial
from textwrap import wrap
from typing import Any

from steeltools import views
from steeltools._text import Text, say, show
from steeltools.calc import Result, plain
from steeltools.calc.figures import Axis, Chart, Mark, Series
from steeltools.explorer._panes import Pane, Selector
from steeltools.explorer._session import Session
from steeltools.sizing._search import sized
from steeltools.sizing._shortlist import Candidate, Sizing
from steeltools.sizing._stock import family_names, family_of, of_families, section_inputs
from steeltools.units import MassPerLength
from steeltools.views._palette import LIGHT
from steeltools.views._plot import _for_plotly

# Shape as well as colour tells them apart.
_LOOKS = {
    "pass": (Text("OK"), "green", "circle"),
    "conditional": (Text("OK with conditions"), "weld", "circle"),
    "fail": (Text("NOT OK"), "tension", "x-thin"),
    "incomplete": (Text("incomplete"), "weld", "diamond-open"),
}
_HIGHEST = 2.0  # The ratio at the top of the plot.
_REACH = 2.5  # Masses are shown up to this many times that of the lightest section that passes.


def _look(candidate: Candidate) -> str:
    return "conditional" if candidate.status == "pass" and candidate.conditions else candidate.status


class SizingSource:
    """Every section of a family under the present inputs."""

    def __init__(self, session: Session) -> None:
        self.session = session
        self.name = next(iter(section_inputs(session.check)), "")
        self.families = family_names(session.check.inputs[self.name].spec.cls) if self.name else ()
        self._section: Any = None
        self._family = next(iter(self.families), "")
        self._kept: tuple[Any, Sizing] | None = None

    def panes(self, result: Result) -> Iterator[Pane]:
        if not (self.families and result.limit_states and (section := result.inputs[self.name])):
            return
        if section is not self._section:
            self._section, self._family = section, family_of(section) or self._family
        how, options = self.session.how, [(name, name) for name in self.families]
        family = Selector(say("family", how), options, self._family, partial(setattr, self, "_family"))
        yield Pane("sizing", say("Sizing", how), partial(self._plot, result), [family], pick=self._adopt)

    def _adopt(self, name: str) -> None:
        if self._kept and any(it.name == name for it in self._kept[1]._tried):
            self.session.enter(self.name, name)

    def _sizing(self, result: Result) -> Sizing:
        """Adopting a section only moves the ring, so the others are kept."""
        how, check = self.session.how, self.session.check
        key = (
            self._family,
            how,
            set(result._given),
            [plain(value) for name, value in result.inputs.items() if name != self.name],
        )
        if self._kept is None or self._kept[0] != key:
            stock = of_families(check.inputs[self.name], self._family)
            self._kept = key, sized(check, result._given, self.name, stock, how)
        return self._kept[1]

    def _plot(self, result: Result) -> dict[str, Any] | Text:
        sizing, how = self._sizing(result), self.session.how
        rated = [it for it in sizing._tried if it.ratio is not None]
        if not rated:
            return Text("{finding} {reason}", finding=sizing._finding(), reason=next(sizing._reasons(), ""))
        # Where points overlap, the last takes the click, and that should be the lightest.
        groups = [[it for it in reversed(rated) if _look(it) == look] for look in _LOOKS]
        series = [
            Series(name, [it._item.mass for it in group], [it.ratio for it in group], "points")
            for (name, _, _), group in zip(_LOOKS.values(), groups, strict=True)
        ]
        mass = plain(self._section).mass
        series.append(Series("", [mass], [result.ratio], "current"))
        chart = Chart("", Axis(Text("Mass"), MassPerLength), Axis(Text("Ratio")), series, [Mark("", y=1)])
        plot = views.chart_data(chart, how, dark=self.session.dark)
        *traces, current = plot["data"]
        ink = plot["layout"]["font"]["color"]
        for trace, group, (_, colour, symbol) in zip(traces, groups, _LOOKS.values(), strict=True):
            paint = {"color": LIGHT[colour], "symbol": symbol, "size": 6, "line": {"color": LIGHT[colour], "width": 1}}
            trace |= {
                "marker": paint,
                "customdata": [it.name for it in group],
                "hovertemplate": "%{text}<extra></extra>",
            }
            trace["text"] = [self._hint(it) for it in group]
        del current["hovertemplate"]
        current |= {
            "hoverinfo": "skip",
            "marker": {"symbol": "circle-open", "size": 14, "color": ink, "line": {"width": 2}},
        }
        self._frame(plot, sizing, rated, result)
        return plot

    def _hint(self, candidate: Candidate) -> str:
        how = self.session.how
        verdict = f"{say('Ratio', how)} {show(candidate.ratio, how)} · {say(_LOOKS[_look(candidate)][0], how)}"
        lines = f"{candidate.name} · {show(candidate.mass, how)}", verdict, candidate.reason or candidate.governing
        return "<br>".join(map(_for_plotly, lines))

    def _frame(self, plot: dict[str, Any], sizing: Sizing, rated: list[Candidate], result: Result) -> None:
        """Close in on the sections worth choosing, name the lightest, and say what is not shown."""
        how, layout = self.session.how, plot["layout"]
        masses = [mass for trace in plot["data"] for mass in trace["x"]]
        lightest = min(x for trace in plot["data"][:2] for x in trace["x"]) if sizing else max(masses)
        right = max(min(_REACH * lightest, max(masses)), masses[-1])
        least = min(it.ratio or 0 for it in rated)
        layout["xaxis"]["range"] = [0.9 * min(lightest / 2, masses[-1]) if sizing else 0, 1.05 * right]
        layout["yaxis"]["range"] = [0, max(_HIGHEST, 2 * least, 1.1 * (result.ratio or 0))]
        layout |= {"hovermode": "closest", "hoverlabel": {"font": {"size": 11}, "align": "left"}}
        lines = [say("Click a section to adopt it.", how) if sizing else say("No section passes.", how)]
        if left := len(sizing._tried) - len(rated) + sum(it.status == "incomplete" for it in rated):
            lines.append(say(Text("Skipped or with no ratio: {count}", count=left), how))
        corner = {"xref": "paper", "yref": "paper", "x": 1, "y": 1, "xanchor": "right", "yanchor": "top"}
        remark = {"text": "<br>".join(map(_for_plotly, lines)), "align": "right", "showarrow": False, **corner}
        if reason := next(sizing._reasons(), None):
            remark["hovertext"] = "<br>".join(map(_for_plotly, wrap(say(reason, how), 50)))
        layout["annotations"] = [remark | {"font": {"size": 11}}]
        if sizing and sizing[0].ratio is not None:
            arrow = {"x": lightest, "y": sizing[0].ratio, "ax": -38, "ay": 30, "arrowwidth": 1, "standoff": 4}
            paint = {"arrowcolor": LIGHT["green"], "font": {"size": 11}}
            layout["annotations"].append({"text": f"<b>{_for_plotly(sizing[0].name)}</b>", **arrow, **paint})
