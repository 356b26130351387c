"""Sections from their sizes. Each size is a quantity or typed text, and each result's name reads back as itself."""

from math import sqrt
from typing import Any

from steeltools._errors import InputError
from steeltools._text import Text
from steeltools.calc._specs import dress
from steeltools.sections import _catalogue
from steeltools.sections._geometry import Rectangle, of_angle, of_rectangles, of_ring, of_tube, rectangle_torsion
from steeltools.sections._names import Name
from steeltools.sections._section import Section
from steeltools.units import Length, magnitude, parse, quantity

DENSITY = 7.85e-9  # 7850 kg/m³
_SMALLEST, _LARGEST = 0.01, 20_000.0
_LEAST_DEPTH = {"I": 50, "T": 20, "BOX": 50, "RB": 3, "SB": 3}


def seems_not_mm(prefix: str, sizes: tuple[float, ...]) -> bool:
    """Whether sizes without a unit are so small that they are more likely inches or centimetres."""
    return max(sizes) < _LEAST_DEPTH.get(prefix, 15) or any(0 < size < 0.8 for size in sizes)


def _size(name: str, value: Any, or_zero: bool = False) -> float:
    size = magnitude(parse(value, Length, name))
    if size == 0 and or_zero:
        return 0.0
    if size <= 0:
        raise InputError(name, "{value} must be greater than zero.", value=quantity(size, Length))
    if not _SMALLEST <= size <= _LARGEST:
        raise InputError(name, "{value} is not a realistic size for a section.", value=quantity(size, Length))
    return float(f"{size:.10g}")


def _sizes(**values: Any) -> list[float]:
    return [_size(name, value) for name, value in values.items()]


def _require(possible: bool, reason: Text, order: Text) -> None:
    if not possible:
        raise InputError(
            "", "These sizes are impossible: {reason}. Their order is: {order}.", reason=reason, order=order
        )


def _made(prefix: str, sizes: tuple[float, ...], ending: str = "", **fields: Any) -> Section:
    name = f"{prefix} {'x'.join(f'{size:.10g}' for size in sizes)}{ending}"
    if seems_not_mm(prefix, sizes) or _catalogue.find(Name(prefix, sizes)):
        name += " mm"
    A = fields["A"]
    radii = {"r_x": sqrt(fields["I_x"] / A), "r_y": sqrt(fields["I_y"] / A)}
    fields = {"y_bar": fields["d"] / 2, "mass": A * DENSITY} | radii | fields
    return dress(Section(name=name, family=prefix, **fields))


def welded_i(d: Any, b_f: Any, t_f: Any, t_w: Any, b_fb: Any = None, t_fb: Any = None) -> Section:
    """Three plates, with no allowance for the welds. The bottom flange is like the top unless it is given."""
    b_fb, t_fb = b_f if b_fb is None else b_fb, t_f if t_fb is None else t_fb
    d, b_f, t_f, t_w, b_fb, t_fb = _sizes(d=d, b_f=b_f, t_f=t_f, t_w=t_w, b_fb=b_fb, t_fb=t_fb)
    order = Text("depth, flange width, flange thickness, web thickness, then any other bottom width and thickness")
    h, h_o = d - t_f - t_fb, d - (t_f + t_fb) / 2
    _require(h > t_w, Text("the flanges leave no room for the web"), order)
    _require(b_f > max(t_f, t_w) and b_fb > max(t_fb, t_w), Text("a flange is no wider than a thickness"), order)
    top, bottom = Rectangle(-b_f / 2, 0, b_f, t_f), Rectangle(-b_fb / 2, d - t_fb, b_fb, t_fb)
    found = of_rectangles(top, Rectangle(-t_w / 2, t_f, t_w, h), bottom)
    I_top, I_bottom = t_f * b_f**3 / 12, t_fb * b_fb**3 / 12
    share = I_bottom / (I_top + I_bottom)
    equal = (b_f, t_f) == (b_fb, t_fb)
    found |= {"J": (b_f * t_f**3 + b_fb * t_fb**3 + h * t_w**3) / 3, "C_w": h_o**2 * I_top * share, "x_bar": 0}
    found |= {"y_bar": d / 2} if equal else {"y_o": abs(t_f / 2 + share * h_o - found["y_bar"])}
    found |= {"d": d, "b_f": b_f, "t_f": t_f, "t_w": t_w, "b_fb": b_fb, "t_fb": t_fb, "h": h, "k": t_f}
    return _made("I", (d, b_f, t_f, t_w, b_fb, t_fb)[: 4 if equal else 6], "", shape="I", welded=True, **found)


def tee(d: Any, b_f: Any, t_f: Any, t_w: Any) -> Section:
    """A welded tee, with its flange on top."""
    d, b_f, t_f, t_w = _sizes(d=d, b_f=b_f, t_f=t_f, t_w=t_w)
    order, h = Text("depth, flange width, flange thickness, web thickness"), d - t_f
    _require(h > t_w, Text("the flanges leave no room for the web"), order)
    _require(b_f > max(t_f, t_w), Text("a flange is no wider than a thickness"), order)
    found = of_rectangles(Rectangle(-b_f / 2, 0, b_f, t_f), Rectangle(-t_w / 2, t_f, t_w, h))
    found |= {"J": (b_f * t_f**3 + h * t_w**3) / 3, "C_w": (b_f * t_f) ** 3 / 144 + ((d - t_f / 2) * t_w) ** 3 / 36}
    found |= {"x_bar": 0, "y_o": found["y_bar"] - t_f / 2, "d": d, "b_f": b_f, "t_f": t_f, "t_w": t_w, "h": h, "k": t_f}
    return _made("T", (d, b_f, t_f, t_w), "", shape="T", welded=True, **found)


def _one_angle(d: float, b: float, t: float, order: Text) -> dict[str, float]:
    _require(min(d, b) > 2 * t, Text("the thickness is half of a side or more"), order)
    return of_angle(d, b, t) | {"d": d, "b_f": b, "t_f": t, "t_w": t, "h": d - t, "k": t}


def angle(d: Any, b: Any, t: Any) -> Section:
    """An angle with square corners. The long leg ``d`` is vertical."""
    d, b, t = _sizes(d=d, b=b, t=t)
    order = Text("long leg, short leg, thickness")
    _require(d >= b, Text("the long leg is the shorter one"), order)
    return _made("L", (d, b, t), "", shape="L", **_one_angle(d, b, t, order))


def double_angle(d: Any, b: Any, t: Any, gap: Any = "0 mm") -> Section:
    """Two angles with square corners, their legs ``d`` back to back."""
    d, b, t, gap = *_sizes(d=d, b=b, t=t), _size("gap", gap, or_zero=True)
    one = _one_angle(d, b, t, Text("back-to-back leg, outstanding leg, thickness, gap"))
    legs = [Rectangle(x, 0, t, d) for x in (gap / 2, -gap / 2 - t)]
    flanges = [Rectangle(x, 0, b - t, t) for x in (gap / 2 + t, -gap / 2 - b)]
    found = one | of_rectangles(*legs, *flanges)
    found |= {"J": 2 * one["J"], "C_w": 2 * one["C_w"], "x_bar": one["x_bar"], "x_o": 0, "tan_alpha": 0, "gap": gap}
    return _made("2L", (d, b, t, gap) if gap else (d, b, t), "", shape="2L", **found)


def box(d: Any, b: Any, t_f: Any, t_w: Any = None) -> Section:
    """A welded box of four plates, flush at the corners. The webs are as thick as the flanges unless given."""
    d, b, t_f, t_w = _sizes(d=d, b=b, t_f=t_f, t_w=t_f if t_w is None else t_w)
    order, h = Text("depth, flange width, flange thickness, web thickness"), d - 2 * t_f
    _require(h > 0 and b > 2 * t_w, Text("the walls leave no hollow"), order)
    flanges = [Rectangle(0, y, b, t_f) for y in (0, d - t_f)]
    found = of_rectangles(*flanges, *(Rectangle(x, t_f, t_w, h) for x in (0, b - t_w)))
    found |= {"J": 2 * ((b - t_w) * (d - t_f)) ** 2 / ((b - t_w) / t_f + (d - t_f) / t_w), "x_bar": 0, "y_bar": d / 2}
    found |= {"d": d, "b_f": b, "t_f": t_f, "t_w": t_w, "b_fb": b, "t_fb": t_f, "h": h, "b_flat": b - 2 * t_w, "k": t_f}
    return _made("BOX", (d, b, t_f, t_w), "", shape="box", welded=True, **found)


def rectangular_tube(d: Any, b: Any, t: Any, radius: Any = None) -> Section:
    """A formed tube whose design wall is ``t``, with corners of an inside ``radius``.

    Without a radius it follows the AISC tables: an inside radius t for the properties, and flats 3t under the sides.
    """
    d, b, t = _sizes(d=d, b=b, t=t)
    inside = t if radius is None else _size("radius", radius, or_zero=True)
    order = Text("depth, width, wall thickness")
    _require(min(d, b) > 2 * (t + inside), Text("the corners leave no flat side"), order)
    k, ending = (1.5 * t, "") if radius is None else (t + inside, f" R{inside:.10g}")
    found = of_tube(d, b, t, inside) | dict.fromkeys(("t_f", "t_fb", "t_w", "t_nom"), t)
    found |= {"d": d, "b_f": b, "b_fb": b, "h": d - 2 * k, "b_flat": b - 2 * k, "k": k}
    return _made("RHS", (d, b, t), ending, shape="box", **found)


def round_tube(d: Any, t: Any) -> Section:
    """A tube of outside diameter ``d`` whose design wall is ``t``."""
    d, t = _sizes(d=d, t=t)
    _require(d > 2 * t, Text("the walls leave no hollow"), Text("outside diameter, wall thickness"))
    return _made("CHS", (d, t), "", shape="pipe", d=d, t_w=t, t_nom=t, **of_ring(d, d - 2 * t))


def _solid(d: float, t: float) -> dict[str, float]:
    found = of_rectangles(Rectangle(0, 0, t, d))
    return found | {"x_bar": 0, "J": rectangle_torsion(d, t), "d": d, "h": d, "b_f": t, "t_w": t}


def plate(width: Any, t: Any) -> Section:
    """A plate or flat bar on edge: whichever size is larger is its depth, so x is the strong axis."""
    t, d = sorted(_sizes(width=width, t=t))
    return _made("PL", (d, t), "", shape="plate", **_solid(d, t))


def square_bar(side: Any) -> Section:
    """A solid square bar."""
    d = _size("side", side)
    return _made("SB", (d,), "", shape="plate", **_solid(d, d))


def round_bar(d: Any) -> Section:
    """A solid round bar."""
    d = _size("d", d)
    return _made("RB", (d,), "", shape="bar", d=d, **of_ring(d, 0))
