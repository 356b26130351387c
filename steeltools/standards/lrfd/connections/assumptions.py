"""What is assumed about a joint when an input is left out."""

from typing import Annotated, Literal

from steeltools.calc import Assumed, OrZero, Text
from steeltools.standards.lrfd.bolts.bolt_strength import Bolt
from steeltools.units import Force, Length, mm


def _likely_lever(T_u: Force | None, lines: int, g: Length | None, L_s: Length, d: Length) -> Length | None:
    """The plate is pulled midway between two lines of bolts, or along the edge beside a single one."""
    return max(g / 2 if g and lines > 1 else L_s, d) if T_u else None


SECONDARY = Assumed(
    "the member is secondary, such as lacing, a sag rod or a girt",
    "In a main member",
    "main member",
    "secondary member",
)

JoinedMember = Annotated[Literal["main member", "secondary member"] | None, Text("Kind of member joined"), SECONDARY]
JointGrade = Annotated[
    Bolt,
    Text("Grade"),
    Assumed("the bolts are A325", "With A307 bolts", lambda slip_critical: None if slip_critical else "A307"),
]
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
