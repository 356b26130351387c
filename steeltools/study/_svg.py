"""Maps and tornado charts as SVG."""

from collections.abc import Iterable, Iterator
from itertools import cycle
from zlib import crc32

from steeltools._style import Style, number_text
from steeltools._text import Text, say
from steeltools.calc._sheets.symbols import symbol_html
from steeltools.calc.figures import Chart, Point
from steeltools.units._kinds import kind_of
from steeltools.views import _svg as svg
from steeltools.views._chart import _Frame, _within, ticks
from steeltools.views._markup import prose
from steeltools.views._pictures import Outline, RegionMap, Tornado
from steeltools.views._plot import convert
from steeltools.views._svg import Box

_REGIONS = ("accent", "weld", "violet", "green")
_SIDES = ("accent", "weld")
_MOST_BARS = 12


def map_svg(figure: RegionMap, how: Style, scope: str, width: float, height: float) -> str:
    """A map of ``width`` by ``height`` pixels, with its legend below that."""
    across, up, level_size = (kind_of(axis.kind).unit(how.units).size for axis in (figure.x, figure.y, figure.z))
    (left, bottom), (right, top) = figure.corners
    plot = convert(Chart(figure.title, figure.x, figure.y, figure.points), how, scope)
    frame = _Frame(plot, how, width, height, ((left / across, bottom / up), (right / across, top / up)))
    box = frame.box
    x_scale, y_scale = (box.right - box.left) / (right - left), (box.top - box.bottom) / (top - bottom)

    def placed(outline: Outline) -> list[Point]:
        return [(box.left + (x - left) * x_scale, box.bottom + (y - bottom) * y_scale) for x, y in outline]

    def path(outlines: Iterable[Outline], closed: bool = False) -> str:
        return "".join(svg.trace(placed(outline), closed) for outline in outlines)

    def caption(words: str, colour: str, segments: list[Outline]) -> str:
        spots = sorted(placed(segment[0] for segment in segments))  # type: ignore[arg-type]
        picks = [spots[len(spots) * tenth // 10] for tenth in (5, 3, 7, 2, 8)]
        return frame.label(words, colour, [(x, y, "middle") for x, y in picks])

    def swatch(words: str, paint: str) -> str:
        x, y = frame.entry(words)
        square = svg.trace([(x + 2, y - 6), (x + 20, y - 6), (x + 20, y + 6), (x + 2, y + 6)], True)
        return paint.replace("SHAPE", square) + svg.text(x + 25, y, words, "start")

    def line(words: str, colour: str, weight: float) -> str:
        x, y = frame.entry(words)
        return svg.stroke(svg.trace([(x, y), (x + 20, y)]), colour, weight) + svg.text(x + 25, y, words, "start")

    elements = list(frame.axes())
    tints = cycle((colour, opacity) for opacity in (0.22, 0.5, 0.08) for colour in _REGIONS)
    for region in figure.regions if len(figure.regions) > 1 or figure.regions[0].label != Text("Result") else ():
        colour, opacity = (region.colour, 0.35) if region.colour else next(tints)
        paint = svg.area("SHAPE", colour, opacity=opacity)
        elements += (
            paint.replace("SHAPE", path(region.pieces, True)),
            swatch(prose(say(region.label, how, scope)), paint),
        )
    if failing := path(figure.failing, True):
        name = f"st-hatch-{crc32(failing.encode()):x}"
        lines = svg.stroke("M3.5 0V7", "tension", 0.7)
        tile = 'width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"'
        paint = f'<path d="SHAPE" fill="url(#{name})" fill-opacity="0.6"/>'
        elements += f'<pattern id="{name}" {tile}>{lines}</pattern>', paint.replace("SHAPE", failing)
        elements.append(swatch(prose(say("Fails", how)), paint))
    elements += (svg.stroke(path(contour.segments), "axis", 0.9) for contour in figure.contours)
    if figure.boundary:
        elements.append(svg.stroke(path(figure.boundary), "tension", 2.6).replace("/>", ' stroke-linecap="round"/>'))
        elements.append(
            line(prose(say(Text("Limit (ratio = 1)") if figure.by_ratio else Text("Limit"), how)), "tension", 2.6)
        )
    for series in figure.points:
        ((x, y),) = placed([(series.x[0], series.y[0] or 0)])
        frame.taken.append(Box(x - 8, y - 8, x + 8, y + 8))
    elements += (caption(frame.number(it.level / level_size), "outline", [*it.segments]) for it in figure.contours)
    if figure.contours:
        elements.append(line(convert(Chart("", figure.z, figure.z, []), how, scope).x_title, "axis", 0.9))
    elements += *frame.curves(), *frame.legend()
    return svg.document(say(figure.title, how, scope), Box(0, 0, frame.width, frame.bottom + 3), elements)


def _cut(words: str, room: float) -> str:
    while len(words) > 2 and svg.text_width(prose(words)) > room:
        words = words[:-2].rstrip() + "…"
    return prose(words)


class _Bars:
    """The layout of a tornado chart. A bar that would dwarf the rest is cut at the edge; its number stays true."""

    def __init__(self, figure: Tornado, how: Style, scope: str, width: float, height: float) -> None:
        self.figure, self.how, self.scope, self.bars = figure, how, scope, figure.bars[:_MOST_BARS]
        self.size = kind_of(figure.axis.kind).unit(how.units).size
        base = figure.base
        ends = [end for bar in self.bars for end in (bar.lowered, bar.raised) if end is not None]
        reach = max((abs(end - base) for end in ends), default=0) or abs(base) / 10 or 1
        reach = min(reach, abs(base) or reach)
        self.limit = figure.limit if figure.limit is not None and abs(figure.limit - base) <= 2.5 * reach else None
        self.reach = base - reach, base + reach
        low, high = min(base - reach, self.limit or base), max(base + reach, self.limit or base)
        self.row = min(34, (height - 70) / max(len(self.bars), 1))
        self.symbols = 10 + max((svg.text_width(symbol_html(bar.symbol)) for bar in self.bars), default=0)
        labels = [svg.text_width(prose(say(bar.label, how, scope))) for bar in self.bars]
        left = min(self.symbols + max(labels, default=0) + 10, 0.44 * width)
        self.box = Box(left, 22, width - 8, 22 + self.row * max(len(self.bars), 1))
        margin = (high - low) * 48 / (self.box.right - left - 96)
        self.low, self.high = low - margin, high + margin

    def x(self, value: float) -> float:
        return self.box.left + (value - self.low) / (self.high - self.low) * (self.box.right - self.box.left)

    def number(self, value: float, digits: int = 4) -> str:
        return number_text(value / self.size, self.how, digits).replace("-", "−")

    def axes(self) -> Iterator[str]:
        left, top, right, bottom = self.box
        low, high = self.low / self.size, self.high / self.size
        for tick in _within(ticks(low, high, 6), low, high):
            x = self.x(tick * self.size)
            yield svg.stroke(svg.trace([(x, top), (x, bottom)]), "grid", 0.8)
            yield svg.text(x, bottom + 12, self.number(tick * self.size, 7), colour="axis")
        yield svg.stroke(svg.trace([(left, bottom), (right, bottom)]), "axis")
        title = convert(Chart("", self.figure.axis, self.figure.axis, []), self.how, self.scope).x_title
        yield svg.text((left + right) / 2, bottom + 30, title)

    def guides(self) -> Iterator[str]:
        _, top, _, bottom = self.box
        x = self.x(self.figure.base)
        words = prose(say(Text("Now {value}", value=self.number(self.figure.base)), self.how))
        yield svg.stroke(svg.trace([(x, top - 3), (x, bottom)]), "outline", 1.2) + svg.text(x, top - 12, words)
        if self.limit is not None:
            at = self.x(self.limit)
            yield svg.stroke(svg.trace([(at, top - 3), (at, bottom)]), "tension", 1.1, "5 4")
            name = prose(say("Limit", self.how))
            if abs(at - x) > (svg.text_width(words) + svg.text_width(name)) / 2 + 4:
                yield svg.text(at, top - 12, name, colour="tension")

    def rows(self) -> tuple[list[str], list[str]]:
        """The bars, and the words that go over them."""
        base, shapes, words = self.figure.base, list[str](), list[str]()
        for row, bar in enumerate(self.bars):
            y, half = self.box.top + (row + 0.5) * self.row, 0.32 * self.row
            label = _cut(say(bar.label, self.how, self.scope), self.box.left - self.symbols - 4)
            words += svg.text(2, y, symbol_html(bar.symbol), "start"), svg.text(self.symbols, y, label, "start", "axis")
            ends = [(end, colour) for end, colour in zip(bar[2:], _SIDES, strict=True) if end is not None]
            ends = [(end, colour) for end, colour in ends if abs(end - base) > 1e-9 * abs(base)]
            stacked = len(ends) == 2 and (ends[0][0] > base) == (ends[1][0] > base)
            for at, (end, colour) in enumerate(ends):
                x = self.x(min(max(end, self.reach[0]), self.reach[1]))
                top, bottom = (y + (at - 1) * half, y + at * half) if stacked else (y - half, y + half)
                tip = [] if self.reach[0] - 1e-9 * abs(base) <= end <= self.reach[1] + 1e-9 * abs(base) else [6.0]
                way = 1 if end > base else -1
                point = [(x + way * length, (top + bottom) / 2) for length in tip]
                outline = [(self.x(base), top), (x, top), *point, (x, bottom), (self.x(base), bottom)]
                shapes.append(svg.area(svg.trace(outline, True), colour, opacity=0.85))
                anchor, middle = "start" if way > 0 else "end", (top + bottom) / 2
                words.append(svg.text(x + way * (4 + sum(tip)), middle, self.number(end), anchor, halo=True))
        return shapes, words


def tornado_svg(figure: Tornado, how: Style, scope: str, width: float, height: float) -> str:
    """The greatest effects, in at most ``width`` by ``height`` pixels, with the legend below that."""
    bars = _Bars(figure, how, scope, width, height)
    shapes, words = bars.rows()
    elements = [*bars.axes(), *shapes, *bars.guides(), *words]
    names = [prose(say(name, how)) for name in figure.legend]
    x, y = min(bars.box.left, width - sum(38 + svg.text_width(name) for name in names)), bars.box.bottom + 52
    for name, colour in zip(names, _SIDES, strict=True):
        square = svg.trace([(x, y - 6), (x + 18, y - 6), (x + 18, y + 6), (x, y + 6)], True)
        elements += svg.area(square, colour, opacity=0.85), svg.text(x + 23, y, name, "start")
        x += 38 + svg.text_width(name)
    if more := len(figure.bars) - len(bars.bars):
        elements.append(
            svg.text(2, bars.box.bottom + 12, say(Text("and {count} more", count=more), how), "start", "axis")
        )
    return svg.document(say(figure.title, how, scope), Box(0, 0, width, y + 10), elements)
