"""Strengths from tests, J.3."""

from math import exp
from statistics import stdev
from typing import Any, Literal

from steeltools.calc import (
    InputError,
    OrZero,
    OutOfScope,
    Table,
    check,
    limit_state,
    lookup,
    requirement,
    routine,
    sqrt,
    step,
    unshown,
    warn,
)
from steeltools.units import Force, Stress

_K = (10.55, 7.042, 5.741, 5.062, 4.641, 4.353, 4.143, 3.981, 3.852, 3.747, 3.659, 3.585, 3.520, 3.463, 3.415, 3.370)
_BY_COUNT = dict(enumerate((*_K, 3.331, 3.295, 3.262, 3.233, 3.206, 3.181, 3.158), 3))
_BY_COUNT |= {30: 3.064, 35: 2.994, 40: 2.941, 45: 2.897, 50: 2.863, 100: 2.684}
TOLERANCE = Table("J.3.1", "Coefficient for 99 % of the material, with 95 % confidence", _BY_COUNT)
RELIABILITY = Table(
    "J.3.2",
    "Reliability index",
    {"column or beam": 2.5, "tension member": 3.0, "connection": 3.5, "welded connection": 3.5},
)


@routine
def variation(ratios: tuple[float, ...]) -> OrZero[float]:
    """Sample standard deviation over the mean."""
    return stdev(ratios)


@step()
def sample(X: Any, _least: int, clause: str) -> tuple[int, Any, float, float]:
    _n = len(X)
    if unshown(_n < _least):
        raise OutOfScope(clause, "Give the results of at least {n} tests.", n=_least)
    n = _n  # Number of tests
    X_m = sum(X) / n  # Mean of the results
    _ratios = tuple(X_i / X_m for X_i in X)
    V_P = variation(_ratios)  # Coefficient of variation of the results
    _furthest = max(abs(ratio - 1) for ratio in _ratios)
    return n, X_m, V_P, _furthest


@step()
def exceeded_value(X: Any) -> Any:
    n, X_m, V_P, _furthest = sample(X, 3, "J.3.1")
    S_x = V_P * X_m  # Standard deviation
    _listed = max(count for count in _BY_COUNT if count <= n)
    K = lookup(TOLERANCE, _listed)
    if unshown(K * S_x >= X_m):
        raise OutOfScope("J.3.1", "The results scatter too much to give a strength. Make more tests.")
    X_a = X_m - K * S_x  # J.3.1-1 Strength that 99 % of the material exceeds
    return X_a


@check("J.3.1", covers=["J.3.1"])
def tested_stress(
    X: tuple[Stress, ...],  # Test results
) -> Stress:
    """Strength of a material from tests.

    Between the table's entries, the coefficient is that of the next lower number of tests.
    """
    return exceeded_value(X)


@check("J.3.1")
def tested_fastener(
    X: tuple[Force, ...],  # Test results
) -> Force:
    """Strength of a fastener from tests."""
    return exceeded_value(X)


@check("J.3.2", covers=["J.3.2"])
def tested_strength(
    X: tuple[Force, ...],  # Failure loads of identical specimens
    member: Literal["column or beam", "tension member", "connection", "welded connection"],  # What was tested
    failure: Literal["yielding", "rupture"],  # What governs the failure
    R_u: OrZero[Force] | None = None,
    F_test: Stress | None = None,  # Governing stress, yield or rupture, of the tested material
    F_spec: Stress | None = None,  # Its specified least value
    k_s: float = 1.0,  # Nominal over tested section property
    alpha: OrZero[float] | None = None,  # Dead over live load (0.2 if left out)
    M_m: float | None = None,  # Documented mean of the material factor
    F_m: float = 1.0,  # Mean of the fabrication factor
    V_M: OrZero[float] = 0.06,  # Coefficient of variation of the material factor
    V_F: OrZero[float] | None = None,  # Documented coefficient of variation of the fabrication factor
) -> Force:
    """Design strength from tests.

    The results are scaled down, and never up, to the specified material and the nominal section.
    """
    n, X_m, V_P, _furthest = sample(X, 4, "J.3.2")
    delta = _furthest  # Greatest deviation from the mean
    if delta > 0.1:
        requirement("Three more tests after a deviation above 10 %", n >= 7)  # [J.3.2]
    C_P = (n**2 - 1) / (n**2 - 3 * n)  # [J.3.2] Correction for the number of tests
    beta_0 = lookup(RELIABILITY, member)
    if M_m is None:
        M_m = 1.10 if failure == "yielding" else 1.00  # [J.3.2] Mean of the material factor
    if V_F is None:
        V_F = 0.15 if member == "welded connection" else 0.05  # [J.3.2] Variation of the fabrication factor
    if alpha is None:
        V_Q = 0.21  # [J.3.2] Variation of the loads
    else:
        V_Q = sqrt((0.105 * alpha) ** 2 + 0.25**2) / (1.05 * alpha + 1)  # J.3.2-3 Variation of the loads
    phi = 1.5 * M_m * F_m * exp(-beta_0 * sqrt(V_M**2 + V_F**2 + C_P * V_P**2 + V_Q**2))  # J.3.2-1 Resistance factor
    if unshown(phi > 1):
        warn("The resistance factor exceeds 1, so the design strength is above the mean of the tests.")
    if F_test is not None and F_spec is not None:
        k = min(F_spec / F_test, 1) * min(k_s, 1)  # [J.3.2] Adjustment to the specified material and section
    elif F_test is not None or F_spec is not None:
        raise InputError("", "Give each tested stress together with its specified value.")
    else:
        k = min(k_s, 1)  # [J.3.2] Adjustment to the specified material and section
        warn("The tested material is taken as no stronger than specified. If it was stronger, give both stresses.")
    R_d = phi * k * X_m  # [J.3.2] Design strength
    limit_state("Strength from tests", R_d, R_u)  # [J.3.2]
    return R_d
