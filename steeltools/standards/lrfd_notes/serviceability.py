"""Deflection, and the proportions that control it: 4.4."""

from typing import Annotated, Literal

from steeltools import InputError, OutOfScope, check, step
from steeltools.calc import Between, OrZero, Reading, Table, limit_state, lookup, note, warn
from steeltools.standards.inputs import BeamSpan, OverallDepth
from steeltools.standards.lrfd.flexure.whole_beam import uniform_deflection
from steeltools.standards.lrfd_notes.flexure.whole_beam import BEAM
from steeltools.standards.lrfd_notes.rules import E
from steeltools.units import Force, Inertia, Length, LineLoad, Moment, Span, Stress, ft, inch, kip, ksi

Place = Literal["at midspan", "at the third points", "at the quarter points"]
Limit = Literal["live load", "total load", "buildings in general", "urban bridge"]
Member = Literal["beam", "bridge beam", "purlin", "composite beam", "composite beam with vibration", "plate girder"]

SHORTCUT = Reading(
    "Figure 4-12", "restored", "The figure is lost. Its coefficients are derived from the elastic curve."
)
LIMITS = Table(
    "4.4",
    "Span over the greatest deflection",
    {"live load": 360, "total load": 240, "buildings in general": 300, "urban bridge": 1000},
)
COEFFICIENTS = Table(
    "Figure 4-12",
    "Deflection coefficient",
    {"uniform": 161, "at midspan": 201, "at the third points": 158, "at the quarter points": 170},
)
BEAM_DEPTHS = Table(
    "Table 4.2",
    "Greatest span-depth ratio",
    {
        36 * ksi: {0.2: 20.0, 0.3: 22.2, 0.4: 25.0, 0.5: 29.0},
        50 * ksi: {0.2: 14.0, 0.3: 16.0, 0.4: 18.0, 0.5: 21.0, 0.6: 26.0},
    },
    ("exact", "linear"),
)
OTHER_DEPTHS = Table(
    "Chapter 4",
    "Greatest span-depth ratio",
    {"bridge beam": 25, "purlin": 24, "composite beam": 24, "composite beam with vibration": 20, "plate girder": 15},
)


@step()
def point_deflection(P: OrZero[Force], place: Place, L: Span, I_x: Inertia) -> tuple[Length, Moment]:
    if place == "at midspan":
        Delta: Length = P * L**3 / (48 * E * I_x)  # 4.22 Deflection
        M = P * L / 4  # Service moment
    elif place == "at the third points":
        Delta = 23 * P * L**3 / (648 * E * I_x)  # Deflection
        M = P * L / 3  # Service moment
    else:
        Delta = 19 * P * L**3 / (384 * E * I_x)  # Deflection
        M = P * L / 2  # Service moment
    return Delta, M


@step()
def shortcut(M: OrZero[Moment], _load: str, L: Span, I_x: Inertia) -> None:
    C_1 = lookup(COEFFICIENTS, _load)
    note(SHORTCUT)
    # The same deflection by the Manual's shortcut
    Delta_1: Length = M / (kip * ft) * (L / ft) ** 2 / (C_1 * I_x / inch**4) * inch


@check("4.4", covers=["deflection"])
def deflection(
    L: BeamSpan,
    I_x: Inertia,
    w: OrZero[LineLoad] | None = None,  # Uniform service load
    P: OrZero[Force] | None = None,  # Each service point load
    place: Place = "at midspan",  # Position of the point loads
    limit: Limit = "live load",  # Limit
    n: float | None = None,  # Span over the greatest deflection, in place of that limit
) -> Length:
    """Deflection of a simply supported beam.

    Under service loads. For other supports or loads, use the beam check.
    """
    if w is None and P is None:
        raise InputError("w", "Give a uniform load, point loads or both.")
    if w is not None:
        Delta = uniform_deflection(BEAM, "simply supported", w, L, I_x)
        M = w * L**2 / 8  # Service moment
        shortcut(M, "uniform", L, I_x)
    if P is not None:
        if w is not None:
            Delta_w = Delta  # Under the uniform load
        Delta, M = point_deflection(P, place, L, I_x)
        shortcut(M, place, L, I_x)
        if w is not None:
            Delta = Delta_w + Delta  # Under both loads
    if n is None:
        n = lookup(LIMITS, limit)
    Delta_max: Length = L / n  # Limit
    limit_state("Deflection", Delta_max, Delta)
    return Delta


@check("4.4", covers=["span-depth"])
def span_to_depth(
    L: BeamSpan,
    member: Member = "beam",  # Member
    d: OverallDepth | None = None,
    F_y: Stress | None = None,
    D_over_T: Annotated[float, Between(0, 1)] | None = None,  # Dead load over total service load
) -> Length:
    """Least depth advised for a span.

    Rules of thumb to start a design, which do not replace the deflection check. A beam needs its steel and its share
    of dead load.
    """
    if member != "beam":
        n = lookup(OTHER_DEPTHS, member)
    elif F_y is None or D_over_T is None:
        raise InputError("F_y" if F_y is None else "D_over_T", "Table 4.2 needs this input.")
    elif F_y > 51 * ksi:
        raise OutOfScope("Table 4.2", "The table stops at a yield stress of 50 ksi.")
    else:
        _grade = 36 * ksi if F_y <= 37 * ksi else 50 * ksi
        n = lookup(BEAM_DEPTHS, _grade, D_over_T)
    d_min: Length = L / n  # Least depth advised
    if member == "plate girder":
        note("Plate girders range from L/15 to L/6 deep, and most from L/12 to L/10.")
    if d is not None:
        L_over_d = L / d  # Span-depth ratio
        if L_over_d > n:
            warn("The member is shallower than advised: check its deflection and its vibration.")
    return d_min
