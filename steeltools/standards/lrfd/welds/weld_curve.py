"""The load-deformation curve of a fillet, for the instantaneous centre method."""

from typing import Any

from steeltools.calc import routine
from steeltools.standards.lrfd.welds import groups
from steeltools.standards.lrfd.welds.groups import Group
from steeltools.standards.lrfd.welds.weld_elements import Converged, Curve
from steeltools.units import Flow


def _fracture(theta: Any) -> Any:
    return (1.087 * (theta + 6) ** -0.65).clip(max=0.17)


def _stress(theta: Any, Delta: Any) -> Any:
    import numpy as np

    p = Delta / 0.209 * (theta + 2) ** 0.32
    return 0.60 * (1 + 0.50 * np.sin(np.radians(theta)) ** 1.5) * (p * (1.9 - 0.9 * p)) ** 0.3


# For all the elements at once, with deformations as shares of the leg.
CURVE = Curve(_fracture, _stress)


@routine
def on_curve(group: Group, scale: Flow) -> Converged:
    return groups.solved(CURVE, group, scale)
