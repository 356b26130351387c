"""A chart as SVG."""

from collections.abc import Iterator
from itertools import groupby, pairwise
from math import ceil, floor, log10

from steeltools._style import Style, number_text
from steeltools._text import say
from steeltools.calc.figures import Chart, Point
from steeltools.views import _svg as svg
from steeltools.views._plot import Curve, Plot, convert
from steeltools.views._svg import Box

_LEGEND_LINE = 17
# Limit states often coincide, and each must show through those drawn after it.
_DASHES = {"violet": "9 5", "teal": "2 4", "bolt": "12 4 2 4"}


def ticks(low: float, high: float, count: int) -> list[float]:
    """About ``count`` round values, from at or below ``low`` to at or above ``high``."""
    if high - low <= 1e-9 * max(abs(low), abs(high)):
        low, high = (min(low, 0), max(high, 0)) if low else (0, 1)
    rough = (high - low) / count
    decade = 10.0 ** floor(log10(rough))
    step = next(factor * decade for factor in (1, 2, 2.5, 5, 10) if factor * decade >= rough * (1 - 1e-9))
    return [index * step for index in range(floor(low / step + 1e-9), ceil(high / step - 1e-9) + 1)]


def log_ticks(low: float, high: float) -> list[float]:
    """The powers of ten between two positive values, and three times each."""
    decades = range(floor(log10(low)), ceil(log10(high)) + 1)
    return _within([factor * 10.0**power for power in decades for factor in (1, 3)], low, high)


def _within(values: list[float], low: float, high: float) -> list[float]:
    margin = (high - low) * 1e-9
    return [value for value in values if low - margin <= value <= high + margin]


def _values(plot: Plot, axis: str) -> list[float]:
    found = [value for curve in plot.curves for value in getattr(curve, axis) if value is not None]
    return found + [guide.value for guide in plot.guides if guide.axis == axis] or [0.0]


def _sample(curve: Curve, points: list[Point], bold: bool = False) -> str:
    """A run of points in a curve's own look."""
    if curve.look == "current":
        return "".join(svg.disc(x, y, 5.5, curve.colour, "paper") for x, y in points)
    if curve.look == "points" or len(points) == 1:
        return "".join(svg.disc(x, y, 3, curve.colour) for x, y in points)
    dashes = _DASHES.get(curve.colour, "") if curve.behind else "6 4" * (curve.look == "dashed")
    line = svg.stroke(svg.trace(points), curve.colour, 7 if bold else curve.width, dashes)
    return line.replace("/>", ' stroke-opacity="0.4"/>') if bold else line


def _under(run: list[Point], top: float) -> list[list[Point]]:
    """The parts of a line that are inside the axes, each cut where it crosses their top."""
    parts = [[run[0]] if run[0][1] >= top else []]
    for (x_0, y_0), (x_1, y_1) in pairwise(run):
        if (y_0 >= top) != (y_1 >= top):
            parts[-1].append((x_0 + (x_1 - x_0) * (top - y_0) / (y_1 - y_0), top))
        if y_1 >= top:
            parts[-1].append((x_1, y_1))
        elif parts[-1]:
            parts.append([])
    return [part for part in parts if part]


class _Frame:
    """The axes of one plot. They fit its curves, or else end at two given ``corners``."""

    def __init__(
        self, plot: Plot, how: Style, width: float, height: float, corners: tuple[Point, Point] | None = None
    ) -> None:
        self.plot, self.how, self.width = plot, how, width
        xs, ys = _values(plot, "x"), [0.0, *_values(plot, "y")]
        self.low, self.high = (corners[0][0], corners[1][0]) if corners else (min(xs), max(xs))
        x_ticks = ticks(self.low, self.high, max(int(width / 70), 2))
        marked = any(curve.look in ("points", "current", "area") for curve in plot.curves)
        if not (corners or plot.log) and ((marked and not plot.shades) or len(set(xs)) == 1):
            # A round end is worth a little empty room, but not much.
            slack = (x_ticks[1] - x_ticks[0]) * (0.3 if len(set(xs)) > 1 else 1e9)
            self.low, self.high = max(x_ticks[0], self.low - slack), min(x_ticks[-1], self.high + slack)
        self.x_ticks = log_ticks(self.low, self.high) if plot.log else _within(x_ticks, self.low, self.high)
        least, most = min(ys), plot.cap or max(ys) * (1.1 if plot.shades else 1.03)
        least, most = (corners[0][1], corners[1][1]) if corners else (least, most)
        y_ticks = ticks(least, most, max(int(height / 48), 2))
        self.least, self.most = least if corners else y_ticks[0], most if corners or plot.cap else y_ticks[-1]
        self.y_ticks = _within(y_ticks, self.least, self.most)
        # An envelope is drawn broad, so that it still shows under the limit state that governs.
        self.envelope = plot.curves[0] if any(it.behind and it.colour != "axis" for it in plot.curves) else None
        left = 30 + max(svg.text_width(self.number(tick)) for tick in self.y_ticks)
        self.box = Box(left, 10, width - 18, height - 40)
        self.bottom, self._next = height, width
        self.taken: list[Box] = []

    def number(self, value: float) -> str:
        return number_text(float(value), self.how, 7).replace("-", "−")

    def x(self, value: float) -> float:
        at, low, high = (log10(it) if self.plot.log else it for it in (value, self.low, self.high))
        return self.box.left + (at - low) / (high - low) * (self.box.right - self.box.left)

    def y(self, value: float) -> float:
        share = (value - self.least) / (self.most - self.least)
        return self.box.bottom - share * (self.box.bottom - self.box.top)

    def axes(self) -> Iterator[str]:
        left, top, right, bottom = self.box
        grid = "".join(svg.trace([(self.x(tick), top), (self.x(tick), bottom)]) for tick in self.x_ticks)
        grid += "".join(svg.trace([(left, self.y(tick)), (right, self.y(tick))]) for tick in self.y_ticks)
        yield svg.stroke(grid, "grid", 0.8)
        zero = min(max(self.y(0), top), bottom)
        yield svg.stroke(svg.trace([(left, top), (left, bottom)]) + svg.trace([(left, zero), (right, zero)]), "axis")
        yield from (svg.text(self.x(tick), bottom + 12, self.number(tick), colour="axis") for tick in self.x_ticks)
        yield from (svg.text(left - 6, self.y(tick), self.number(tick), "end", "axis") for tick in self.y_ticks)
        yield svg.text((left + right) / 2, bottom + 30, self.plot.x_title)
        yield svg.text(9, (top + bottom) / 2, self.plot.y_title, upright=True)

    def label(self, words: str, colour: str, places: list[tuple[float, float, str]]) -> str:
        """Text in the place that is most inside the axes and least on top of other text."""

        def crowding(place: tuple[float, float, str]) -> int:
            box = svg.text_box(*place[:2], words, place[2])
            return round(sum(map(box.overlap, self.taken)) + box.overlap(box) - box.overlap(self.box))

        x, y, anchor = min(places, key=crowding)
        self.taken.append(svg.text_box(x, y, words, anchor))
        return svg.text(x, y, words, anchor, colour, halo=True) if words else ""

    def shades(self) -> Iterator[str]:
        _, top, _, bottom = self.box
        for name, start, end, colour in self.plot.shades:
            left, right = self.x(max(start, self.low)), self.x(min(end, self.high))
            if left < right:
                corners = [(left, top), (right, top), (right, bottom), (left, bottom)]
                yield svg.area(svg.trace(corners, True), colour, opacity=0.1)
                spots = (((left + right) / 2, "middle"), (left + 2, "start"), (right - 2, "end"))
                yield self.label(name, colour, [(x, top + drop, at) for drop in (10, 25, 40) for x, at in spots])

    def guides(self) -> Iterator[str]:
        left, top, right, bottom = self.box
        for name, axis, value in self.plot.guides:
            if axis == "x":
                x, colour = self.x(value), "axis"
                ends = [(x, top), (x, bottom)]
                places = [(x + dx, bottom - up, at) for up in (10, 25, 40) for dx, at in ((4, "start"), (-4, "end"))]
            else:
                y, colour = self.y(value), "tension"
                ends = [(left, y), (right, y)]
                places = [(x, y + dy, at) for x, at in ((right - 4, "end"), (left + 5, "start")) for dy in (-9, 10)]
            yield svg.stroke(svg.trace(ends), colour, 1.1, "5 4")
            yield self.label(name, colour, places)

    def curves(self) -> Iterator[str]:
        for curve in sorted(self.plot.curves, key=lambda curve: curve.look == "current"):
            pairs = zip(curve.x, curve.y, strict=False)
            spots = [None if x is None or y is None else (self.x(x), self.y(y)) for x, y in pairs]
            runs = [run for _, group in groupby(spots, bool) if (run := list(filter(None, group)))]
            for run in [part for whole in runs for part in _under(whole, self.box.top)] if self.plot.cap else runs:
                if curve.look == "area":
                    outline = [(run[0][0], self.y(0)), *run, (run[-1][0], self.y(0))]
                    yield svg.area(svg.trace(outline, True), curve.colour, opacity=0.14)
                yield _sample(curve, run, curve is self.envelope)

    def entry(self, name: str) -> Point:
        """Make room for an entry of the legend, under the axes, and give the left end of its sample."""
        room = 42 + svg.text_width(name)
        if self._next + room - 14 > self.width:
            self._next, self.bottom = self.box.left, self.bottom + _LEGEND_LINE
            self.width = max(self.width, self._next + room - 14)
        self._next += room
        return self._next - room, self.bottom - 7

    def legend(self) -> Iterator[str]:
        """Entries under the axes, on as many lines as they need."""
        for curve in self.plot.curves:
            if curve.name:
                x, y = self.entry(curve.name)
                points = [(x + 12, y)] if curve.look in ("points", "current") else [(x, y), (x + 20, y)]
                yield _sample(curve, points, curve is self.envelope)
                yield svg.text(x + 25, y, curve.name, "start")


def chart_svg(chart: Chart, how: Style, scope: str, width: float, height: float) -> str:
    """A chart of ``width`` by ``height`` pixels, with its legend below that."""
    frame = _Frame(convert(chart, how, scope), how, width, height)
    elements = [*frame.axes(), *frame.shades(), *frame.guides(), *frame.curves(), *frame.legend()]
    return svg.document(say(chart.title, how, scope), Box(0, 0, frame.width, frame.bottom + 3), elements)
