"""Defaults that several checks share, and what each assumes."""

from typing import Annotated, Any

from steeltools.calc import Assumed, Demand, Text
from steeltools.materials import Steel
from steeltools.sections import ColdFormed
from steeltools.units import Length, Moment, MPa, Span


def _weaker(steel: Steel) -> str | None:
    return "A653-33" if steel.F_y > 230 * MPa else None


CROWN_COMPRESSED = Assumed(
    "the hat's crown is the side in compression",
    "With its brims compressed",
    lambda section: "bottom" if section.shape == "hat" else None,
)
_SYMMETRIC_AXIS = "the angle bends about its axis of symmetry, and not about one parallel to a leg"
ANGLE_AXIS = Assumed(
    _SYMMETRIC_AXIS,
    "About its minor axis, which is nearly the second case",
    lambda section: "right" if section.shape == "L" else None,
)
MinorMoment = Annotated[
    Demand[Moment],
    Assumed(
        _SYMMETRIC_AXIS,
        "With as much moment about its minor axis",
        lambda section, M_ux: M_ux if M_ux and section.shape == "L" else None,
    ),
]
BendRadius = Annotated[
    Length,
    Assumed(
        "the inside bend radius is no greater than the thickness",
        "With a radius of {value}",
        lambda section, N: 3 * section.t if N and section.radius_assumed else None,
        confirm=lambda section: section.R,
    ),
]
SameSteel = Annotated[
    Steel,
    Assumed(
        "both parts are of the same steel",
        "With the other one in A653-33",
        _weaker,
        confirm=lambda steel: steel,
    ),
]


def _twist_length(free: Any) -> tuple[Text, Assumed]:
    held = Assumed("the braces also stop twist", "With twist free over {value}", free, confirm=lambda L_b: L_b)
    return Text("Effective length for twisting (the unbraced length if left out)"), held


def _free_to_twist(section: ColdFormed, L_b: Any, L: Any = None) -> Any:
    """The span or, where it is not known, the length with one brace in the middle."""
    if section.closed or not L_b or (L and L <= L_b):
        return None
    return L or 2 * L_b


TwistLength = Annotated[Span, *_twist_length(lambda section, L_b: _free_to_twist(section, L_b))]
SpanTwistLength = Annotated[Span, *_twist_length(_free_to_twist)]


def implied_shear(estimate: Any) -> Assumed:
    """A shear that was left out, though the other loads imply it."""
    return Assumed("the shear is small", "With an estimated shear of {value}", estimate)


def has_web(section: ColdFormed) -> bool:
    """Whether C3.2 and C3.4 cover the section."""
    return section.shape not in ("L", "tube")
