"""Slenderness of built-up columns, 5.4."""

from typing import Annotated

from steeltools.calc import InputError, Reading, Rules, check, note, requirement, sqrt, step
from steeltools.standards.lrfd.compression.column_curve import snug_slenderness
from steeltools.standards.lrfd.member_inputs import Connectors, one_piece, tight_connectors
from steeltools.units import Length

# No spacing makes the pair act wholly as one piece, so only the user can state it.
PairSpacing = Annotated[Length, one_piece(0.75, confirm=lambda: None)]
PairConnectors = Annotated[Connectors, tight_connectors(0.75)]

BUILT_UP_COLUMN = Rules(standard="e090", refs={"snug": "5.4-1"})
GOVERNING_SLENDERNESS = Reading(
    "5.4",
    "interpreted",
    "The text does not say whether the slenderness that limits the connector spacing is the modified one. The "
    "unmodified one is used, which is on the safe side, with K = 1 between connectors.",
)


@step()
def tight_slenderness(KL_over_r: float, a: Length, r_ib: Length, h: Length) -> float:
    alpha = h / (2 * r_ib)  # Separation ratio
    # 5.4-2 Modified slenderness, welds or pretensioned bolts
    KL_over_r_m = sqrt(KL_over_r**2 + 0.82 * alpha**2 / (1 + alpha**2) * (a / r_ib) ** 2)
    return KL_over_r_m


@step()
def connector_spacing(a: Length, r_i: Length, lambda_max: float) -> Length:
    a_max = 0.75 * lambda_max * r_i  # [5.4] Greatest spacing of connectors
    note(GOVERNING_SLENDERNESS)
    requirement("Spacing of connectors", a <= a_max)  # [5.4]
    return a_max


@check("5.4", covers=["5.4-slenderness"])
def modified_slenderness(
    KL_over_r: float,  # Slenderness as a unit, about the axis that shears the connectors
    a: Length,  # Spacing of connectors
    r_i: Length,  # Least radius of gyration of one component
    connectors: Connectors = "welds",  # Intermediate connectors
    r_ib: Length | None = None,  # Radius of one component about its axis parallel to that of buckling
    h: Length | None = None,  # Distance between the centroids of the components
    KL_over_r_x: float | None = None,  # Slenderness about the other axis
) -> float:
    """Modified slenderness of a built-up column.

    It replaces KL/r for the buckling mode that shears the connectors. The end connections must be welded or have
    pretensioned bolts.
    """
    if connectors == "snug-tight bolts":
        KL_over_r_m = snug_slenderness(BUILT_UP_COLUMN, KL_over_r, a, r_i)
    elif r_ib is None or h is None:
        raise InputError("r_ib" if r_ib is None else "h", "Welds and pretensioned bolts need this input.")
    else:
        if r_ib < r_i:
            raise InputError("r_ib", "It cannot be less than the least radius of gyration, {r_i}.", r_i=r_i)
        KL_over_r_m = tight_slenderness(KL_over_r, a, r_ib, h)
    if KL_over_r_x is None:
        lambda_max = KL_over_r  # Governing slenderness ratio
    else:
        lambda_max = max(KL_over_r, KL_over_r_x)  # Governing slenderness ratio
    connector_spacing(a, r_i, lambda_max)
    return KL_over_r_m
