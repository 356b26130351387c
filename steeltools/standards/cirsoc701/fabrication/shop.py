"""Heating, punching, rivet heads and straightness, H.2."""

from math import log
from typing import Literal

from steeltools.calc import OrZero, OutOfScope, Signed, check, limit_state, note, requirement, routine
from steeltools.materials._alloy import Alloy
from steeltools.units import Duration, Length, Span, Temperature, degC, hour, magnitude, mm

# Table H.2-1: hours at each temperature in °C.
_HOURS = {100: 100_000, 150: 1000, 165: 100, 175: 10, 190: 2, 205: 30 / 60, 220: 15 / 60, 230: 5 / 60}
_HOUR, _DEGREE = magnitude(1 * hour), magnitude(1 * degC)


@routine
def neighbours(T: Temperature) -> tuple[Temperature, Duration, Temperature, Duration]:
    high = next((degrees for degrees in list(_HOURS)[1:] if degrees >= T / _DEGREE), 230)
    low = max(degrees for degrees in _HOURS if degrees < high)
    return low * _DEGREE, _HOURS[low] * _HOUR, high * _DEGREE, _HOURS[high] * _HOUR


@check("H.2.2", covers=["H.2.2"])
def heating_time(
    alloy: Alloy,
    T: Signed[Temperature],  # Temperature of the metal
    t: OrZero[Duration] | None = None,  # Total time at that temperature
) -> Duration | None:
    """Heating during fabrication.

    The time that aged 6005, 6061 and 6063 bear with no loss of strength, and the temperatures that 5083, 5086, 5154
    and 5456 must avoid.
    """
    _number, _, _temper = alloy.name.partition("-")
    _magnesium = _number in ("5083", "5086", "5154", "5456")
    _aged = _number in ("6005", "6061", "6063") and alloy.rows[0].aged
    if T <= 66 * degC:
        requirement("No limit applies up to 66 °C", True)  # [H.2.2]
        return None
    if _magnesium:
        requirement("Not held between 66 °C and 230 °C", T >= 230 * degC)  # [H.2.2]
        requirement("Greatest temperature for hot forming", T <= 290 * degC)  # [H.2.2]
        note("Heat quickly, form before the metal falls below 230 °C, and cool quickly to 66 °C.")
        return None
    if not _aged or T > 230 * degC:
        raise OutOfScope(
            "Table H.2-1", "The table is for aged 6005, 6061 and 6063 up to 230 °C. Use the properties after heating."
        )
    if T <= 100 * degC:
        t_max: Duration = 100_000 * hour  # [Table H.2-1] Greatest time
    else:
        T_1, t_1, T_2, t_2 = neighbours(T)  # [Table H.2-1] Neighbouring entries
        xi = log(T_2 / T) / log(T_2 / T_1)  # Position on a logarithmic scale
        t_max = t_2 * (t_1 / t_2) ** xi  # [Table H.2-1] Greatest time
    limit_state("Time at temperature", t_max, t)  # [H.2.2]
    return t_max


@check("H.2.3", covers=["H.2.3"])
def punched_hole(
    t: Length,  # Thickness
    d_h: Length,  # Diameter of the finished hole
    d_p: Length | None = None,  # Diameter of the punch
    casting: bool = False,  # A casting
) -> Length:
    """Punched holes.

    Gives the least amount by which a hole is punched undersize.
    """
    _wrought = not casting
    requirement("Castings may not be punched", _wrought)  # [H.2.3.1]
    Delta_min = max(t / 4, 0.8 * mm)  # [H.2.3.1] Least undersize
    requirement("Thin enough to punch", t <= d_h)  # [H.2.3.1]
    if d_p is not None:
        requirement("Punched undersize", d_h - d_p >= Delta_min)  # [H.2.3.1]
    return Delta_min


@check("H.2.4")
def rivet_head(
    d: Length,  # Nominal diameter
    head: Literal["flat", "cone, 127°"] = "flat",  # Shape of the head
    d_c: Length | None = None,  # Diameter of the head
    h_c: Length | None = None,  # Height of the head
) -> Length:
    """Least size of a rivet's head."""
    d_min = 1.4 * d  # [H.2.4.1] Least diameter
    h_min = 0.4 * d if head == "flat" else 0.65 * d  # [H.2.4.1] Least height
    if d_c is not None:
        requirement("Diameter of the head", d_c >= d_min)  # [H.2.4.1]
    if h_c is not None:
        requirement("Height of the head", h_c >= h_min)  # [H.2.4.1]
    return d_min


@check("H.2.10")
def straightness(
    L: Span,  # Length of the member
    delta: OrZero[Length] | None = None,  # Departure from the intended line
) -> Length:
    """Tolerance on straightness."""
    delta_max: Length = L / 960  # [H.2.10] Greatest departure
    limit_state("Straightness", delta_max, delta)  # [H.2.10]
    return delta_max
