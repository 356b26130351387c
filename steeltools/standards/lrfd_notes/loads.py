"""Load combinations, 1.4."""

from steeltools.calc import Demand, Effect, OrZero, Reading, Selection, Signed, note, shared, step
from steeltools.standards.lrfd.loads import CombinationRules, envelope
from steeltools.units import Force, LineLoad, Moment, Pressure, psf

REVERSAL = Reading(
    "1.4",
    "interpreted",
    "Combinations c, d and e print the wind and the earthquake with a plus sign only, and f with a minus sign. Each is "
    "taken in whichever direction is worse, and a load that relieves the effect is taken as absent.",
)
HEAVY_LIVE_LOAD = Reading(
    "1.4",
    "restored",
    "The notes omit the factor of 1.0 on L for car parks, places of assembly and live loads above 100 psf. It is "
    "taken from AISC LRFD, as E.090 has it.",
)
COMBINATIONS = CombinationRules(
    standard="lrfd_notes",
    reversal=REVERSAL,
    service_earthquake=True,
    refs={"clause": "1.4", **{f"U_{number}": f"1.4{letter}" for number, letter in enumerate("abcdef", 1)}},
)


@step()
def live_factor(garage: bool, w_L: OrZero[Pressure] | None) -> float:
    if garage or (w_L is not None and w_L > 100 * psf):
        gamma_L = 1.0  # Factor on L
        note(HEAVY_LIVE_LOAD)
    else:
        gamma_L = 0.5  # [1.4] Factor on L
    return gamma_L


@shared
def combinations(
    D: Signed[Effect],  # Dead load
    L: Selection[Signed[Effect]] = 0,  # Live load
    L_r: Selection[Signed[Effect]] = 0,  # Roof live load
    S: Selection[Signed[Effect]] = 0,  # Snow
    R: Selection[Signed[Effect]] = 0,  # Rain or hail
    W: Demand[Effect] = 0,  # Wind, in either direction
    E: Demand[Effect] = 0,  # Earthquake, in either direction
    garage: Selection[bool] = False,  # Car park or auditorium
    w_L: Demand[Pressure] | None = None,  # Live load per unit area
) -> Effect:
    """Load combinations for a force.

    The greatest and the least factored effect. The earthquake takes a factor of 1.5, so enter it at service level.
    """
    return envelope(COMBINATIONS, D, L, L_r, S, R, W, E, live_factor(garage, w_L))


load_combinations = combinations.under(
    "1.4",
    name="load_combinations",
    kind=Force,
    design=True,
    not_covered=["the nominal loads", "pattern loading", "impact"],
    covers=["load-combos"],
)
moment_combinations = combinations.under(
    "1.4", name="moment_combinations", kind=Moment, title="Load combinations for a moment", description=""
)
line_load_combinations = combinations.under(
    "1.4",
    name="line_load_combinations",
    kind=LineLoad,
    title="Load combinations for a load per unit length",
    description="",
)
