"""The signature curve and the buckled shapes, as figures."""

from steeltools.calc import Text
from steeltools.calc.figures import Axis, Chart, Drawing, Label, Line, Mark, Series, Shape
from steeltools.sections import ColdFormed
from steeltools.sections._buckling import Load, signature
from steeltools.units import Length, Stress, quantity

MODES = Text("Local"), Text("Distortional")
LOADS = {
    "compression": Text("compression"),
    **dict.fromkeys(("top", "bottom"), Text("bending about x")),
    **dict.fromkeys(("left", "right"), Text("bending about y")),
}


def ceiling(F_y: float, F_crl: float, F_crd: float) -> float:
    """The greatest stress worth plotting. Very short waves need many times more."""
    return max(2 * F_crl, 2 * F_crd, 1.1 * F_y)


def signature_chart(section: ColdFormed, load: Load, F_y: float, L_crl: float, L_crd: float) -> Chart:
    """The curve with its two points."""
    curve = signature(section, load)
    top = ceiling(F_y, curve.at(L_crl), curve.at(L_crd))
    line = Series(Text("Finite strips"), curve.lengths, [f if f <= top else None for f in curve.stresses])
    points = [Series(name, [L], [curve.at(L)], "points") for name, L in zip(MODES, (L_crl, L_crd), strict=True)]
    axes = Axis(Text("Half-wavelength"), Length, log=True), Axis("F_cr", Stress)
    return Chart(Text("Signature curve in {load}", load=LOADS[load]), *axes, [line, *points], [Mark("Fy", y=F_y)])


def buckled_shapes(section: ColdFormed, load: Load, L_crl: float, L_crd: float) -> Drawing:
    """The local and the distortional shape, side by side, each over the straight section."""
    curve, size = signature(section, load), max(section.H, section.B)
    pitch = max(section.c_left + section.c_right + 0.5 * size, size)
    shapes: list[Shape] = []
    for place, (name, L, moves) in enumerate(zip(MODES, (L_crl, L_crd), curve.shapes([L_crl, L_crd]), strict=True)):
        nodes = [(x + place * pitch, y) for x, y in curve.nodes]
        moved = [(x + 0.1 * size * u, y + 0.1 * size * v) for (x, y), (u, v) in zip(nodes, moves, strict=True)]
        shapes += [Line(nodes, "axis", dashed=True), Line(moved, "accent", size / 70)]
        for drop, words in ((0.2, name), (0.32, quantity(L, Length))):
            shapes.append(Label((place * pitch, -section.c_bottom - drop * size), words))
    return Drawing(Text("Buckled shapes in {load}", load=LOADS[load]), shapes)
