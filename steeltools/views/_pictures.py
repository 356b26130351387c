"""What studies draw beyond a check's own charts, as plain data in N and mm."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from steeltools._text import Text
from steeltools.calc.figures import Axis, Band, Point, Series


@dataclass(frozen=True)
class Capped(Axis):
    """A vertical axis that ends at ``cap``. Curves that go higher leave the plot there."""

    cap: float = 0.0


@dataclass(frozen=True)
class Backdrop(Series):
    """A series behind the main one: a limit state in a thin line or, as a ``ghost``, a pinned result in grey."""

    ghost: bool = False


@dataclass(frozen=True)
class Tinted(Band):
    """A band whose colour has a meaning. ``colour`` is a key of the palette."""

    colour: str = "axis"


Outline = Sequence[Point]


class Region(NamedTuple):
    """Where one limit state governs, in pieces that do not overlap. A ``colour`` has a meaning."""

    label: Text
    pieces: Sequence[Outline]
    colour: str = ""


class Contour(NamedTuple):
    """The segments along which the mapped quantity is at one level."""

    level: float
    segments: Sequence[Outline]


@dataclass(frozen=True)
class RegionMap:
    """The plane of two inputs. ``boundary`` parts the ``failing`` pieces from the other results.

    It is ``by_ratio`` if nothing fails there but for a ratio above 1.
    """

    title: Text
    x: Axis
    y: Axis
    z: Axis
    corners: tuple[Point, Point]
    regions: Sequence[Region]
    failing: Sequence[Outline]
    boundary: Sequence[Outline]
    contours: Sequence[Contour]
    by_ratio: bool
    points: Sequence[Series] = ()


class Bar(NamedTuple):
    """The result with one input lowered and raised. None is no result."""

    symbol: str
    label: Text
    lowered: float | None
    raised: float | None


@dataclass(frozen=True)
class Tornado:
    """Bars to either side of the present result, ``base``. ``limit`` is where the check starts to fail."""

    title: Text
    axis: Axis
    base: float
    limit: float | None
    bars: Sequence[Bar]
    legend: tuple[Text, Text]
