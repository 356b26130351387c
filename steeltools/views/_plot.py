"""A chart in display units and in the user's language. SVG and plotly both draw from this."""

from dataclasses import dataclass
from html import escape
from itertools import cycle
from math import isfinite
from typing import Any, NamedTuple

from steeltools._style import Style
from steeltools._text import Text, say
from steeltools.calc._sheets.symbols import symbol_html
from steeltools.calc.figures import Axis, Chart
from steeltools.units._kinds import kind_of
from steeltools.views._markup import literal, prose
from steeltools.views._palette import BANDS, CURVES, DARK, LIGHT
from steeltools.views._pictures import Backdrop, Capped, Tinted


class Curve(NamedTuple):
    """A series. Here and below, a name is markup and a colour is a key of the palette."""

    name: str
    x: list[float | None]
    y: list[float | None]
    look: str
    colour: str
    behind: bool = False

    @property
    def width(self) -> float:
        """Of its line, in pixels."""
        return 1.4 if self.look == "dashed" or self.behind else 2.4


class Guide(NamedTuple):
    """A line across the chart, at a value of the axis "x" or "y"."""

    name: str
    axis: str
    value: float


class Shade(NamedTuple):
    """A band."""

    name: str
    start: float
    end: float
    colour: str


@dataclass(frozen=True)
class Plot:
    """A chart, ready to draw."""

    title: str
    x_title: str
    y_title: str
    x_unit: str
    y_unit: str
    curves: list[Curve]
    guides: list[Guide]
    shades: list[Shade]
    cap: float | None = None
    log: bool = False


def _for_plotly(text: str) -> str:
    """Plotly reads few entities, and hands text between dollar signs to MathJax."""
    return escape(text, quote=False).replace("$", "&#36;")


def convert(chart: Chart, how: Style, scope: str = "", quote: Any = literal) -> Plot:
    """Translate a chart and put its numbers in display units. A value that is not finite becomes a gap."""
    x_unit, y_unit = (kind_of(axis.kind).unit(how.units) for axis in (chart.x, chart.y))

    def words(message: str | Text) -> str:
        return prose(say(message, how, scope), quote)

    def title(axis: Axis, unit: str) -> str:
        label = axis.label
        name = words(label) if isinstance(label, Text) else symbol_html(label) if label.isidentifier() else None
        return (prose(str(label), quote) if name is None else name) + (f" ({quote(unit)})" if unit else "")

    def scaled(values: Any, size: float) -> list[float | None]:
        return [None if value is None or not isfinite(value) else float(value) / size for value in values]

    curves: list[Curve] = []
    for series in chart.series:
        count = sum(curve.colour not in ("tension", "axis") for curve in curves)
        colour = "tension" if series.look == "current" else CURVES[count % len(CURVES)]
        if isinstance(series, Backdrop) and series.ghost:
            colour = "axis"
        x, y = scaled(series.x, x_unit.size), scaled(series.y, y_unit.size)
        curves.append(Curve(words(series.name), x, y, series.look, colour, isinstance(series, Backdrop)))
    guides = [
        Guide(words(mark.label), axis, value / unit.size)
        for mark in chart.marks
        for axis, value, unit in (("x", mark.x, x_unit), ("y", mark.y, y_unit))
        if value is not None and isfinite(value)
    ]
    order = list(dict.fromkeys(words(band.label) for band in chart.bands if not isinstance(band, Tinted)))
    # A limit state's band takes the colour of its curve, and no other band takes the colour of such a curve.
    tints = {curve.name: curve.colour for curve in curves if curve.name in order}
    spare = [colour for colour in BANDS if colour not in tints.values()] or BANDS
    tints |= dict(zip([name for name in order if name not in tints], cycle(spare)))
    shades = []
    for band in chart.bands:
        name = words(band.label)
        colour = band.colour if isinstance(band, Tinted) else tints[name]
        shades.append(Shade(name, band.start / x_unit.size, band.end / x_unit.size, colour))
    cap = chart.y.cap / y_unit.size if isinstance(chart.y, Capped) else None
    titles = words(chart.title), title(chart.x, x_unit.text), title(chart.y, y_unit.text)
    return Plot(*titles, x_unit.text, y_unit.text, curves, guides, shades, cap, chart.x.log)


def _trace(curve: Curve, plot: Plot, colours: dict[str, str]) -> dict[str, Any]:
    colour = colours[curve.colour]
    found: dict[str, Any] = {"type": "scatter", "name": curve.name, "x": curve.x, "y": curve.y}
    found["showlegend"] = bool(curve.name) and not curve.behind
    found["hovertemplate"] = f"%{{x:.4~r}} {plot.x_unit}<br>%{{y:.4~r}} {plot.y_unit}<extra>%{{fullData.name}}</extra>"
    if curve.look in ("points", "current"):
        marker = {"color": colour, "size": 12 if curve.look == "current" else 7}
        return found | {"mode": "markers", "cliponaxis": curve.behind, "marker": marker}
    dashed = curve.look == "dashed"
    found |= {"mode": "lines", "line": {"color": colour, "width": curve.width}}
    found["line"]["dash"] = "dash" if dashed else "solid"
    if curve.look == "area":
        red, green, blue = bytes.fromhex(colour[1:])
        found |= {"fill": "tozeroy", "fillcolor": f"rgba({red},{green},{blue},0.14)"}
    return found


def chart_data(chart: Chart, style: Style, scope: str = "", dark: bool = False) -> dict[str, Any]:
    """A chart as plotly's ``{"data": [...], "layout": {...}}``, in plain values. ``scope`` is a standard's key."""
    plot, colours = convert(chart, style, scope, _for_plotly), DARK if dark else LIGHT
    shapes: list[dict[str, Any]] = []
    notes: list[dict[str, Any]] = []
    for name, start, end, colour in plot.shades:
        place = {"xref": "x", "yref": "paper", "x0": start, "x1": end, "y0": 0, "y1": 1}
        paint = {"fillcolor": colours[colour], "opacity": 0.1, "line": {"width": 0}}
        shapes.append({"type": "rect", "layer": "below", **place, **paint})
        spot = {"xref": "x", "yref": "paper", "x": (start + end) / 2, "y": 1, "yanchor": "top"}
        notes.append({"text": name, "showarrow": False, "font": {"color": colours[colour], "size": 11}, **spot})
    for name, axis, value in plot.guides:
        other, ink = ("y", colours["axis"]) if axis == "x" else ("x", colours["tension"])
        refs = {f"{axis}ref": axis, f"{other}ref": "paper"}
        ends = {f"{axis}0": value, f"{axis}1": value, f"{other}0": 0, f"{other}1": 1}
        shapes.append({"type": "line", "line": {"color": ink, "width": 1.2, "dash": "dash"}, **refs, **ends})
        spot = {axis: value, other: int(axis == "y"), "xanchor": "left" if axis == "x" else "right"}
        notes.append({"text": name, "showarrow": False, "font": {"color": ink}, "yanchor": "bottom", **refs, **spot})

    def scale(title: str) -> dict[str, Any]:
        lines = {"gridcolor": colours["grid"], "linecolor": colours["axis"], "zerolinecolor": colours["axis"]}
        return {"title": {"text": title, "standoff": 6}, "automargin": True, "exponentformat": "power", **lines}

    layout = {
        "xaxis": scale(plot.x_title) | ({"type": "log", "dtick": 1} if plot.log else {}),
        "yaxis": scale(plot.y_title) | ({"range": [0, plot.cap]} if plot.cap else {"rangemode": "tozero"}),
        "shapes": shapes,
        "annotations": [note for note in notes if note["text"]],
        "font": {"color": colours["outline"], "size": 12},
        "legend": {"orientation": "h", "x": 0, "y": 1, "yanchor": "bottom"},
        "margin": {"l": 50, "r": 12, "t": 28, "b": 40},
        "paper_bgcolor": "rgba(0,0,0,0)",
        "plot_bgcolor": "rgba(0,0,0,0)",
        "separators": ", " if style.decimal_comma else ". ",
        "meta": {"title": plot.title},
    }
    return {"data": [_trace(curve, plot, colours) for curve in plot.curves], "layout": layout}
