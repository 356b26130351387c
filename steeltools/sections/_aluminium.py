"""Aluminium sections from their sizes: extruded, with square corners unless a tube is given a radius."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields
from functools import lru_cache
from typing import Any

from steeltools._errors import InputError
from steeltools._text import Text
from steeltools.calc._specs import dress, plain
from steeltools.sections import _built
from steeltools.sections._geometry import Rectangle, of_rectangles
from steeltools.sections._names import folded, split
from steeltools.sections._reading import _doubtful_unit, millimetres
from steeltools.sections._section import Section
from steeltools.units import Length, quantity

DENSITY = 2.7e-9  # 2700 kg/m³
_LONGEST = 100
_EXAMPLES = (
    *("I 200x100x8x5", "I 150x80x6x4", "U 100x50x5x4", "U 80x40x3", "T 80x80x6", "L 50x50x5", "L 75x50x6"),
    *("RHS 100x50x3", "SHS 50x2", "BOX 120x60x4x3", "CHS 100x4", "PL 100x12", "SB 25", "RB 25"),
)


@dataclass(frozen=True, kw_only=True)
class AluminiumSection(Section):
    """A section given by its sizes, with aluminium's mass and, if it is open, the J of CIRSOC 701, C.5.2.2.1."""

    @classmethod
    def parse(cls, text: str) -> "AluminiumSection":
        """Read a shape and its sizes, such as "I 200x100x8x5", "U 100x50x5x4" or "RHS 100x50x3"."""
        return _read(text.strip())

    @classmethod
    def options(cls) -> Sequence[str]:
        """An example of each shape."""
        return _EXAMPLES


def rectangles(s: Section) -> list[Rectangle]:
    """The walls of a plain section that is not round, from the top left of its outline and with square corners."""
    if s.shape == "plate":
        return [Rectangle(0, 0, s.b_f, s.d)]
    if s.shape == "L":
        return [Rectangle(0, 0, s.t_w, s.d), Rectangle(s.t_w, 0, s.b_f - s.t_w, s.t_f)]
    width = max(s.b_f, s.b_fb)
    webs = {"C": [0.0], "box": [0.0, width - s.t_w]}.get(s.shape, [(width - s.t_w) / 2])
    found = [Rectangle((width - s.b_f) / 2, 0, s.b_f, s.t_f)]
    found += [Rectangle(x, s.t_f, s.t_w, s.d - s.t_f - s.t_fb) for x in webs]
    return found + [Rectangle((width - s.b_fb) / 2, s.d - s.t_fb, s.b_fb, s.t_fb)] * bool(s.b_fb)


def open_torsion(parts: Sequence[Rectangle]) -> float:
    """J of an open section, with less for the rectangles that are under ten thicknesses wide."""
    sides = (sorted((part.width, part.height)) for part in parts)
    return sum((1 / 3 - (0.2 * t / b if b < 10 * t else 0)) * b * t**3 for t, b in sides)


def _channel(d: Any, b_f: Any, t_f: Any, t_w: Any) -> Section:
    d, b_f, t_f, t_w = _built._sizes(d=d, b_f=b_f, t_f=t_f, t_w=t_w)
    order, h = Text("depth, flange width, flange thickness, web thickness"), d - 2 * t_f
    _built._require(h > t_w, Text("the flanges leave no room for the web"), order)
    _built._require(b_f > max(t_f, t_w), Text("a flange is no wider than a thickness"), order)
    parts = Rectangle(0, 0, b_f, t_f), Rectangle(0, t_f, t_w, h), Rectangle(0, d - t_f, b_f, t_f)
    found = of_rectangles(*parts)
    b, h_o = b_f - t_w / 2, d - t_f
    flanges, web = b * t_f, h_o * t_w
    found |= {"x_o": found["x_bar"] - t_w / 2 + 3 * flanges * b / (6 * flanges + web), "y_bar": d / 2}
    found |= {"C_w": flanges * (b * h_o) ** 2 / 12 * (3 * flanges + 2 * web) / (6 * flanges + web)}
    found |= {"d": d, "b_f": b_f, "t_f": t_f, "t_w": t_w, "b_fb": b_f, "t_fb": t_f, "h": h, "k": t_f}
    return _built._made("U", (d, b_f, t_f, t_w), "", shape="C", J=open_torsion(parts), **found)


def _values(section: Section) -> dict[str, Any]:
    return {item.name: getattr(plain(section), item.name) for item in fields(section)}


def _tube(d: Any, b: Any, t: Any, radius: Any = None) -> Section:
    if radius is not None:
        return _built.rectangular_tube(d, b, t, radius)
    found = {key: value for key, value in _values(_built.box(d, b, t)).items() if key not in ("name", "family")}
    return _built._made("RHS", (found["d"], found["b_f"], found["t_w"]), "", **found)


# For each prefix: its constructor, and for each count of sizes the order in which the constructor takes them.
_FLANGED: dict[int, tuple[int, ...]] = {3: (0, 1, 2, 2), 4: (0, 1, 2, 3)}
_SHAPES: dict[str, tuple[Callable[..., Section], dict[int, tuple[int, ...]]]] = {
    "I": (_built.welded_i, _FLANGED | {6: (0, 1, 2, 3, 4, 5)}),
    **dict.fromkeys(("U", "CHANNEL", "CANAL"), (_channel, _FLANGED)),
    "C": (_channel, {3: _FLANGED[3]}),
    "T": (_built.tee, _FLANGED),
    "L": (_built.angle, {2: (0, 0, 1), 3: (0, 1, 2)}),
    "BOX": (_built.box, _FLANGED),
    **dict.fromkeys(("RHS", "TUBE"), (_tube, {3: (0, 1, 2)})),
    "SHS": (_tube, {2: (0, 0, 1), 3: (0, 1, 2)}),
    "CHS": (_built.round_tube, {2: (0, 1)}),
    "PL": (_built.plate, {2: (0, 1)}),
    "SB": (_built.square_bar, {1: (0,)}),
    "RB": (_built.round_bar, {1: (0,)}),
}


@lru_cache(maxsize=1024)
def _read(text: str) -> AluminiumSection:
    name = split(folded(text)) if len(text) <= _LONGEST else None
    if name and name.prefix == "C" and len(name.sizes) == 4:
        raise InputError(
            "",
            "“{text}” is ambiguous: with C the third size is often a lip. Write a plain channel as U 100x50x5x4 "
            "(depth, flange width, flange thickness, web thickness). Lipped flanges have their own check.",
            text=text,
        )
    build, orders = _SHAPES.get(name.prefix if name else "", (_tube, {}))
    if not name or name.suffix or len(name.sizes) not in orders or (name.radius is not None and build is not _tube):
        raise InputError(
            "",
            "“{text}” is not an aluminium section. Give a shape and its sizes in mm: I 200x100x8x5, U 100x50x5x4 or "
            "T 80x80x6x6 (depth, flange width, flange thickness, web thickness), L 75x50x6, RHS 100x50x3, "
            "RHS 100x50x3 R3, BOX 120x60x4x3, CHS 100x4, PL 100x12, SB 25 or RB 25.",
            text=text[:_LONGEST],
        )
    sizes = [quantity(size, Length) for size in millimetres(text, name, _doubtful_unit(name))]
    try:
        built = plain(build(*(sizes[index] for index in orders[len(name.sizes)]), *sizes[len(name.sizes) :]))
    except InputError as error:
        raise InputError("", "“{text}”: {reason}", text=text, reason=error.message) from None
    values: dict[str, Any] = _values(built) | {"mass": built.A * DENSITY, "welded": False}
    if built.shape in ("I", "T", "L"):
        values["J"] = open_torsion(rectangles(built))
    return dress(AluminiumSection(**values))
