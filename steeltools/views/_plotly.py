"""Charts as plotly figures. plotly is imported by the first call."""

from textwrap import wrap
from typing import TYPE_CHECKING, Any

from steeltools._style import Style
from steeltools.calc.figures import Chart
from steeltools.views._plot import chart_data

if TYPE_CHECKING:
    from plotly.graph_objects import Figure

_LETTERS = 100  # Of a band's label, across the whole plot.


def as_figure(plot: dict[str, Any]) -> "Figure":
    """Plotly's data and layout as a figure that stands alone: on white, with its title above and its legend below."""
    from plotly.graph_objects import Figure

    layout = {key: value for key, value in plot["layout"].items() if not key.endswith("bgcolor")}
    layout["title"] = {"text": layout.pop("meta")["title"], "font": {"size": 15}}
    layout["legend"] = {"orientation": "h", "x": 0, "y": -0.16, "yanchor": "top"}
    layout["margin"] = {"l": 60, "r": 20, "t": 56, "b": 50}
    return Figure(plot["data"], {**layout, "template": "plotly_white"})


def chart_figure(chart: Chart, how: Style, scope: str = "") -> "Figure":
    """An x-y chart. A band's label wraps to the band, or stands upright in a narrow one."""
    plot = chart_data(chart, how, scope)
    layout = plot["layout"]
    # What the explorer leaves out of its legend goes behind the rest here, and is named.
    plot["data"] = [
        it | {"showlegend": bool(it["name"])} for it in sorted(plot["data"], key=lambda it: it["showlegend"])
    ]
    bands = {(it["x0"] + it["x1"]) / 2: it["x1"] - it["x0"] for it in layout["shapes"] if it["type"] == "rect"}
    xs = [x for trace in plot["data"] for x in trace["x"] if x is not None]
    if bands and xs and min(xs) < max(xs):
        layout["xaxis"]["range"] = [min(xs), max(xs)]
        for note in layout["annotations"]:
            if note["xref"] == "x" and note["yanchor"] == "top" and note["x"] in bands:
                room = int(_LETTERS * bands[note["x"]] / (max(xs) - min(xs)))
                lines = wrap(note["text"], max(room, 1), break_long_words=False, break_on_hyphens=False)
                level = len(lines) < 3 and all(len(line) <= room for line in lines)
                note |= {"text": "<br>".join(lines)} if level else {"textangle": -90, "y": 0, "yanchor": "bottom"}
    return as_figure(plot)
