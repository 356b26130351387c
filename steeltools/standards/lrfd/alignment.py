"""The equations of the two alignment charts, and their picture.

With three straight, parallel scales the equations are met only nearly, as on the printed charts. The outer scales
here are fixed; the middle one is exact for equal G and is eased so that it is exact for the user's line too.
"""

from math import atan2, cos, inf, pi, sin, sqrt

from steeltools.calc import Text, solve
from steeltools.calc.figures import Circle, Drawing, Label, Line, Shape

# Ticks are labelled in this order, for as long as there is room.
_G_TICKS = {
    True: (0, inf, 1, 10, 2, 3, 5, 20, 0.5, 4, 7, 50),
    False: (0, inf, 1, 0.1, 0.3, 0.5, 2, 5, 0.2, 0.7, 3, 10),
}
_K_TICKS = {
    True: (1, inf, 2, 1.5, 3, 1.2, 4, 2.5, 1.1, 1.3, 1.4, 1.6, 1.8, 5),
    False: (0.5, 1, 0.6, 0.7, 0.8, 0.9, 0.55, 0.65, 0.75, 0.85, 0.95),
}
_ROOM = 0.045
_HALF_WIDTH, _TICK = 0.42, 0.018


def chart_factor(G_A: float, G_B: float, sway: bool) -> float:
    """K. The equations are rearranged to have no pole, so that any G from zero up is safe."""
    if sway:
        top = min(pi, 1.01 * sqrt(6 / G_A + 6 / G_B)) if G_A and G_B else pi
        return pi / solve(lambda x: atan2(6, G_A * x) + atan2(6, G_B * x) - x, 0.0, top)
    p_A, p_B, q_A, q_B = G_A / (1 + G_A), G_B / (1 + G_B), 1 / (1 + G_A), 1 / (1 + G_B)

    def residual(x: float) -> float:
        mixed = (p_A * q_B + p_B * q_A) / 2 * (sin(x) - x * cos(x))
        return p_A * p_B * x**2 / 4 * sin(x) + mixed + q_A * q_B * (2 * (1 - cos(x)) / x - sin(x))

    return 0.5 if residual(2 * pi) >= 0 else pi / solve(residual, pi, 2 * pi)


def G_height(G: float, sway: bool) -> float:
    """The place of G on an outer scale, from 0 to 1.

    Halfway is the equal G that matches one fixed and one pinned end. Any line then reads within 2 % before easing.
    """
    return 1 - 1 / (1 + (min(G, 1e30) * pi / 12) ** 1.1) if sway else 1 - 1 / (1 + G / 0.555)


def K_height(K: float, sway: bool) -> float:
    """The place of K on the middle scale: that of the equal G which gives it."""
    x = pi / K
    if x == 0 or (not sway and K >= 1):
        return 1.0
    G = 6 / x * cos(x / 2) / sin(x / 2) if sway else -2 / x * sin(x / 2) / cos(x / 2)
    return G_height(max(G, 0), sway)


def _scale(x: float, title: str, ticks: list[tuple[float, float]], side: int) -> list[Shape]:
    shapes: list[Shape] = [Line([(x, 0), (x, 1)]), Label((x, 1.07), title)]
    labelled: list[float] = []
    for value, y in ticks:
        if any(abs(y - other) < _ROOM for other in labelled):
            shapes.append(Line([(x - _TICK / 2, y), (x + _TICK / 2, y)], "axis"))
            continue
        labelled.append(y)
        shapes.append(Line([(x - _TICK, y), (x + _TICK, y)]))
        text = "∞" if value == inf else Text("{value}", value=float(value))
        shapes.append(Label((x + 2 * side * _TICK, y), text, "start" if side > 0 else "end"))
    return shapes


def nomogram(G_A: float, G_B: float, K: float, sway: bool) -> Drawing:
    """The alignment chart, with the straight line from G_A to G_B."""
    left, right = (-_HALF_WIDTH, G_height(G_A, sway)), (_HALF_WIDTH, G_height(G_B, sway))
    crossing, nominal = (left[1] + right[1]) / 2, K_height(K, sway)

    def eased(y: float) -> float:
        if y < nominal:
            return y * crossing / nominal
        return 1 - (1 - y) * (1 - crossing) / (1 - nominal) if nominal < 1 else y

    outer = [(G, G_height(G, sway)) for G in _G_TICKS[sway]]
    shapes = [
        *_scale(-_HALF_WIDTH, "G_A", outer, -1),
        *_scale(0, "K", [(value, eased(K_height(value, sway))) for value in _K_TICKS[sway]], -1),
        *_scale(_HALF_WIDTH, "G_B", outer, 1),
        Line([left, right], "accent", 0.006),
        *(Circle(point, 0.012, "accent") for point in (left, (0, crossing), right)),
        Label((0.04, crossing + (-0.05 if right[1] >= left[1] else 0.05)), Text("K = {K}", K=K), "start", "accent"),
    ]
    return Drawing(
        Text("Alignment chart, with sway") if sway else Text("Alignment chart, with sway prevented"), shapes, large=True
    )
