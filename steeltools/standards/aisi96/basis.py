"""What all the checks share: elastic constants, design and allowable strengths (A5.1.1, A6.1.1), section notes."""

from dataclasses import dataclass
from typing import Literal

from steeltools.calc import Effect, OutOfScope, Record, Selection, shared, step, unshown, warn
from steeltools.materials import Steel
from steeltools.sections import ColdFormed
from steeltools.units import Force, Moment, inch, ksi

E = 29_500 * ksi
G = 11_300 * ksi

Method = Selection[Literal["LRFD", "ASD"]]


@dataclass(frozen=True)
class Factors(Record):
    """A limit state's safety factor and resistance factor. The text tabulates each; neither follows from the other."""

    Omega: float
    phi: float


@shared
def by_method(R_n: Effect, factors: Factors, method: Method) -> Effect:
    if method == "ASD":
        R_d = R_n / factors.Omega  # A5.1.1-1 Allowable strength
    else:
        R_d = factors.phi * R_n  # A6.1.1-1 Design strength
    return R_d


factored = by_method.step(Force)
factored_load = by_method.step(Force, R_n="P_n", R_d="P_d")
factored_tension = by_method.step(Force, R_n="T_n", R_d="T_d")
factored_shear = by_method.step(Force, R_n="V_n", R_d="V_d")
factored_moment = by_method.step(Moment, R_n="M_n", R_d="M_d")


@step()
def member_notices(section: ColdFormed, steel: Steel, compressed: bool = True) -> None:
    _weaker = bool(section.F_y_named) and steel.F_y > 1.02 * section.F_y_named
    if unshown(section.t > 1 * inch):
        raise OutOfScope("A1.1", "The specification covers steel up to 1 in (25.4 mm) thick, not {t}.", t=section.t)
    if compressed and not section.closed:
        warn("This edition has no check of distortional buckling, which later editions require and which can govern.")
    if compressed and section.shape == "L":
        warn(
            "For an angle, x bisects the legs and y is the minor principal axis. Lengths and moments are about these "
            "axes, not about axes parallel to the legs."
        )
    if section.radius_assumed:
        warn("The section gives no inside bend radius, so R = t was assumed. Add it to the name, as in R3.")
    if _weaker:
        warn(
            "The section's name gives Fy = {named}, but the steel's {F_y} was used.",
            named=section.F_y_named,
            F_y=steel.F_y,
        )
    if compressed and section.shape in ("I", "box"):
        warn("The two channels are taken to act as one. Check the spacing of their connectors (D1.1).")
