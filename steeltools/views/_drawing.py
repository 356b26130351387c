"""A sketch to scale, as SVG. The geometry is fitted to a size, and the frame then grows to hold the text."""

from collections.abc import Iterator, Sequence
from math import dist
from typing import Any

from steeltools._style import Style
from steeltools._text import say, show
from steeltools.calc._sheets.symbols import symbol_html
from steeltools.calc.figures import Arrow, Circle, Dimension, Drawing, Label, Line, Point, Polygon, Shape
from steeltools.units import Length, Span, quantity
from steeltools.views import _svg as svg
from steeltools.views._markup import prose
from steeltools.views._svg import Box

_SOLID = ("metal", "concrete", "muted", "hole", "bolt")
_CLEAR = 14  # The least distance, in pixels, from an object to its dimension line.
_DETOUR = 12  # The overlap, in square pixels, that is worth moving a text to its next place.


def _extent(shape: Shape) -> Sequence[Point]:
    if isinstance(shape, Polygon | Line):
        return shape.points
    if isinstance(shape, Circle):
        return [(shape.centre[0] + side, shape.centre[1] + side) for side in (-shape.radius, shape.radius)]
    return [shape.at] if isinstance(shape, Label) else [shape.start, shape.end]


def _ink(role: str) -> str:
    """The colour of a role's thin lines and text, for which a pale fill would not do."""
    return "axis" if role in ("metal", "concrete", "muted", "hole") else role


def _along(point: Point, direction: Point, distance: float) -> Point:
    return point[0] + direction[0] * distance, point[1] + direction[1] * distance


def _direction(start: Point, end: Point) -> Point:
    length = dist(start, end)
    return ((end[0] - start[0]) / length, (end[1] - start[1]) / length) if length else (1, 0)


def _around(points: Sequence[Point], margin: float = 0) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs) - margin, min(ys) - margin, max(xs) + margin, max(ys) + margin)


class _Canvas:
    def __init__(self, scale: float, how: Style, scope: str) -> None:
        self.scale, self.how, self.scope = scale, how, scope
        self.elements: list[str] = []
        self.reach: list[Point] = []
        self.taken: list[Box] = []
        self.bodies: list[Box] = []
        # Each text, its colour, and the places it may take, best first: (x, y, anchor, upright).
        self.texts: list[tuple[str, str, list[tuple[float, float, str, bool]]]] = []

    def at(self, point: Point) -> Point:
        return point[0] * self.scale, -point[1] * self.scale

    def words(self, value: Any) -> str:
        return prose(show(value, self.how, self.scope))

    def body(self, shape: Polygon | Circle) -> None:
        role = shape.role
        edge, opacity = ("axis" if role == "muted" else "outline", 1.0) if role in _SOLID else (role, 0.3)
        opacity = {"weld": 1.0, "outline": 0.0, "axis": 0.0}.get(role, opacity)
        if isinstance(shape, Circle):
            radius = max(shape.radius * self.scale, 1.5)
            self.elements.append(svg.disc(*self.at(shape.centre), radius, role, edge, 1 if radius < 5 else opacity))
            if radius < 20:
                self.bodies.append(_around([self.at(shape.centre)], radius))
        else:
            rings = "".join(svg.trace(map(self.at, ring), closed=True) for ring in (shape.points, *shape.holes))
            self.elements.append(svg.area(rings, role, edge, opacity))

    def line(self, shape: Line) -> None:
        data = svg.trace(map(self.at, shape.points))
        if shape.width:
            width = max(shape.width * self.scale, 1.5)
            colour = _ink(shape.role) if width < 3 else shape.role
            self.elements.append(svg.stroke(data, colour, width, "6 4" * shape.dashed))
            self.reach += [
                _along(self.at(point), (1, 1), side * width / 2) for point in shape.points for side in (-1, 1)
            ]
        elif shape.role == "axis":
            self.elements.append(svg.stroke(data, "axis", 0.7, "9 3 2 3" * shape.dashed))
        else:
            self.elements.append(svg.stroke(data, _ink(shape.role), 1.3, "5 3" * shape.dashed))

    def arrow(self, shape: Arrow) -> None:
        start, end, colour = self.at(shape.start), self.at(shape.end), _ink(shape.role)
        way = _direction(start, end)
        if size := min(9, dist(start, end)):
            neck, across = _along(end, way, -size), (way[1], -way[0])
            head = [end, _along(neck, across, size * 0.4), _along(neck, across, -size * 0.4)]
            self.elements += svg.stroke(svg.trace([start, neck]), colour, 1.6), svg.area(svg.trace(head, True), colour)
        if words := self.words(shape.label):
            anchor = "middle" if abs(way[0]) < 0.5 else "end" if way[0] > 0 else "start"
            self.label(_along(start, way, -10 if anchor == "middle" else -5), words, anchor, colour)

    def label(self, at: Point, words: str, anchor: str, colour: str) -> None:
        places = [(at[0], at[1] + shift, anchor, False) for shift in (0, -8, 8, -15, 15, -30, 30, -45, 45)]
        self.texts.append((words, colour, places))

    def dimension(self, shape: Dimension) -> None:
        start, end = self.at(shape.start), self.at(shape.end)
        if not (length := dist(start, end)):
            return
        way = _direction(start, end)
        side = -1 if shape.offset < 0 else 1
        out = (way[1] * side, -way[0] * side)
        offset = max(abs(shape.offset) * self.scale, _CLEAR) if shape.offset else 0
        ends = _along(start, out, offset), _along(end, out, offset)
        slash = ((way[0] + way[1]) * 2.8, (way[1] - way[0]) * 2.8)
        lines = svg.trace([_along(ends[0], way, -4), _along(ends[1], way, 4)])
        for foot, tip in zip((start, end), ends, strict=True):
            lines += svg.trace([_along(foot, out, 3), _along(tip, out, 4)]) if offset else ""
        ticks = "".join(svg.trace([_along(tip, slash, -1), _along(tip, slash, 1)]) for tip in ends)
        self.elements += svg.stroke(lines, "axis", 0.6), svg.stroke(ticks, "outline", 1.1)
        self.reach += ends
        self.bodies.append(_around(ends, 1))
        words = self.words(quantity(dist(shape.start, shape.end), Span if shape.span else Length))
        words = f"{symbol_html(shape.symbol)} = {words}" if shape.symbol else words
        self.texts.append((words, "outline", list(_places(ends, out, length, svg.text_width(words)))))

    def write(self) -> None:
        """Put each text in the first of its places that is free, or else in the least crowded."""
        for words, colour, places in self.texts:
            best = None
            for rank, (x, y, anchor, upright) in enumerate(places):
                box = svg.text_box(x, y, words, anchor, upright)
                crowding = 10 * sum(map(box.overlap, self.taken)) + sum(map(box.overlap, self.bodies))
                cost = crowding + _DETOUR * rank
                if best is None or cost < best[0]:
                    best = cost, box, svg.text(x, y, words, anchor, colour, upright, halo=True)
                if not crowding:
                    break
            assert best
            self.taken.append(best[1])
            self.reach += best[1][:2], best[1][2:]
            self.elements.append(best[2])


def _places(ends: tuple[Point, Point], out: Point, length: float, width: float) -> Iterator[Any]:
    """Where a dimension's text may go: along its line if it fits, or else level, beside it or past an end."""
    middle = (ends[0][0] + ends[1][0]) / 2, (ends[0][1] + ends[1][1]) / 2
    vertical, level = abs(out[1]) < 0.05, abs(out[0]) < 0.05
    if (vertical or level) and width < length + 8:
        yield *_along(middle, out, 10), "middle", vertical
    if level:
        left, right = sorted(ends)
        beyond = [(right[0] + 8, right[1], "start", False), (left[0] - 8, left[1], "end", False)]
        over = [(*_along(middle, out, distance), "middle", False) for distance in (10, 25, 40, 55)]
        yield from (*beyond, *over) if length < 24 else (over[0], *beyond, *over[1:])
    elif length < 24 and not vertical:
        way = _direction(*ends)
        for tip, side in ((ends[1], 1), (ends[0], -1)):
            yield *_along(tip, way, 11 * side), "start" if way[0] * side > 0 else "end", False
    else:
        x, y = _along(middle, out, 8 if vertical else 11)
        yield from ((x, y + shift, "start" if out[0] > 0 else "end", False) for shift in (0, -15, 15, -30, 30))


def drawing_svg(drawing: Drawing, how: Style, scope: str, width: float, height: float) -> str:
    """A drawing whose geometry fits about ``width`` by ``height`` pixels."""
    points = [point for shape in drawing.shapes for point in _extent(shape)] or [(0, 0)]
    box = _around(points)
    sizes = ((max(width - 90, width / 2), box.right - box.left), (max(height - 60, height / 2), box.bottom - box.top))
    canvas = _Canvas(min((room / size for room, size in sizes if size), default=1), how, scope)
    canvas.reach += map(canvas.at, points)
    for shape in drawing.shapes:
        if isinstance(shape, Polygon | Circle):
            canvas.body(shape)
        elif isinstance(shape, Line):
            canvas.line(shape)
        elif isinstance(shape, Arrow):
            canvas.arrow(shape)
        elif isinstance(shape, Label):
            canvas.label(canvas.at(shape.at), canvas.words(shape.text), shape.anchor, _ink(shape.role))
    for shape in drawing.shapes:
        if isinstance(shape, Dimension):
            canvas.dimension(shape)
    canvas.write()
    return svg.document(say(drawing.title, how, scope), _around(canvas.reach, 7), canvas.elements)
