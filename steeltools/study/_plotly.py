"""Maps and tornado charts as plotly figures."""

from collections.abc import Iterable
from itertools import cycle
from typing import TYPE_CHECKING, Any

from steeltools._style import Style, number_text
from steeltools._text import Text, say
from steeltools.calc._sheets.symbols import symbol_html
from steeltools.calc.figures import Axis, Chart, Mark
from steeltools.study._map import Plane
from steeltools.study._svg import _REGIONS, _SIDES
from steeltools.units._kinds import kind_of
from steeltools.views._markup import prose
from steeltools.views._palette import LIGHT
from steeltools.views._pictures import Outline, RegionMap, Tornado
from steeltools.views._plot import _for_plotly, chart_data, convert
from steeltools.views._plotly import as_figure, chart_figure

if TYPE_CHECKING:
    from plotly.graph_objects import Figure

_CLEAR = "rgba(0,0,0,0)"
_HIGHEST = 3.0  # The ratio at which a surface is cut off. Near an instability it has no bound.


def _size(axis: Axis, how: Style) -> float:
    return kind_of(axis.kind).unit(how.units).size


def _tint(colour: str, opacity: float) -> str:
    return "rgba({},{},{},{})".format(*bytes.fromhex(LIGHT[colour][1:]), opacity)


class MapFigures:
    """A map from above, and as a surface."""

    def __init__(self, plane: Plane, picture: RegionMap, how: Style, scope: str) -> None:
        self.plane, self.picture, self.how, self.scope = plane, picture, how, scope
        self.across, self.up, self.level = (_size(axis, how) for axis in (picture.x, picture.y, picture.z))
        self.z_title = convert(Chart("", picture.z, picture.z, []), how, scope, _for_plotly).x_title

    def _words(self, message: str | Text) -> str:
        return prose(say(message, self.how, self.scope), _for_plotly)

    def _base(self) -> dict[str, Any]:
        """The axes, and the user's own point."""
        picture = self.picture
        return chart_data(Chart(picture.title, picture.x, picture.y, picture.points), self.how, self.scope)

    def _rows(self, values: Iterable[Any]) -> list[list[Any]]:
        flat, width = list(values), len(self.plane.xs)
        return [flat[at : at + width] for at in range(0, len(flat), width)]

    def _grid(self) -> dict[str, Any]:
        """The value at each node. Pointing at one tells what governs there, and whether it fails."""
        plane, fails = self.plane, f"<br>{self._words('Fails')}"
        names = [self._words(region.label) for region in self.picture.regions]
        texts = (names[region] + fails * bad for region, bad in zip(plane.governing, plane.fails, strict=True))
        return {
            "name": self.z_title,
            "x": [x / self.across for x in plane.xs],
            "y": [y / self.up for y in plane.ys],
            "z": self._rows(None if it is None else it / self.level for it in plane.heights),
            "text": self._rows(texts),
            "hovertemplate": f"%{{x:.4~r}}; %{{y:.4~r}}<br>{self.z_title} %{{z:.4~r}}<br>%{{text}}<extra></extra>",
            "showscale": False,
        }

    def _path(self, name: str, outlines: Iterable[Outline], closed: bool = False, **look: Any) -> dict[str, Any]:
        points = [point for it in outlines for point in (*it, *it[:closed], None)]
        x, y = ([point and point[at] / size for point in points] for at, size in enumerate((self.across, self.up)))
        filled = {"fill": "toself", "line": {"width": 0}} if closed else {}
        return {"type": "scatter", "mode": "lines", "name": name, "x": x, "y": y, "hoverinfo": "skip"} | filled | look

    def flat(self) -> "Figure":
        """The regions, the failing area, the contours and the limit."""
        picture, plot = self.picture, self._base()
        data = [self._grid() | {"type": "heatmap", "colorscale": [[0, _CLEAR], [1, _CLEAR]]}]
        tints = cycle((colour, opacity) for opacity in (0.22, 0.5, 0.08) for colour in _REGIONS)
        for region in picture.regions:
            paint = _tint(region.colour, 0.35) if region.colour else _tint(*next(tints))
            data.append(self._path(self._words(region.label), region.pieces, True, fillcolor=paint))
        if picture.failing:
            hatch = {"shape": "/", "fgcolor": LIGHT["tension"], "bgcolor": _CLEAR, "solidity": 0.12, "size": 7}
            data.append(self._path(self._words("Fails"), picture.failing, True, fillcolor=_CLEAR, fillpattern=hatch))
        for at, contour in enumerate(picture.contours):
            look = {"line": {"color": LIGHT["axis"], "width": 1}, "legendgroup": "contours", "showlegend": not at}
            data.append(self._path(self.z_title, contour.segments, **look))  # type: ignore[arg-type]
            x, y = sorted(segment[0] for segment in contour.segments)[len(contour.segments) // 2]
            spot = {"x": x / self.across, "y": y / self.up, "showarrow": False, "bgcolor": _tint("paper", 0.7)}
            plot["layout"]["annotations"].append({"text": number_text(contour.level / self.level, self.how), **spot})
        if picture.boundary:
            name = self._words(Text("Limit (ratio = 1)") if picture.by_ratio else Text("Limit"))
            data.append(self._path(name, picture.boundary, line={"color": LIGHT["tension"], "width": 2.6}))
        for axis in "xy":
            plot["layout"][f"{axis}axis"] |= {"range": [data[0][axis][0], data[0][axis][-1]], "showgrid": False}
        return as_figure(plot | {"data": data + plot["data"]})

    def surface(self, height: float | None) -> "Figure":
        """The value as a height, red wherever the check fails. ``height`` is that of the user's own point."""
        plot, grid = self._base(), self._grid()
        layout, scale = plot["layout"], [[0, LIGHT["metal"]], [1, LIGHT["tension"]]]
        paint = {"surfacecolor": self._rows(map(int, self.plane.fails)), "colorscale": scale, "cmin": 0, "cmax": 1}
        data = [grid | paint | {"type": "surface", "contours": {"z": {"show": True, "color": LIGHT["axis"]}}}]
        scene = {f"{axis}axis": {"title": layout.pop(f"{axis}axis")["title"]["text"]} for axis in "xy"}
        scene["zaxis"] = {"title": self.z_title}
        if self.plane.measure == "ratio":
            ends = {axis: [grid[axis][0], grid[axis][-1]] for axis in "xy"}
            look = {"colorscale": [[0, LIGHT["axis"]], [1, LIGHT["axis"]]], "opacity": 0.25, "showscale": False}
            name = {"name": self._words("Limit (ratio = 1)"), "showlegend": True, "hoverinfo": "skip"}
            data.append({"type": "surface", "z": [[1, 1], [1, 1]], **ends, **look, **name})
            known = [it for it in self.plane.heights if it is not None]
            top = max(_HIGHEST, 2 * min(known), 1.1 * (height or 0))
            scene["zaxis"] |= {"range": [0, top]} if max(known) > top else {}
        for point in plot["data"] if height is not None else ():
            own = {key: point[key] for key in ("name", "x", "y", "mode")} | {"z": [(height or 0) / self.level]}
            data.append(own | {"type": "scatter3d", "marker": {"size": 5, "color": LIGHT["outline"]}})
        view = {"camera": {"eye": {"x": -1.3, "y": -1.5, "z": 0.7}}, "aspectratio": {"x": 1, "y": 1, "z": 0.7}}
        return as_figure({"data": data, "layout": layout | {"scene": scene | view, "height": 560}})


def _tornado(picture: Tornado, how: Style, scope: str) -> "Figure":
    size, base = _size(picture.axis, how), picture.base
    now = Mark(Text("Now {value}", value=number_text(base / size, how)), x=base)
    marks = [now] if picture.limit is None else [now, Mark(Text("Limit"), x=picture.limit)]
    plot = chart_data(Chart(picture.title, picture.axis, Axis(""), [], marks), how, scope)
    rows = list(range(len(picture.bars)))
    for side, name, colour in zip(("lowered", "raised"), picture.legend, _SIDES, strict=True):
        ends = [getattr(bar, side) for bar in picture.bars]
        plot["data"].append(
            {
                "type": "bar",
                "orientation": "h",
                "name": say(name, how),
                "y": rows,
                "base": base / size,
                "x": [None if end is None else (end - base) / size for end in ends],
                "text": ["" if end is None else number_text(end / size, how) for end in ends],
                "hovertemplate": "%{text}",
                "textangle": 0,
                "marker": {"color": LIGHT[colour]},
            }
        )
    names = [f"{prose(say(bar.label, how, scope), _for_plotly)}  {symbol_html(bar.symbol)} " for bar in picture.bars]
    plot["layout"]["yaxis"] |= {"tickvals": rows, "ticktext": names, "range": [len(rows), -0.5], "zeroline": False}
    return as_figure(plot)


def picture_figure(picture: Chart | Tornado, how: Style, scope: str) -> "Figure":
    """A curve or a ranking."""
    return _tornado(picture, how, scope) if isinstance(picture, Tornado) else chart_figure(picture, how, scope)
