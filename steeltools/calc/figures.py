"""Pictures as plain data, in N and mm with y upwards. The views draw them on screen and on paper."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, ClassVar, Literal

from steeltools._text import Text

if TYPE_CHECKING:
    from plotly import graph_objects

Point = tuple[float, float]
Role = Literal[
    "metal", "concrete", "muted", "hole", "bolt", "weld", "accent", "compression", "tension", "axis", "outline"
]


@dataclass(frozen=True)
class Polygon:
    """A filled outline, less its holes."""

    points: Sequence[Point]
    role: Role = "metal"
    holes: Sequence[Sequence[Point]] = ()


@dataclass(frozen=True)
class Line:
    """An open polyline. ``width`` is a true thickness in mm; without one it is a thin stroke."""

    points: Sequence[Point]
    role: Role = "outline"
    width: float | None = None
    dashed: bool = False


@dataclass(frozen=True)
class Circle:
    """A disc."""

    centre: Point
    radius: float
    role: Role = "hole"


@dataclass(frozen=True)
class Arrow:
    """An arrow with its head at ``end`` and its label by ``start``."""

    start: Point
    end: Point
    label: Any = ""
    role: Role = "accent"


@dataclass(frozen=True)
class Label:
    """Words at a point: a ``Text``, a quantity, or a string shown as it is."""

    at: Point
    text: Any
    anchor: Literal["start", "middle", "end"] = "middle"
    role: Role = "outline"


@dataclass(frozen=True)
class Dimension:
    """A dimension line, ``offset`` mm to the left of start→end. It prints its own length after ``symbol``."""

    start: Point
    end: Point
    offset: float = 0.0
    symbol: str = ""
    span: bool = False


Shape = Polygon | Line | Circle | Arrow | Label | Dimension


@dataclass(frozen=True)
class Drawing:
    """A sketch to scale. A ``large`` one has detail that needs more of the page."""

    title: str | Text
    shapes: Sequence[Shape]
    large: bool = False


@dataclass(frozen=True)
class Axis:
    """A chart axis. ``kind`` is ``Force``, ``Span``... or ``float``; a string label is a symbol, shown as it is."""

    label: str | Text
    kind: Any = float
    log: bool = field(default=False, kw_only=True)  # Only for x, in a chart with no band and no mark on x.


@dataclass(frozen=True)
class Series:
    """A curve or a set of points; None leaves a gap. ``current`` marks the user's own point."""

    name: str | Text
    x: Sequence[float]
    y: Sequence[float | None]
    look: Literal["line", "dashed", "area", "points", "current"] = "line"


@dataclass(frozen=True)
class Mark:
    """A labelled guide line across a chart, at an x or at a y."""

    label: str | Text
    x: float | None = None
    y: float | None = None


@dataclass(frozen=True)
class Band:
    """A labelled, shaded range of x."""

    label: str | Text
    start: float
    end: float


@dataclass(frozen=True)
class Chart:
    """An x-y plot. A result sets ``scope``, the key of the standard in whose terms it is translated."""

    _view: ClassVar[Callable[["Chart"], Any]]
    title: str | Text
    x: Axis
    y: Axis
    series: Sequence[Series]
    marks: Sequence[Mark] = ()
    bands: Sequence[Band] = ()
    scope: str = field(default="", compare=False, repr=False, kw_only=True)

    @property
    def figure(self) -> "graph_objects.Figure":
        """A new plotly figure of it, in the configured language and units."""
        return Chart._view(self)


Figure = Drawing | Chart
