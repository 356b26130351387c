"""Load combinations, 1.4."""

from steeltools.calc import OrZero, Reading, Signed, check, note, step
from steeltools.standards.lrfd.loads import CombinationRules, envelope
from steeltools.units import Force, LineLoad, Moment, Pressure, kN, m, psf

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


@check("1.4", design=True, covers=["load-combos"])
def load_combinations(
    D: Signed[Force],  # Dead load
    L: Signed[Force] = 0 * kN,  # Live load
    L_r: Signed[Force] = 0 * kN,  # Roof live load
    S: Signed[Force] = 0 * kN,  # Snow
    R: Signed[Force] = 0 * kN,  # Rain or hail
    W: OrZero[Force] = 0 * kN,  # Wind, in either direction
    E: OrZero[Force] = 0 * kN,  # Earthquake, in either direction
    garage: bool = False,  # Car park or auditorium
    w_L: OrZero[Pressure] | None = None,  # Live load per unit area
) -> Force:
    """Load combinations for a force.

    The greatest and the least factored effect. The earthquake takes a factor of 1.5, so enter it at service level.
    """
    return envelope(COMBINATIONS, D, L, L_r, S, R, W, E, live_factor(garage, w_L))


@check("1.4")
def moment_combinations(
    D: Signed[Moment],  # Dead load
    L: Signed[Moment] = 0 * kN * m,  # Live load
    L_r: Signed[Moment] = 0 * kN * m,  # Roof live load
    S: Signed[Moment] = 0 * kN * m,  # Snow
    R: Signed[Moment] = 0 * kN * m,  # Rain or hail
    W: OrZero[Moment] = 0 * kN * m,  # Wind, in either direction
    E: OrZero[Moment] = 0 * kN * m,  # Earthquake, in either direction
    garage: bool = False,  # Car park or auditorium
    w_L: OrZero[Pressure] | None = None,  # Live load per unit area
) -> Moment:
    """Load combinations for a moment."""
    return envelope(COMBINATIONS, D, L, L_r, S, R, W, E, live_factor(garage, w_L))


@check("1.4")
def line_load_combinations(
    D: Signed[LineLoad],  # Dead load
    L: Signed[LineLoad] = 0 * kN / m,  # Live load
    L_r: Signed[LineLoad] = 0 * kN / m,  # Roof live load
    S: Signed[LineLoad] = 0 * kN / m,  # Snow
    R: Signed[LineLoad] = 0 * kN / m,  # Rain or hail
    W: OrZero[LineLoad] = 0 * kN / m,  # Wind, in either direction
    E: OrZero[LineLoad] = 0 * kN / m,  # Earthquake, in either direction
    garage: bool = False,  # Car park or auditorium
    w_L: OrZero[Pressure] | None = None,  # Live load per unit area
) -> LineLoad:
    """Load combinations for a load per unit length."""
    return envelope(COMBINATIONS, D, L, L_r, S, R, W, E, live_factor(garage, w_L))
