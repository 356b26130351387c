"""Defaults that several checks share, and what each assumes."""

from typing import Annotated, Any

from steeltools.calc import Assumed
from steeltools.materials import Steel
from steeltools.sections import ColdFormed
from steeltools.units import MPa


def _weaker(steel: Steel) -> str | None:
    return "A653-33" if steel.F_y > 230 * MPa else None


CROWN_COMPRESSED = Assumed(
    "the hat's crown is the side in compression",
    "With its brims compressed",
    lambda section: "bottom" if section.shape == "hat" else None,
)
SameSteel = Annotated[
    Steel,
    Assumed(
        "both parts are of the same steel",
        "With the other one in A653-33",
        _weaker,
        confirm=lambda steel: steel,
    ),
]


def implied_shear(estimate: Any) -> Assumed:
    """A shear that was left out, though the other loads imply it."""
    return Assumed("the shear is small", "With an estimated shear of {value}", estimate)


def has_web(section: ColdFormed) -> bool:
    """Whether C3.2 and C3.4 cover the section."""
    return section.shape not in ("L", "tube")
