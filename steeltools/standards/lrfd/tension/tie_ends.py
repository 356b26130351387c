"""What is connected at the end of a member in tension, and what its holes cut."""

from typing import Literal

from steeltools.calc import InputError, OrZero, Text, not_covered, note, step, unshown, warn
from steeltools.sections import Section
from steeltools.standards.lrfd.tension.net_path import Holes
from steeltools.standards.lrfd.tension.ties import TensionRules, deduct, tie_slenderness
from steeltools.units import Area, Length, Span

Connection = Literal["bolts", "longitudinal welds", "longitudinal and transverse welds", "transverse welds"]
Connected = Literal["all elements", "flanges", "web", "long leg", "short leg", "slotted gusset"]

BEYOND_THE_TIE = ("block shear", "the bolts or welds and the gusset", "bending", "reversal of the force", "fatigue")

# What can be connected in each shape, the usual choice first. An angle's vertical leg counts as its web.
_CHOICES = {
    "I": ("flanges", "web"),
    "C": ("web", "flanges"),
    "T": ("flanges", "web"),
    "L": ("long leg", "short leg"),
    "2L": ("web", "flanges", "long leg", "short leg"),
    "box": ("slotted gusset", "flanges", "web"),
    "pipe": ("slotted gusset",),
}


@step()
def connected_part(section: Section, connected: Connected | None, _partial: bool) -> str:
    _choices = _CHOICES.get(section.shape, ())
    if connected is not None and connected != "all elements" and connected not in _choices:
        _options = [Text(name) for name in ("all elements", *_choices)]
        raise InputError("connected", "For this section use one of: {options}.", options=_options)
    _part: str = connected or ""
    if connected is None and _partial and section.shape == "2L":
        note("The back-to-back legs are taken as the connected ones.")
        _part = "web"
    elif connected is None and _partial and _choices:
        _part = _choices[0]
        note("Taken as connected: {part}.", part=Text(_part))
    elif connected is None:
        _part = "some elements" if _partial and section.shape == "other" else "all elements"
    if _part in ("long leg", "short leg"):
        _part = "web" if unshown((section.d >= section.b_f) == (_part == "long leg")) else "flanges"
    return _part


@step()
def hole_thickness(section: Section, _part: str, n_h: OrZero[int], holes: Holes, t: Length | None) -> Length:
    if t is None:
        if not section.t_w:
            raise InputError("t", "Give the thickness at the holes.")
        if _part == "web" or not section.t_f:
            t = section.t_w  # Thickness at the holes
        elif section.t_fb and section.y_o:
            t = max(section.t_f, section.t_fb, section.t_w)  # Thickness at the holes
        elif _part == "flanges":
            t = section.t_f  # Thickness at the holes
        else:
            t = max(section.t_f, section.t_w)  # Thickness at the holes
    if holes and _part == "all elements" and section.shape in ("I", "C", "T", "box"):
        raise InputError("connected", "Staggered holes describe one element: choose the flanges or the web.")
    if section.shape == "2L" and unshown(n_h % 2):
        raise InputError("n_h", "Count the holes of both angles, which makes an even number.")
    return t


@step()
def net_section(
    code: TensionRules, section: Section, _part: str, A_g: Area, w_d: Length, holes: Holes, t: Length
) -> Area:
    if holes and (section.shape in ("2L", "box") or (section.shape in ("I", "C") and _part == "flanges")):
        w_d = 2 * w_d  # The same holes in both angles, flanges or walls
    return deduct(code, A_g, w_d, t)


@step()
def connected_area(section: Section, _part: str) -> Area:
    if _part == "slotted gusset" or section.shape == "other":
        raise InputError("connection", "Transverse welds alone need a flange, a web or a leg to be connected.")
    if _part == "flanges" and section.shape in ("I", "C"):
        A_c = section.b_f * section.t_f + section.b_fb * section.t_fb  # Area of the connected elements
    elif _part == "flanges" and section.shape in ("T", "L"):
        A_c = section.b_f * section.t_f  # Area of the connected elements
    elif _part == "flanges" and section.shape == "box" and not section.welded:
        A_c = 2 * section.b_flat * section.t_f  # Area of the connected elements
    elif _part == "flanges":
        A_c = 2 * section.b_f * section.t_f  # Area of the connected elements
    elif section.shape in ("L", "C"):
        A_c = section.d * section.t_w  # Area of the connected elements
    elif section.shape == "2L":
        A_c = 2 * section.d * section.t_w  # Area of the connected elements
    elif section.shape == "box":
        A_c = 2 * section.h * section.t_w  # Area of the connected elements
    else:
        A_c = (section.d - section.t_f - section.t_fb) * section.t_w  # Area of the connected elements
    return A_c


# With no load there is no verdict, so a warning stands in for the condition.
@step()
def describe_end(
    section: Section, connection: Connection, _part: str, _holed: bool, threaded: bool, _loaded: bool
) -> None:
    if threaded and section.shape != "bar":
        raise InputError("threaded", "Only a round bar can be threaded.")
    list_connectors(section)
    if _loaded or _holed or threaded:
        return
    if section.shape == "bar":
        note("A threaded end is weaker. Say so with threaded.")
    elif connection == "bolts":
        warn("No holes were deducted. Give them, or choose a welded connection.")
    elif _part == "slotted gusset":
        warn("The slots were not deducted. Give them as two holes of the slot's width.")


@step()
def list_connectors(section: Section) -> None:
    if section.shape == "2L":
        not_covered("the connectors between the angles")


@step()
def section_slenderness(code: TensionRules, section: Section, L: Span) -> None:
    if section.shape == "bar":
        note("The preferred slenderness limit does not apply to rods.")  # @preferred
    elif section.shape == "L":
        tie_slenderness(code, L, section.r_z)
    else:
        tie_slenderness(code, L, min(section.r_x, section.r_y))
