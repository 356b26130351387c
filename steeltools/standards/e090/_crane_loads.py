"""Impact and the horizontal forces of cranes, 1.4.2 and 1.4.3."""

from typing import Literal

from steeltools.calc import OrZero, Table, check, lookup, note
from steeltools.units import Force

Source = Literal[
    "lift",
    "light machinery",
    "reciprocating machinery",
    "hanger of a floor or cantilever",
    "cab-operated crane",
    "pendant-operated crane",
]
IMPACT = Table(
    "1.4.2",
    "Increase of the live load for impact",
    {
        "lift": 1.00,
        "light machinery": 0.20,
        "reciprocating machinery": 0.50,
        "hanger of a floor or cantilever": 0.33,
        "cab-operated crane": 0.25,
        "pendant-operated crane": 0.10,
    },
)


@check(
    "1.4.2", topic="Loads and combinations", covers=["1.4.2"], example={"L": "120 kN", "source": "cab-operated crane"}
)
def impact_load(
    L: OrZero[Force],  # Live load
    source: Source,  # Cause of the impact
) -> Force:
    """Live load with impact.

    The increases hold unless others are specified.
    """
    i = lookup(IMPACT, source)
    L_i = (1 + i) * L  # [1.4.2] Live load with impact
    note("By LRFD the increase enters only combinations 1.4-2 and 1.4-3.")
    return L_i


@check(
    "1.4.3",
    topic="Loads and combinations",
    covers=["1.4.3"],
    example={"W_l": "100 kN", "W_t": "15 kN", "sum_P_w": "190 kN"},
)
def crane_forces(
    W_l: Force,  # Lifted load
    W_t: OrZero[Force],  # Weight of the trolley and hoist
    sum_P_w: Force,  # Sum of the greatest wheel loads on the rail
) -> Force:
    """Horizontal forces of a bridge crane.

    The least nominal values. Both act at the top of the rails.
    """
    H_l = 0.10 * sum_P_w  # [1.4.3] Longitudinal force on the rail
    H_t = 0.20 * (W_l + W_t)  # [1.4.3] Lateral force on the runway
    note("Share the lateral force between the rails by the lateral stiffness of their supports.")
    return H_t
