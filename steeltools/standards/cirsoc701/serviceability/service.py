"""Deflection and drift, G.4, and corrosion, G.6."""

from typing import Literal

from steeltools.calc import OrZero, Reading, Table, check, limit_state, lookup, note, requirement, routine, unchecked
from steeltools.units import Length, Span, mm

Use = Literal[
    "roof",
    "roof often walked on",
    "floor",
    "finishes that can crack",
    "floor that carries columns",
    "appearance matters",
    "curtain wall",
]
Environment = Literal[
    "rural",
    "moderate urban, not industrial",
    "moderate industrial",
    "severe urban or industrial",
    "marine, not industrial",
    "moderate marine",
    "severe marine",
    "in fresh water",
    "in sea water",
]
# fmt: off
Durable = Literal[
    "6061", "6063", "6082", "7020", "1200", "3103", "3105", "5083", "5154A", "5251 sheet or plate",
    "5251 welded tube or forging", "5454", "A356.2", "357.1", "A357.2", "A413.2", "514.1",
]
# fmt: on

_LIVE = {"roof": 250, "roof often walked on": 300, "floor": 300}
_LIVE |= {"finishes that can crack": 350, "floor that carries columns": 500}
_TOTAL = {"roof": 200, "roof often walked on": 250, "floor": 250, "finishes that can crack": 300}
_TOTAL |= {"floor that carries columns": 400, "appearance matters": 250, "curtain wall": 250}
TOTAL = Table("Table G.4-1", "Span over the total deflection", _TOTAL)
LIVE = Table("Table G.4-1", "Span over the deflection under live load", _LIVE)
DRIFT = Table(
    "Table G.4-1",
    "Height over the drift",
    {"whole building": 300, "storey": 400, "storey with cladding and partitions free to move": 300},
)
CURTAIN_WALL = Reading(
    "G.4.1",
    "interpreted",
    "The table gives “L/250 or 15 mm” for curtain walls, in an uncertain column. The lesser is applied to the total "
    "deflection.",
)
FORGED = Reading("G.6", "interpreted", "The table leaves the class of 5251 forgings uncertain. The lower, B, is used.")
IMMERSED = Reading(
    "G.6",
    "interpreted",
    "For welded class C in fresh water the note says that protection is not advised. It is read as immersion, as in "
    "the note on sea water.",
)
_CLASS_A = ("1200", "3103", "3105", "5083", "5154A", "5251 sheet or plate", "5454", "514.1")
_SEVERE = ("severe urban or industrial", "severe marine")
_NO_CAMBER = 0 * mm


@check("G.4.1", covers=["G.4"])
def deflection_limits(
    use: Use,  # Use
    L: Span,  # Span
    f: OrZero[Length] | None = None,  # Total deflection
    f_L: OrZero[Length] | None = None,  # Deflection under live load
    f_o: OrZero[Length] = _NO_CAMBER,  # Camber
    cantilever: bool = False,  # Cantilever
) -> Length:
    """Deflection limits.

    Compute deflections with the tabulated modulus less 700 MPa and, in a curtain wall, with no help from the glass.
    """
    if cantilever:
        L = 2 * L  # [Table G.4-1] Twice the cantilever's length
    n = lookup(TOTAL, use)
    f_lim: Length = L / n  # Greatest deflection
    if use == "curtain wall":
        f_lim = min(f_lim, 15 * mm)  # [Table G.4-1] Greatest deflection
        note(CURTAIN_WALL)
    _limited = use in _LIVE
    if f is not None:
        f_max = max(f - f_o, 0 * mm)  # [Table G.4-1] Deflection net of camber
        limit_state("Total deflection", f_lim, f_max)  # [G.4.1]
    elif f_L is None:
        limit_state("Total deflection", f_lim)  # [G.4.1]
    else:
        unchecked("Total deflection")  # [G.4.1]
    if _limited:
        n_L = lookup(LIVE, use)
        f_L_lim: Length = L / n_L  # Greatest deflection under live load
        if f_L is None and f is not None:
            unchecked("Deflection under live load")  # [G.4.1]
        else:
            limit_state("Deflection under live load", f_L_lim, f_L)  # [G.4.1]
    return f_lim


@check("G.4.3")
def drift_limits(
    scope: Literal["whole building", "storey", "storey with cladding and partitions free to move"],  # Drift of
    H: Span,  # Height
    Delta: OrZero[Length] | None = None,  # Drift under service wind
) -> Length:
    """Drift limits under wind."""
    n = lookup(DRIFT, scope)
    Delta_max: Length = H / n  # Greatest drift
    limit_state("Drift", Delta_max, Delta)  # [G.4.3]
    return Delta_max


@routine
def durability(alloys: tuple[str | None, ...]) -> str:
    return max("A" if name in _CLASS_A else "C" if name == "7020" else "B" for name in alloys if name)


@check("G.6", covers=["G.6"])
def corrosion_protection(
    metal: Durable,  # Alloy
    environment: Environment,  # Environment
    t: Length,  # Least thickness
    other: Durable | None = None,  # Least durable other alloy in the structure
    welded: bool = False,  # Welded construction
    protected: bool = False,  # The structure is protected
) -> bool:
    """Need for protection against corrosion.

    The least durable alloy in the structure governs, fillers included.
    """
    _class, _thin = durability((metal, other)), t < 3 * mm * (1 - 1e-9)
    note("Durability class {name} (Table G.6-1).", name=_class)
    if "5251 welded tube or forging" in (metal, other):
        note(FORGED)
    _needed = environment != "rural"
    if _class == "A":
        _needed = environment in _SEVERE
    elif _class == "B" and not _thin:
        _needed = environment in (*_SEVERE, "in fresh water", "in sea water")
    elif _class == "C" and environment == "moderate urban, not industrial":
        _needed = welded
        note("Only the welds and their heat-affected zones need protection.")
    if _class == "C" and (environment == "in sea water" or (environment == "in fresh water" and welded)):
        requirement("Immersion of this alloy is advisable", False)  # [Table G.6-2]
        if environment == "in fresh water":
            note(IMMERSED)
    if _needed:
        note("Protection is needed (Table G.6-2).")
    else:
        note("No protection is needed (Table G.6-2).")
    _enough = protected or not _needed
    requirement("Protected where needed", _enough)  # [G.6]
    return _needed
