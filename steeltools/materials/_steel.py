"""Structural steels."""

from dataclasses import dataclass

from steeltools.calc import Subject
from steeltools.units import Stress


@dataclass(frozen=True, kw_only=True)
class Steel(Subject):
    """A steel's specified minimum strengths. The elastic moduli belong to each standard."""

    F_y: Stress
    F_u: Stress
