"""The SVG of a figure as TikZ, so that a LaTeX report is one file in one typeface."""

import re
from collections.abc import Callable
from xml.etree.ElementTree import Element, fromstring

from steeltools.reports._blocks import Picture, Span, Spans
from steeltools.views._svg import FONT

_ANCHORS = {"start": "base west", "middle": "base", "end": "base east"}


def _colour(value: str) -> str:
    return "{{rgb,255:red,{};green,{};blue,{}}}".format(*bytes.fromhex(value[1:]))


def _paint(shape: Element, scale: float) -> str:
    options: list[str] = []
    if (fill := shape.get("fill", "none")) != "none":
        options += f"fill={_colour(fill)}", f"fill opacity={shape.get('fill-opacity', 1)}"
    if stroke := shape.get("stroke"):
        options += f"draw={_colour(stroke)}", f"line width={float(shape.get('stroke-width', 1)) * scale:.3f}mm"
    if dashes := shape.get("stroke-dasharray"):
        lengths = enumerate(map(float, dashes.split()))
        options.append(
            "dash pattern=" + " ".join(f"{'off' if at % 2 else 'on'} {size * scale:.2f}mm" for at, size in lengths)
        )
    return ",".join(options)


def _path(data: str) -> str:
    steps = re.findall(r"([MLZ])([^MLZ]*)", data)
    return "\n".join(
        "--cycle" if step == "Z" else f"{'--' * (step == 'L')}({point.replace(' ', ',')})" for step, point in steps
    ).replace("\n--", " --")


def _text(shape: Element, set_text: Callable[[Spans], str]) -> str:
    spans = [Span(shape.text or "")]
    for below in shape:
        spans += Span(below.text or "", sub=True), Span(below.tail or "")
    x, y = float(shape.attrib["x"]), float(shape.attrib["y"])
    options = f"anchor={_ANCHORS[shape.attrib['text-anchor']]},text={_colour(shape.attrib['fill'])}"
    if shape.get("transform"):  # Upright text turns about the middle of its height.
        x, y, options = x + 0.35 * FONT, y - 0.35 * FONT, f"rotate=90,{options}"
    if shape.get("stroke"):
        options += ",fill=white,fill opacity=0.6,text opacity=1"
    return rf"\node[{options}] at ({x:.1f},{y:.1f}) {{{set_text(spans)}}};"


def tikz(picture: Picture, set_text: Callable[[Spans], str]) -> str:
    """A ``tikzpicture`` of the picture's size. ``set_text`` escapes its words."""
    root = fromstring(str(picture.source))
    left, top, across, down = map(float, root.attrib["viewBox"].split())
    scale = picture.width / across
    size = FONT * scale * 72 / 25.4 * 0.92
    found = [
        rf"\begin{{tikzpicture}}[x={scale:.4f}mm,y=-{scale:.4f}mm,line join=round,even odd rule,inner sep=0pt,"
        rf"font=\sffamily\fontsize{{{size:.1f}}}{{{size:.1f}}}\selectfont]",
        rf"\useasboundingbox ({left},{top}) rectangle ({left + across:.1f},{top + down:.1f});",
    ]
    for shape in root:
        if shape.tag.endswith("text"):
            found.append(_text(shape, set_text))
        elif shape.tag.endswith("circle"):
            centre, radius = f"({shape.get('cx')},{shape.get('cy')})", float(shape.attrib["r"]) * scale
            found.append(rf"\path[{_paint(shape, scale)}] {centre} circle[radius={radius:.2f}mm];")
        else:
            found.append(rf"\path[{_paint(shape, scale)}] {_path(shape.attrib['d'])};")
    return "\n".join([*found, r"\end{tikzpicture}"])
