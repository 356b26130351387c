"""What is assumed about a joint when an input is left out."""

from collections.abc import Callable
from typing import Annotated, Literal

from steeltools.calc import Assumed, OrZero, Selection, Text
from steeltools.standards.lrfd.bolts.bolt_strength import Bolt
from steeltools.units import Force, Length, mm


def _likely_lever(T_u: Force | None, lines: int, g: Length | None, L_s: Length, d: Length) -> Length | None:
    """The plate is pulled midway between two lines of bolts, or along the edge beside a single one."""
    return max(g / 2 if g and lines > 1 else L_s, d) if T_u else None


def slip_critical_if(hinted: Callable[..., object]) -> Assumed:
    """For a joint that is taken as bearing, although an input was given that serves only against slip."""
    return Assumed("the joint may slip", "As a slip-critical joint", hinted)


SECONDARY = Assumed(
    "the member is secondary, such as lacing, a sag rod or a girt",
    "In a main member",
    "main member",
    "secondary member",
)

JoinedMember = Annotated[Literal["main member", "secondary member"] | None, Text("Kind of member joined"), SECONDARY]
JointGrade = Annotated[Selection[Bolt], Text("Grade")]
Exposed = Annotated[
    bool,
    Text("Unpainted steel, exposed to the weather"),
    Assumed("the steel is painted or sheltered", "Unpainted and in the weather", True),
]
Lever = Annotated[
    OrZero[Length] | None,
    Text("From the bolts in tension to the face of the part that pulls the plate (0 if the plate cannot bend)"),
    Assumed(
        "the tension on the bolts does not bend the plate",
        "With the bolts {value} from the pull",
        _likely_lever,
        0 * mm,
    ),
]
