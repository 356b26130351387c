"""Pictures of screwed and welded laps."""

from steeltools.calc import Text
from steeltools.calc.figures import Arrow, Dimension, Drawing, Label, Line, Polygon, Role, Shape


def _box(left: float, low: float, right: float, high: float, role: Role) -> Polygon:
    return Polygon([(left, low), (right, low), (right, high), (left, high)], role)


def draw_screw(d: float, t_1: float, t_2: float, d_ws: float | None, h_c: float | None, d_b: float | None) -> Drawing:
    """A section through one screw. Part 1 is under the head."""
    edge, head, tip = d_b or 2 * d, (d_ws or 2 * d) / 2, -t_2 - d
    reach = max(edge, head) + 1.5 * d
    shapes: list[Shape] = [_box(-reach, 0, edge, t_1, "metal"), _box(-edge, -t_2, reach, 0, "muted")]
    shapes.append(Polygon([(-d / 2, t_1), (-d / 2, tip), (0, tip - d / 2), (d / 2, tip), (d / 2, t_1)], "bolt"))
    if h_c:
        wide = d / 2 + 0.87 * h_c
        shapes.append(Polygon([(-wide, t_1), (-d / 2, t_1 - h_c), (d / 2, t_1 - h_c), (wide, t_1)], "bolt"))
    else:
        shapes.append(_box(-head, t_1, head, t_1 + 0.2 * d, "bolt"))
        shapes.append(_box(-0.7 * d, t_1 + 0.2 * d, 0.7 * d, t_1 + 0.8 * d, "bolt"))
    shapes += [Dimension((-reach, 0), (-reach, t_1), d / 2, "t_1"), Dimension((reach, 0), (reach, -t_2), d / 2, "t_2")]
    shapes.append(Dimension((-d / 2, tip), (d / 2, tip), -1.2 * d, "d"))
    if d_b:
        shapes.append(Dimension((0, t_1), (edge, t_1), 1.4 * d, "d_b"))
    return Drawing(Text("Section through the joint"), shapes)


def draw_welded_lap(b: float, L_w: float, w: float, end_weld: bool) -> Drawing:
    """The member on its gusset, its fillets, and the metal within 25 mm of them."""
    zone = 25.0
    margin, end = zone + 0.3 * b, L_w + zone + 0.6 * b
    shapes: list[Shape] = [_box(-margin, -margin, L_w, b + margin, "muted"), _box(0, 0, end, b, "metal")]
    for y in (0, b):
        corners = [(-zone, y - zone), (L_w + zone, y - zone), (L_w + zone, y + zone), (-zone, y + zone)]
        shapes.append(Line([*corners, corners[0]], "accent", dashed=True))
    if end_weld and b > 2 * zone:
        shapes += [Line([(x, zone), (x, b - zone)], "accent", dashed=True) for x in (-zone, zone)]
    shapes += [_box(0, -w, L_w, 0, "weld"), _box(0, b, L_w, b + w, "weld"), *[_box(-w, 0, 0, b, "weld")] * end_weld]
    shapes += [
        Dimension((0, -margin), (L_w, -margin), -0.2 * b, "L_w"),
        Dimension((-margin, 0), (-margin, b), 0.2 * b, "b"),
    ]
    shapes.append(Arrow((end + 0.1 * b, b / 2), (end + 0.7 * b, b / 2), role="outline"))
    shapes.append(Label((L_w + 1.2 * zone, b + 0.6 * zone), Text("Weld-affected metal"), "start", "accent"))
    return Drawing(Text("Welded lap"), shapes)
