"""The elevation of a beam, and its shear and moment diagrams."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from steeltools.calc import Text
from steeltools.calc.figures import Arrow, Axis, Chart, Circle, Dimension, Drawing, Label, Line, Polygon, Series, Shape
from steeltools.standards.lrfd.flexure.statics import Loaded
from steeltools.units import Force, LineLoad, Moment, Span, quantity

Cases = Sequence[tuple[Text, Loaded]]


def _box(left: float, bottom: float, right: float, top: float, role: Any) -> Polygon:
    return Polygon([(left, bottom), (right, bottom), (right, top), (left, top)], role)


def elevation(beam: Any) -> Drawing:
    """The supports, the service loads and, as dots, the braces."""
    L, u = beam.L, beam.L / 50
    shapes: list[Shape] = [_box(0, -u / 2, L, u / 2, "metal")]
    for x, side in [(0, -1)] if beam.support == "cantilever" else [(0, -1), (L, 1)]:
        if beam.support == "simply supported":
            shapes.append(Polygon([(x, -u / 2), (x - u, -2.3 * u), (x + u, -2.3 * u)], "concrete"))
        else:
            shapes.append(_box(x, -3 * u, x + side * u, 3 * u, "concrete"))
    loads = {"D": beam.w_D, "L": beam.w_L, "Lr": beam.w_Lr, "W": beam.w_W}
    acting = [Text("{name} = {load}", name=name, load=quantity(w, LineLoad)) for name, w in loads.items() if w]
    if acting:
        shapes.append(Line([(0, 3.2 * u), (L, 3.2 * u)], "compression"))
        shapes += [Arrow((L * i / 16, 3.2 * u), (L * i / 16, 0.7 * u), role="compression") for i in range(17)]
        shapes += [Label((L / 2, -(9 + 2.6 * i) * u), text, role="compression") for i, text in enumerate(acting)]
    for a, P_D, P_L in beam.points:
        shapes.append(Arrow((a, 8 * u), (a, 0.7 * u), quantity(P_D + P_L, Force)))
    if beam.deck:
        shapes.append(Line([(0, u / 2), (L, u / 2)], "tension", u / 3))
    shapes += [Circle((x, 0), u * 0.6, "bolt") for x in beam.braces]
    shapes += [Dimension((a, 0), (b, 0), -6 * u, span=True) for a, b in pairwise(sorted({0.0, L, *beam.braces}))]
    return Drawing(Text("Service loads and braces"), shapes, large=True)


def shear_diagram(cases: Cases) -> Chart:
    """The shear under each combination."""
    series = []
    for name, span in cases:
        lengths = pairwise(span.stations(0.0, span.L))
        inner = [point for a, b in lengths for point in ((a, span.shear(a)), (b, span.shear(b, after=False)))]
        x, V = zip((0.0, 0.0), *inner, (span.L, 0.0), strict=True)
        series.append(Series(name, x, V))
    return Chart(Text("Shear diagram"), Axis("x", Span), Axis("V_u", Force), series)


def moment_diagram(cases: Cases) -> Chart:
    """The moment under each combination."""
    series = []
    for name, span in cases:
        x = sorted({*(span.L * i / 48 for i in range(49)), *(x for _, x in span.peaks(0.0, span.L))})
        series.append(Series(name, x, [span.moment(at) for at in x]))
    return Chart(Text("Moment diagram, sagging positive"), Axis("x", Span), Axis("M_u", Moment), series)
