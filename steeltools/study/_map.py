"""A check over the plane of two inputs: where it passes, and what governs."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from functools import cache
from itertools import groupby
from math import floor, log10
from typing import Any

from steeltools._text import Text
from steeltools.calc import Result, plain
from steeltools.calc._evaluate import Evaluator, Gap
from steeltools.calc._statements import INTERACTION, REQUIREMENT, Outcome, State
from steeltools.calc.figures import Axis, Point, Series
from steeltools.study._curves import Measure, _height, _measure, _text, _zone, measure_axis, state_label, tint
from steeltools.study._ranges import Range
from steeltools.units._kinds import kind_of
from steeltools.views._pictures import Backdrop, Contour, Outline, Region, RegionMap

POINTS = 50
_MOST_REGIONS = 4  # With more, the regimes are left out.
_RATIOS = (0.5, 0.75, 1.5, 2.0)
_HALVINGS = 3
_GAP = "gap"
_PASS, _FAIL = "pass", "fail"

Edge = tuple[int, int]


def _key(found: Outcome | Gap) -> Any:
    """Stands for what governs at a point, and its regime. It is quick to make and to compare."""
    if isinstance(found, Gap):
        return _GAP
    if found.governing is None:
        return None, found.regime
    state = found.states[found.governing]
    return (state[0] is REQUIREMENT, state[1], state[5]), state[4]


def _state(found: Outcome | Gap) -> Any:
    key = _key(found)
    return key if key is _GAP else (key[0], None)


def _weakest(outcome: Outcome) -> list[State]:
    """The weakest strength in each part that feeds an interaction."""
    least: dict[int, State] = {}
    for state in outcome.states:
        if not state[6] and state[2] < least.setdefault(id(state[5]), state)[2]:
            least[id(state[5])] = state
    return list(least.values())


def _feeders(found: Outcome | Gap) -> Any:
    return _GAP if isinstance(found, Gap) else tuple([state[1] for state in _weakest(found)])


def _verdict(found: Outcome | Gap) -> str:
    return _GAP if isinstance(found, Gap) else _FAIL if found.ok is False else _PASS


def _label(found: Outcome | Gap, regimes: bool) -> Text:
    name, regime = _zone(found)
    if name and regime and regimes:
        return Text("{name} ({regime})", name=_text(name), regime=_text(regime))
    return _text(name or regime or Text("Result"))


def _sorting(found: list[Outcome | Gap]) -> tuple[Callable[[Outcome | Gap], Any], list[int], list[Text]]:
    """How to tell regions apart, the number of the region at each point, and their labels.

    Where one interaction governs throughout, the regions are those of the limit states that feed it.
    """
    sort, keys = _key, list(map(_key, found))
    examples = dict(zip(keys, found, strict=True))
    results = [it for it in examples.values() if isinstance(it, Outcome)]
    states = len(set(map(_state, results)))
    if len(results) == 1 and (at := results[0].governing) is not None and results[0].states[at][0] is INTERACTION:
        sort, keys = _feeders, list(map(_feeders, found))
    elif len(results) > _MOST_REGIONS and states > 1:
        sort, keys = _state, [key if key is _GAP else (key[0], None) for key in keys]
    examples = dict(zip(keys, found, strict=True))
    labels = [_label(it, sort is _key and len(results) > states) for it in examples.values()]
    if sort is _feeders:
        fed = [list(map(state_label, _weakest(it))) if isinstance(it, Outcome) else [] for it in examples.values()]
        for at, names in enumerate(fed):
            if own := [name for name in names if any(other and name not in other for other in fed)]:
                labels[at] = Text("{name}", name=own)
    numbers = {key: number for number, key in enumerate(examples)}
    return sort, [numbers[key] for key in keys], labels


class _Mesh:
    """Nodes in rows, with x changing fastest. A cell goes by the number of its lower left node."""

    def __init__(self, xs: Sequence[float], ys: Sequence[float]) -> None:
        self.width = len(xs)
        self.nodes = [(x, y) for y in ys for x in xs]

    def corners(self, cell: int) -> tuple[int, int, int, int]:
        return cell, cell + 1, cell + 1 + self.width, cell + self.width

    def mixed(self, kinds: Sequence[Any]) -> list[int]:
        """The cells whose corners are not all of one kind."""
        width = self.width
        corners = zip(kinds, kinds[1:], kinds[width:], kinds[width + 1 :], strict=False)
        return [cell for cell, (a, b, c, d) in enumerate(corners) if not a == b == c == d and (cell + 1) % width]

    def sides(self, cell: int) -> list[Edge]:
        a, b, c, d = self.corners(cell)
        return [(a, b), (b, c), (d, c), (a, d)]

    def along(self, edge: Edge, share: float) -> Point:
        (x_0, y_0), (x_1, y_1) = self.nodes[edge[0]], self.nodes[edge[1]]
        return x_0 + share * (x_1 - x_0), y_0 + share * (y_1 - y_0)

    def cuts(self, cell: int, kinds: Sequence[Any], cross: Callable[[Edge], Point]) -> tuple[list[Any], Point]:
        """Where the kind changes on each side of a cell, or None, and the point at which those borders meet."""
        cuts = [cross(side) if kinds[side[0]] != kinds[side[1]] else None for side in self.sides(cell)]
        xs, ys = zip(*filter(None, cuts), strict=True)
        return cuts, (sum(xs) / len(xs), sum(ys) / len(ys))

    def pieces(
        self, kinds: Sequence[Any], mixed: list[int], cross: Callable[[Edge], Point]
    ) -> dict[Any, list[Outline]]:
        """The area of each kind: runs of whole cells, and parts of the mixed ones."""
        found: dict[Any, list[Outline]] = {}
        nodes, width, whole = self.nodes, self.width, list(kinds)
        for cell in mixed:
            whole[cell] = None
            cuts, centre = self.cuts(cell, kinds, cross)
            corners = self.corners(cell)
            for first in (side for side in range(4) if cuts[side]):
                last = next(side for side in range(first + 1, first + 5) if cuts[side % 4])
                inside = [corners[side % 4] for side in range(first + 1, last + 1)]
                outline = [centre, cuts[first], *(nodes[node] for node in inside), cuts[last % 4]]
                found.setdefault(kinds[inside[0]], []).append(outline)
        for row in range(0, len(nodes) - width, width):
            cell = row
            for kind, run in groupby(whole[row : row + width - 1]):
                first, cell = cell, cell + len(list(run))
                if kind is not None:
                    outline = [nodes[first], nodes[cell], nodes[cell + width], nodes[first + width]]
                    found.setdefault(kind, []).append(outline)
        return found

    def borders(self, kinds: Sequence[Any], mixed: list[int], cross: Callable[[Edge], Point]) -> list[Outline]:
        """The lines between the kinds True and False. Other kinds have none."""
        found: list[Outline] = []
        for cell in mixed:
            sides = [side for side in self.sides(cell) if {kinds[side[0]], kinds[side[1]]} == {True, False}]
            ends = [cross(side) for side in sides]
            found += [ends[at : at + 2] for at in range(0, len(ends) - 1, 2)]
        return found


def _levels(heights: list[float | None], size: float) -> list[float]:
    """A few round levels that share the plane about evenly."""
    known = sorted(height / size for height in heights if height is not None)
    picks = [known[len(known) * sixth // 6] for sixth in range(1, 6)] if known else []
    picks = [pick for pick in picks if pick and known[0] < known[-1]]
    spread = (picks[-1] - picks[0]) / 4 if picks else 0
    rounded = (round(pick, -floor(log10(min(abs(pick) / 2, spread or abs(pick))))) for pick in picks)
    return sorted({level * size for level in rounded if known[0] < level < known[-1]})


@dataclass(frozen=True)
class Plane:
    """A finished map. It serves every result that differs in its two inputs alone.

    ``heights``, ``governing`` (the number of a region) and ``fails`` are by node, with x changing fastest.
    """

    names: tuple[str, str]
    figure: RegionMap
    gaps: list[Gap]
    _: KW_ONLY
    xs: Sequence[float]
    ys: Sequence[float]
    measure: Measure | None
    heights: Sequence[float | None]
    governing: Sequence[int]
    fails: Sequence[bool]

    def marked(self, result: Result | None, pinned: Result | None = None) -> RegionMap:
        """The map, with the points of a result and of a pinned one where they are on it."""
        (left, bottom), (right, top) = self.figure.corners
        points: list[Series] = []
        for it in (pinned, result):
            x, y = (plain(it.inputs[name]) if it else None for name in self.names)
            if x is not None and y is not None and left <= x <= right and bottom <= y <= top:
                own = Series(Text("Current point"), [x], [y], "current")
                points.append(own if it is result else Backdrop(Text("Pinned"), [x], [y], "points", ghost=True))
        return replace(self.figure, points=points)


class Survey:
    """Works a map out in small steps, so that a caller can stop between any two."""

    def __init__(self, result: Result, names: tuple[str, str], spans: Sequence[Range], points: int, units: str) -> None:
        self.result, self.names, self.units = result, names, units
        self.whole = [result.check.inputs[name].spec.form == "count" for name in names]
        self.xs, self.ys = (span.spread(points, whole) for span, whole in zip(spans, self.whole, strict=True))
        self.evaluator, self.mesh = Evaluator(result.check, result._given), _Mesh(self.xs, self.ys)
        self.found: list[Outcome | Gap] = []

    def steps(self, batch: int = POINTS) -> Iterator[Plane | None]:
        """None after each step of at most about ``batch`` evaluations, and the map at the end."""
        x, y = self.names
        for level in self.ys:
            for at in range(0, len(self.xs), batch):
                self.found += self.evaluator.grid({y: (level,), x: self.xs[at : at + batch]})
                yield None
        mesh, found = self.mesh, self.found
        group, kinds, labels = _sorting(found)
        verdicts = list(map(_verdict, found))
        yield None
        by_state, by_verdict = cache(lambda edge: self._cross(edge, group)), cache(lambda e: self._cross(e, _verdict))
        mixed, split = mesh.mixed(kinds), mesh.mixed(verdicts)
        for cells, sorts, cross in ((mixed, kinds, by_state), (split, verdicts, by_verdict)):
            for cell in cells:
                mesh.cuts(cell, sorts, cross)
                yield None
        areas = mesh.pieces(kinds, mixed, by_state)
        regions = [Region(label, areas.get(at, []), tint(label)) for at, label in enumerate(labels)]
        failing = mesh.pieces(verdicts, split, by_verdict).get(_FAIL, [])
        boundary = mesh.borders([None if it is _GAP else it is _FAIL for it in verdicts], split, by_verdict)
        yield None
        yield self._plane(regions, kinds, failing, boundary)

    def _cross(self, edge: Edge, sort: Callable[[Outcome | Gap], Any]) -> Point:
        """Where the sort of result changes along an edge. Halving finds a step as well as a smooth change."""
        low, high, near, far = 0.0, 1.0, self.found[edge[0]], self.found[edge[1]]
        own, counted = sort(near), self.whole[edge[1] - edge[0] > 1]
        for _ in range(0 if counted else _HALVINGS):
            share = (low + high) / 2
            middle = self.evaluator.at(dict(zip(self.names, self._typed(self.mesh.along(edge, share)), strict=True)))
            low, high, near, far = (share, high, middle, far) if sort(middle) == own else (low, share, near, middle)
        first, last = _height(near, "ratio"), _height(far, "ratio")
        if sort is _verdict and not counted and first is not None and last is not None and (first > 1) != (last > 1):
            return self.mesh.along(edge, low + (high - low) * (1 - first) / (last - first))
        return self.mesh.along(edge, (low + high) / 2)

    def _typed(self, point: Point) -> list[float]:
        return [round(value) if whole else value for value, whole in zip(point, self.whole, strict=True)]

    def _contour(self, heights: list[Any], level: float) -> Contour:
        above = [None if height is None else height > level for height in heights]

        def cross(edge: Edge) -> Point:
            return self.mesh.along(edge, (level - heights[edge[0]]) / (heights[edge[1]] - heights[edge[0]]))

        def smooth(cell: int) -> bool:
            """Past an instability another limit state takes over, and the ratio jumps."""
            corners = self.mesh.corners(cell)
            known = [heights[node] for node in corners if heights[node] is not None]
            return max(known) <= 1.5 * min(known) or len({_state(self.found[node]) for node in corners}) == 1

        return Contour(level, self.mesh.borders(above, list(filter(smooth, self.mesh.mixed(above))), cross))

    def _plane(self, regions: list[Region], kinds: list[int], failing: list[Outline], boundary: list[Outline]) -> Plane:
        result, found = self.result, self.found
        heights: list[Any] = [getattr(it, "ratio", None) for it in found]
        measure: Measure | None = "ratio"
        levels: Sequence[float] = _RATIOS
        if not any(heights):
            measure = _measure(result, [])
            heights = [_height(it, measure) if measure else None for it in found]
            levels = _levels(heights, kind_of(measure_axis(result, measure).kind).unit(self.units).size)
        contours = [contour for level in levels if (contour := self._contour(heights, level)).segments]
        items = [result.check.inputs[name] for name in self.names]
        x, y = (Axis(item.name, item.spec.kind) for item in items)
        title = Text("Map of {x} and {y}", x=self.names[0], y=self.names[1])
        corners = self.mesh.nodes[0], self.mesh.nodes[-1]
        by_ratio = not any(isinstance(it, Outcome) and it.ok is False and (it.ratio or 2) <= 1 for it in found)
        z = measure_axis(result, measure)
        figure = RegionMap(title, x, y, z, corners, regions, failing, boundary, contours, by_ratio=by_ratio)
        causes: dict[Any, list[Gap]] = {}
        for it in found:
            if isinstance(it, Gap):
                causes.setdefault(it.cause, []).append(it)
        gaps, fails = [alike[len(alike) // 2] for alike in causes.values()], [_verdict(it) is _FAIL for it in found]
        return Plane(
            self.names,
            figure,
            gaps,
            xs=self.xs,
            ys=self.ys,
            measure=measure,
            heights=heights,
            governing=kinds,
            fails=fails,
        )

    def finish(self) -> Plane:
        """The whole map at once."""
        return next(filter(None, self.steps()))
