"""Slenderness of columns made of two or more shapes."""

from steeltools.calc import Rules, sqrt, step
from steeltools.units import Length


@step()
def snug_slenderness(code: Rules, KL_over_r: float, a: Length, r_i: Length) -> float:
    KL_over_r_m = sqrt(KL_over_r**2 + (a / r_i) ** 2)  # @snug Modified slenderness, snug-tight bolts
    return KL_over_r_m
