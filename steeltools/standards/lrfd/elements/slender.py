"""Reductions for slender elements. Each step shows its lines in place, under the caller's heading."""

from dataclasses import dataclass

from steeltools.calc import Constant, OutOfScope, Rules, sqrt, step
from steeltools.units import Length, Stress


@dataclass(frozen=True, kw_only=True)
class OutstandRules(Rules):
    """Q_s of one kind of unstiffened element. Keys: table, transition, elastic."""

    stress: Stress
    limit: Constant  # The table's lambda_r.
    start: Constant  # Where Q_s of a built-up member leaves 1, if the text rounds it apart from ``limit``.
    end: Constant
    intercept: Constant
    slope: Constant
    elastic: Constant


@dataclass(frozen=True, kw_only=True)
class WidthRules(Rules):
    """Effective width of one kind of stiffened element. Key: width."""

    stress: Stress
    limit: Constant
    factor: Constant
    reduction: Constant


@dataclass(frozen=True, kw_only=True)
class RoundRules(Rules):
    """Q of a round tube. Keys: clause, Q."""

    stress: Stress
    factor: Constant
    end: Constant


@step()
def unstiffened_factor(code: OutstandRules, b_over_t: float, F_y: Stress) -> float:
    lambda_r = code.limit / sqrt(F_y / code.stress)  # @table Noncompact limit
    if b_over_t <= lambda_r:
        Q_s = 1.0  # Not slender
    elif b_over_t < code.end / sqrt(F_y / code.stress):
        # @transition Inelastic local buckling
        Q_s = min(code.intercept - code.slope * b_over_t * sqrt(F_y / code.stress), 1)
    else:
        Q_s = code.elastic * code.stress / (F_y * b_over_t**2)  # @elastic Elastic local buckling
    return Q_s


@step()
def built_up_factor(code: OutstandRules, b_over_t: float, F_y: Stress, k_c: float) -> float:
    lambda_r = code.limit / sqrt(F_y / code.stress / k_c)  # @table Noncompact limit
    if b_over_t <= lambda_r:
        Q_s = 1.0  # Not slender
    elif b_over_t <= code.start / sqrt(F_y / code.stress / k_c):
        Q_s = 1.0  # No reduction
    elif b_over_t < code.end / sqrt(F_y / code.stress / k_c):
        # @transition Inelastic local buckling
        Q_s = min(code.intercept - code.slope * b_over_t * sqrt(F_y / code.stress / k_c), 1)
    else:
        Q_s = code.elastic * code.stress * k_c / (F_y * b_over_t**2)  # @elastic Elastic local buckling
    return Q_s


@step()
def reduced_width(code: WidthRules, b: Length, t: Length, f: Stress) -> Length:
    if b / t >= code.limit / sqrt(f / code.stress):
        # @width Effective width
        b_e = code.factor * t / sqrt(f / code.stress) * (1 - code.reduction / (b / t * sqrt(f / code.stress)))
    else:
        b_e = b  # Fully effective
    return b_e


@step()
def round_factor(code: RoundRules, D_over_t: float, F_y: Stress) -> float:
    if D_over_t >= code.end * code.stress / F_y:
        _end = code.end * code.stress / F_y
        raise OutOfScope(code.ref("clause"), "D/t = {value} must be below {limit}.", value=D_over_t, limit=_end)
    Q_a = min(code.factor * code.stress / (F_y * D_over_t) + 2 / 3, 1)  # @Q Reduction for a slender wall
    return Q_a
