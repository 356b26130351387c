"""The optional inputs of the course's connections, and what their defaults assume."""

from typing import Annotated

from steeltools.calc import Assumed, OrZero, Text
from steeltools.units import Force, Length, ft, inch, kip

ColumnEnd = Annotated[
    OrZero[Length] | None,
    Text("Distance to the end of the column"),
    Assumed(
        "the column runs on well past the joint",
        "At the top of the column",
        0 * inch,
        confirm=lambda column: column.d + 10 * column.t_f,
    ),
]
WeldSetback = Annotated[
    Length,
    Text("From the column to the start of the side welds"),
    Assumed("the side welds start close to the column", "With a gap of {value}", 4 * inch),
]
SpliceShear = Annotated[
    OrZero[Force] | None,
    Assumed(
        "no shear crosses the splice",
        "With the shear that its moment suggests, {value}",
        lambda M_u: M_u / (5 * ft) if M_u else None,
        confirm=0 * kip,
    ),
]
