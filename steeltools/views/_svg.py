"""The SVG elements that drawings and charts share. Coordinates are pixels with y downwards."""

import re
from collections.abc import Iterable
from html import unescape
from typing import NamedTuple

from steeltools.calc.figures import Point
from steeltools.views._markup import literal
from steeltools.views._palette import LIGHT

FONT = 12.0
_FAMILY = "Helvetica, Arial, 'Liberation Sans', 'DejaVu Sans', sans-serif"
_NARROW = frozenset(" .,:;'·()/|ijlrtfI²³⁴⁶")


class Box(NamedTuple):
    """A rectangle."""

    left: float
    top: float
    right: float
    bottom: float

    def overlap(self, other: "Box") -> float:
        """The area that two boxes share."""
        across = min(self.right, other.right) - max(self.left, other.left)
        return max(across, 0) * max(min(self.bottom, other.bottom) - max(self.top, other.top), 0)


def text_width(markup: str) -> float:
    """An estimate, on the wide side, of the width of text with ``<sub>`` tags."""
    total = 0.0
    for index, part in enumerate(re.split(r"</?sub>", markup)):
        ems = sum(
            0.32 if c in _NARROW else 0.85 if c in "mwMW" else 0.7 if c.isupper() else 0.57 for c in unescape(part)
        )
        total += ems * (0.75 if index % 2 else 1)
    return total * FONT


def text_box(x: float, y: float, markup: str, anchor: str = "middle", upright: bool = False) -> Box:
    """The room that ``text`` takes."""
    width, half = text_width(markup), FONT * 0.6
    before = {"start": 0, "middle": width / 2, "end": width}[anchor]
    if upright:
        return Box(x - half, y + before - width, x + half, y + before)
    return Box(x - before, y - half, x - before + width, y + half)


def text(
    x: float,
    y: float,
    markup: str,
    anchor: str = "middle",
    colour: str = "outline",
    upright: bool = False,
    halo: bool = False,
) -> str:
    """Text centred on y, or reading upwards if ``upright``. A halo keeps it legible over lines."""
    body = markup.replace("<sub>", '<tspan font-size="9" baseline-shift="-3">').replace("</sub>", "</tspan>")
    turn = f' transform="rotate(-90 {x:.1f} {y:.1f})"' if upright else ""
    glow = f' stroke="{LIGHT["paper"]}" stroke-width="3" stroke-opacity="0.8" paint-order="stroke"' if halo else ""
    place = f'x="{x:.1f}" y="{y + FONT * 0.35:.1f}" text-anchor="{anchor}"'
    return f'<text {place} fill="{LIGHT[colour]}"{turn}{glow}>{body}</text>'


def trace(points: Iterable[Point], closed: bool = False) -> str:
    """Path data through points."""
    data = "L".join(f"{x:.1f} {y:.1f}" for x, y in points)
    return data and f"M{data}{'Z' * closed}"


def stroke(data: str, colour: str, width: float = 1, dashes: str = "") -> str:
    """A line."""
    dashed = f' stroke-dasharray="{dashes}"' if dashes else ""
    return f'<path d="{data}" fill="none" stroke="{LIGHT[colour]}" stroke-width="{width:.3g}"{dashed}/>'


def _paint(colour: str, edge: str, opacity: float) -> str:
    border = f' stroke="{LIGHT[edge]}"' if edge else ""
    return f'fill="{LIGHT[colour]}"{border}' + (f' fill-opacity="{opacity}"' if opacity < 1 else "")


def area(data: str, colour: str, edge: str = "", opacity: float = 1) -> str:
    """A filled outline; inner outlines are holes."""
    return f'<path d="{data}" fill-rule="evenodd" {_paint(colour, edge, opacity)}/>'


def disc(x: float, y: float, radius: float, colour: str, edge: str = "", opacity: float = 1) -> str:
    """A filled circle."""
    return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}" {_paint(colour, edge, opacity)}/>'


def document(title: str, frame: Box, elements: Iterable[str]) -> str:
    """A whole SVG, valid inside HTML and as a file."""
    width, height = frame.right - frame.left, frame.bottom - frame.top
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="st-svg" role="img" aria-label="{literal(title)}" '
        f'width="{width:.0f}" height="{height:.0f}" '
        f'viewBox="{frame.left:.1f} {frame.top:.1f} {width:.1f} {height:.1f}" '
        f'font-family="{_FAMILY}" font-size="{FONT:g}" stroke-linejoin="round">{"".join(elements)}</svg>'
    )
