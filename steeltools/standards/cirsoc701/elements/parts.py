"""The elements of a section, and the clause that each follows in a column or a beam."""

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from steeltools.calc import Reading, Record, Text, routine
from steeltools.sections import Section
from steeltools.standards.cirsoc701.elements.curves import CURVED_WALL, Curve, curve
from steeltools.standards.cirsoc701.materials.factors import phi_c
from steeltools.standards.cirsoc701.welds.zones import OPPOSITE, extent, fibre
from steeltools.units import Area, Length, Modulus

_ONE_EDGE, _BOTH_EDGES = Text("Element supported on one edge"), Text("Element supported on both edges")
OUTSTAND = curve("C.4.5.1", _ONE_EDGE, "b/t", "plate", phi=phi_c, k=5.1)
ELASTIC_OUTSTAND = curve("C.4.5.2", _ONE_EDGE, "b/t", "plate", phi=phi_c, k=5.1, post_buckling=False)
INTERNAL = curve("C.4.6", _BOTH_EDGES, "b/t", "plate", phi=phi_c, k=1.6)
OUTSTAND_FLANGE = curve("C.5.3.2", _ONE_EDGE, "b/t", "plate", k=5.1)
INTERNAL_FLANGE = curve("C.5.3.3", _BOTH_EDGES, "b/t", "plate", k=1.6)
FREE_EDGE = curve("C.5.3.7", Text("Element with its compressed edge free"), "b/t", "bending", k=3.5, shape=1.3)
WEB = curve("C.5.4.1", Text("Web in bending"), "h/t", "web", shape=1.3)
TUBE_LIMIT = Reading(
    "C.5.3.1-5",
    "interpreted",
    "The limit is kept as printed, although it leaves a drop of about 13 % in strength where the two ranges meet. One "
    "of its resistance factors is probably a misprint, on the safe side.",
)
ROUND_TUBE = curve("C.5.3.1", Text("Round tube in bending"), "R_b/t", "tube", {"S_2": TUBE_LIMIT}, shape=1.17)

FLANGE, FLANGES, WEBS, STEM = Text("Flange"), Text("Flanges"), Text("Webs"), Text("Stem")
Patch = tuple[float, float, float, float]  # Left, top, width and height, from the top left of the section.


@dataclass(frozen=True)
class Element(Record):
    """Like plates of a section. ``b`` is the flat width of one, or a tube's mean radius; ``A_i`` is the area of all.

    ``c_c`` and ``c_o`` run from the neutral axis to the edges of a web, negative on the compressed side.
    """

    name: Text
    code: Curve
    b: Length
    t: Length
    A_i: Area
    patches: Any = ()
    c_c: Length = 0
    c_o: Length = 0
    free_in_tension: bool = False

    # The symbols that webs and tubes give to ``b``.
    h = R_b = property(lambda self: self.b)


@dataclass(frozen=True)
class Bent(Record):
    """A section bent with one side in compression. ``tension`` is the clause for its extreme fibre in tension."""

    S_c: Modulus
    S_t: Modulus
    tension: str
    elements: tuple[Element, ...]


def _flat(name: Text, code: Curve, b: float, t: float, patches: list[Patch]) -> Element:
    return Element(name, code, b, t, sum(width * height for _, _, width, height in patches), tuple(patches))


def _round_wall(s: Section, code: Curve) -> Element:
    return Element(Text("Wall"), code, (s.d - s.t_w) / 2, s.t_w, s.A)


def _flange(s: Section, name: Text, code: Curve, sides: tuple[str, ...]) -> Element:
    """The outstands, or a box's flat wall, at the top, the bottom or both."""
    width, patches = extent(s)[0], []
    for side in sides:
        b_f, t, y = (s.b_f, s.t_f, 0.0) if side == "top" else (s.b_fb, s.t_fb, s.d - s.t_fb)
        if s.shape == "box":
            b = b_f - 2 * (s.t_w + min(s.k - s.t_f, 4 * t))
            patches += [((width - s.b_flat) / 2, y, s.b_flat, t)]
        elif s.shape in ("C", "L"):
            b = b_f - s.t_w
            patches += [(s.t_w, y, b, t)]
        else:
            b = (b_f - s.t_w) / 2
            patches += [((width - b_f) / 2, y, b, t), ((width + s.t_w) / 2, y, b, t)]
    return _flat(name, code, b, t, patches)


def _web(s: Section, name: Text, code: Curve) -> Element:
    width = extent(s)[0]
    places = {"C": [0.0], "L": [0.0], "box": [0.0, width - s.t_w]}.get(s.shape, [(width - s.t_w) / 2])
    h = s.h + 2 * max(s.k - s.t_f - 4 * s.t_w, 0)  # An inside radius above 4t counts as 4t.
    return _flat(name, code, h, s.t_w, [(x, s.k, s.t_w, s.h) for x in places])


def unequal_flanges(s: Section) -> bool:
    """Whether a plain section is an I with only one axis of symmetry."""
    return s.shape == "I" and (s.b_f, s.t_f) != (s.b_fb, s.t_fb)


def _flanges(s: Section, code: Curve) -> list[Element]:
    if unequal_flanges(s):
        return [_flange(s, Text("Top flange"), code, ("top",)), _flange(s, Text("Bottom flange"), code, ("bottom",))]
    return [_flange(s, FLANGES, code, ("top", "bottom")) if s.b_fb else _flange(s, FLANGE, code, ("top",))]


@lru_cache(maxsize=256)
def _in_column(s: Section, symmetric: bool) -> tuple[Element, ...]:
    outstand = OUTSTAND if symmetric else ELASTIC_OUTSTAND
    match s.shape:
        case "I" | "C":
            return *_flanges(s, outstand), _web(s, Text("Web"), INTERNAL)
        case "T":
            return *_flanges(s, outstand), _web(s, STEM, outstand)
        case "L":
            long, short = _web(s, Text("Long leg"), outstand), _flange(s, Text("Short leg"), outstand, ("top",))
            if s.d == s.b_f:
                return (_flat(Text("Legs"), outstand, long.b, long.t, [*long.patches, *short.patches]),)
            return long, short
        case "box":
            flanges, webs = _flanges(s, INTERNAL)[0], _web(s, WEBS, INTERNAL)
            if (s.d, s.t_w) == (s.b_f, s.t_f):
                return (_flat(Text("Walls"), INTERNAL, webs.b, webs.t, [*flanges.patches, *webs.patches]),)
            return flanges, webs
        case "pipe":
            return (_round_wall(s, CURVED_WALL),)
    return ()


def _in_plane(element: Element, c_c: float, c_o: float, free: bool = False) -> list[Element]:
    """A web, unless all of it is in tension."""
    return [replace(element, c_c=c_c, c_o=c_o, free_in_tension=free)] if c_c < 0 else []


def _about_x(s: Section, side: str) -> tuple[str, list[Element]]:
    if s.shape == "T" and side == "bottom":
        return "C.5.1.1", [_web(s, STEM, FREE_EDGE)]
    flange = _flange(s, FLANGE, INTERNAL_FLANGE if s.shape == "box" else OUTSTAND_FLANGE, (side,))
    web = _web(s, {"T": STEM, "box": WEBS}.get(s.shape, Text("Web")), WEB)
    c_c = (s.k if side == "top" else s.d - s.k - s.h) - fibre(s, side)
    return "C.5.1.3" if s.shape == "T" else "C.5.1.1", [flange, *_in_plane(web, c_c, c_c + s.h, s.shape == "T")]


def _about_y(s: Section, side: str) -> tuple[str, list[Element]]:
    if s.shape in ("I", "T"):
        flanges = _flanges(s, FREE_EDGE)
        return "C.5.1.3", [replace(flange, patches=flange.patches[::2]) for flange in flanges]
    if side == "right":
        return "C.5.1.1", _flanges(s, FREE_EDGE)
    wall, flanges_ = _web(s, Text("Web"), INTERNAL_FLANGE), _flanges(s, WEB)[0]
    left, _, width, _ = flanges_.patches[0]
    c_c, free = left - fibre(s, side), s.shape == "C"
    elements = [replace(wall, patches=wall.patches[:1]), *_in_plane(flanges_, c_c, c_c + width, free)]
    return "C.5.1.3" if free else "C.5.1.1", elements


@lru_cache(maxsize=256)
def _in_beam(s: Section, side: str) -> Bent:
    about_x = side in ("top", "bottom")
    if s.shape == "pipe":
        tension, elements = "C.5.1.2", [_round_wall(s, ROUND_TUBE)]
    elif s.shape in ("plate", "bar"):
        tension, elements = "C.5.1.3", []
    else:
        tension, elements = _about_x(s, side) if about_x else _about_y(s, side)
    I = s.I_x if about_x else s.I_y
    return Bent(I / fibre(s, side), I / fibre(s, OPPOSITE[side]), tension, tuple(elements))


@routine
def column_elements(section: Section, symmetric: bool) -> tuple[Element, ...]:
    return _in_column(section, symmetric)


@routine
def beam_elements(section: Section, side: str) -> Bent:
    return _in_beam(section, side)


@routine
def thicknesses(section: Section) -> tuple[Length, ...]:
    return (section.d,) if section.shape == "bar" else (section.t_w, section.t_f, section.t_fb)
