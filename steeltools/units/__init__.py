"""Units, kinds of quantity, and the reading of typed values.

Every quantity is a forallpeople ``Physical``. The kinds (``Length``, ``Stress``...) annotate a check's inputs.
"""

from steeltools.units._kinds import (
    Angle,
    Area,
    AreaPerLength,
    Density,
    Duration,
    Flow,
    Force,
    Inertia,
    InertiaPerLength,
    Length,
    LineLoad,
    Mass,
    MassPerLength,
    Modulus,
    Moment,
    Pressure,
    Rigidity,
    Span,
    Stress,
    Temperature,
    UnitWeight,
    Warping,
)
from steeltools.units._parse import parse
from steeltools.units._quantity import Quantity, Unit, magnitude, quantity

mm, cm, m = Unit("mm"), Unit("cm"), Unit("m", Span)
inch, ft = Unit("in"), Unit("ft", Span)
N, kN, kgf, tonf, lbf, kip = Unit("N"), Unit("kN"), Unit("kgf"), Unit("tonf"), Unit("lbf"), Unit("kip")
Pa, kPa, MPa, GPa = Unit("Pa", Pressure), Unit("kPa", Pressure), Unit("MPa"), Unit("GPa")
psi, ksi, psf = Unit("psi"), Unit("ksi"), Unit("psf", Pressure)
kg, lb = Unit("kg", mass=True), Unit("lb", mass=True)
kg_m3, lb_ft3 = Unit("kg/m³", mass=True), Unit("lb/ft³", mass=True)
hour, degC = Unit("h"), Unit("°C")

__all__ = [
    "Angle",
    "Area",
    "AreaPerLength",
    "Density",
    "Duration",
    "Flow",
    "Force",
    "Inertia",
    "InertiaPerLength",
    "Length",
    "LineLoad",
    "Mass",
    "MassPerLength",
    "Modulus",
    "Moment",
    "Pressure",
    "Rigidity",
    "Span",
    "Stress",
    "Temperature",
    "UnitWeight",
    "Warping",
    "Quantity",
    "Unit",
    "magnitude",
    "parse",
    "quantity",
    "mm",
    "cm",
    "m",
    "inch",
    "ft",
    "N",
    "kN",
    "kgf",
    "tonf",
    "lbf",
    "kip",
    "Pa",
    "kPa",
    "MPa",
    "GPa",
    "psi",
    "ksi",
    "psf",
    "kg",
    "lb",
    "kg_m3",
    "lb_ft3",
    "hour",
    "degC",
]
