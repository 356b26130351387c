"""A study as a picture and the remarks under it. A notebook cell and the explorer show the same markup."""

from collections.abc import Iterable, Iterator
from math import isnan
from typing import Any

from steeltools._style import Style, number_text
from steeltools._text import Text, say
from steeltools.calc import dress
from steeltools.calc.figures import Chart
from steeltools.study._curves import Curve
from steeltools.study._map import Plane
from steeltools.study._svg import map_svg, tornado_svg
from steeltools.views._chart import chart_svg
from steeltools.views._markup import element, prose
from steeltools.views._pictures import RegionMap, Tornado

Picture = Chart | RegionMap | Tornado
WIDTH, HEIGHT = 640, 330


def picture_svg(picture: Picture | None, how: Style, scope: str) -> str:
    """Any picture of a study."""
    if isinstance(picture, RegionMap):
        return map_svg(picture, how, scope, WIDTH, HEIGHT)
    if isinstance(picture, Tornado):
        return tornado_svg(picture, how, scope, WIDTH, HEIGHT)
    return chart_svg(picture, how, scope, WIDTH, HEIGHT) if picture else ""


def remarks_html(remarks: Iterable[Text], how: Style, scope: str) -> str:
    """The remarks as a list."""
    return element("ul", "st-remarks", "".join(f"<li>{prose(say(remark, how, scope))}</li>" for remark in remarks))


def curve_remarks(curve: Curve, how: Style) -> Iterator[Text]:
    """Why each gap is there."""
    item = curve.model.check.inputs[curve.name]
    for *ends, gap in curve.gaps():
        low, high = (item.typed(dress(end, item.spec), how, 4) for end in ends)
        yield Text("From about {low} to {high}: {reason}", low=low, high=high, reason=gap.error)


def map_remarks(plane: Plane) -> Iterator[Text]:
    """Why each grey area is there."""
    return (Text("In the grey area, for example: {reason}", reason=gap.error) for gap in plane.gaps)


def table_html(columns: dict[str, list[Any]], how: Style) -> str:
    """Columns of numbers, to four figures, and on their side if there are many. A gap is a dash."""
    lines = [
        [prose(heading), *("—" if isnan(value) else number_text(value, how) for value in values)]
        for heading, values in columns.items()
    ]
    first, *rows = lines if len(lines) > max(len(lines[0]), 9) else zip(*lines, strict=True)
    head = "".join(f"<th>{cell}</th>" for cell in first)
    body = "".join(f"<tr>{''.join(f'<td>{cell}</td>' for cell in row)}</tr>" for row in rows)
    return element("div", "st-design", f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>")
