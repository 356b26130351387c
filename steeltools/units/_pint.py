"""Quantities of the Pint library, which is not imported: only a user who has it can give one."""

from typing import Any

from steeltools._errors import InputError
from steeltools.units._quantity import Quantity
from steeltools.units._spelling import TEMPERATURE


def is_pint(value: Any) -> bool:
    """Whether a value is a Pint quantity, of any registry."""
    return hasattr(type(value), "m_as") and hasattr(type(value), "dimensionality")


def from_pint(value: Any, angle: bool = False) -> Any:
    """A Pint quantity as ours. One with no dimension is a number, in degrees if it is an ``angle``."""
    powers = dict(value.dimensionality)
    kg, metre, second = (powers.pop(f"[{name}]", 0) for name in ("mass", "length", "time"))
    turns = "radian" in str(value.to_root_units().units)
    if value.ndim == 0 and dict(value.dimensionality) == {"[temperature]": 1}:
        return Quantity(float(value.m_as("degC")), TEMPERATURE)
    if value.ndim or powers or (turns and not angle):
        raise InputError("", "The Pint quantity “{text}” cannot be used here.", text=str(value)[:100])
    if not (kg or metre or second):
        return float(value.m_as("degree" if turns else ""))
    dimension = (kg, metre - kg, second + 2 * kg, 0)
    return Quantity(float(value.m_as(f"N**{kg} * mm**{dimension[1]} * s**{dimension[2]}")), dimension)
