"""The elastic constants, and the passage from a nominal strength to a design or allowable one (A5.1.1, A6.1.1)."""

from dataclasses import dataclass
from typing import Literal

from steeltools.calc import Record, step
from steeltools.units import Force, Moment, ksi

E = 29_500 * ksi
G = 11_300 * ksi

Method = Literal["LRFD", "ASD"]


@dataclass(frozen=True)
class Factors(Record):
    """A limit state's safety factor and resistance factor. The text tabulates each; neither follows from the other."""

    Omega: float
    phi: float


@step()
def factored(R_n: Force, factors: Factors, method: Method) -> Force:
    if method == "ASD":
        R_d = R_n / factors.Omega  # A5.1.1-1 Allowable strength
    else:
        R_d = factors.phi * R_n  # A6.1.1-1 Design strength
    return R_d


@step()
def factored_load(P_n: Force, factors: Factors, method: Method) -> Force:
    if method == "ASD":
        P_d = P_n / factors.Omega  # A5.1.1-1 Allowable strength
    else:
        P_d = factors.phi * P_n  # A6.1.1-1 Design strength
    return P_d


@step()
def factored_tension(T_n: Force, factors: Factors, method: Method) -> Force:
    if method == "ASD":
        T_d = T_n / factors.Omega  # A5.1.1-1 Allowable strength
    else:
        T_d = factors.phi * T_n  # A6.1.1-1 Design strength
    return T_d


@step()
def factored_shear(V_n: Force, factors: Factors, method: Method) -> Force:
    if method == "ASD":
        V_d = V_n / factors.Omega  # A5.1.1-1 Allowable strength
    else:
        V_d = factors.phi * V_n  # A6.1.1-1 Design strength
    return V_d


@step()
def factored_moment(M_n: Moment, factors: Factors, method: Method) -> Moment:
    if method == "ASD":
        M_d = M_n / factors.Omega  # A5.1.1-1 Allowable strength
    else:
        M_d = factors.phi * M_n  # A6.1.1-1 Design strength
    return M_d
