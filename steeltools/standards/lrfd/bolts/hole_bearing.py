"""Bearing at the holes of one line of bolts."""

from dataclasses import dataclass

from steeltools.calc import Constant, InputError, OrZero, Record, Rules, limit_state, note, routine, step, unshown
from steeltools.standards.lrfd.bolts.bolt_holes import Increments, Opening, check_fit
from steeltools.units import Force, Length, Stress


@dataclass(frozen=True, kw_only=True)
class BearingRules(Rules):
    """Keys: clause, enlarged, and the equations 1a to 1d and 2a to 2d, lettered as in E.090."""

    phi: Constant = 0.75
    from_hole: bool = False  # Whether the length between bolts deducts half the hole, and not half the bolt.


@dataclass(frozen=True)
class BoltLine(Record):
    """The bolts of one line, from the end of the part."""

    n: int
    L_e: Length
    s: Length | None


@step()
def effective_distances(
    code: BearingRules, more: Increments, n: int, L_e: Length, s: Length | None, _d_s: Length
) -> tuple[Length, Length | None]:
    _several = n > 1
    if _several and s is None:
        raise InputError("s", "Two or more bolts in a line need their pitch.")
    C_1 = more.C_1
    if more.C_2_x:
        C_2 = more.C_2_x
        L_e = L_e - C_2  # @enlarged End distance, less the increment
    if C_1 and _several and s is not None:
        s = s - C_1  # Pitch, less the increment
    check_lengths(L_e, s, _d_s)
    return L_e, s


@routine
def check_lengths(L_e: Length, s: Length | None, d_h: Length) -> None:
    if L_e <= 0 or (s is not None and s <= d_h / 2):
        raise InputError("", "The holes leave no metal to bear on.")


@step()
def inner_length(code: BearingRules, hole: Opening, s: Length) -> Length:
    if code.from_hole:
        d_h = hole.d_s
        L_i = s - d_h / 2  # Length that bears between bolts
    else:
        d = hole.d
        L_i = s - d / 2  # Length that bears between bolts
    return L_i


@step()
def line_bearing(
    code: BearingRules,
    hole: Opening,
    more: Increments,
    t: Length,
    F_u: Stress,
    n: int,
    L_e: Length,
    s: Length | None,
    deformation: bool,
) -> Force:
    d = hole.d
    L_e, s = effective_distances(code, more, n, L_e, s, hole.d_s)
    _slot = hole.kind == "long slot across"
    if s is not None and n > 1 and L_e >= 1.5 * d and s >= 3 * d:
        if _slot:
            R_n = n * 2 * d * t * F_u  # @1d Nominal bearing strength of the line
            return R_n
        if deformation:
            R_n = n * 2.4 * d * t * F_u  # @1a Nominal bearing strength of the line
            return R_n
        L_i = inner_length(code, hole, s)
        R_e = min(L_e, 3 * d) * t * F_u  # @1b At the end bolt
        R_i = min(L_i, 3 * d) * t * F_u  # @1c At each other bolt
    else:
        if not deformation:
            note("With one bolt in line or short distances, allowing the holes to deform adds no strength.")
        if _slot:
            R_e = min(L_e, 2 * d) * t * F_u  # @2c At the end bolt
        else:
            R_e = min(L_e, 2.4 * d) * t * F_u  # @2a At the end bolt
        if unshown(n == 1) or s is None:
            return R_e
        L_i = inner_length(code, hole, s)
        if _slot:
            R_i = min(L_i, 2 * d) * t * F_u  # @2d At each other bolt
        else:
            R_i = min(L_i, 2.4 * d) * t * F_u  # @2b At each other bolt
    R_n = R_e + (n - 1) * R_i  # Nominal bearing strength of the line
    return R_n


@step()
def bearing_of_line(
    code: BearingRules,
    hole: Opening,
    more: Increments,
    t: Length,
    F_u: Stress,
    line: BoltLine,
    deformation: bool,
    V_u: OrZero[Force] | None,
) -> Force:
    check_fit(hole, line.s, line.L_e, None)
    R_n = line_bearing(code, hole, more, t, F_u, line.n, line.L_e, line.s, deformation)
    phi_R_n = code.phi * R_n  # @clause
    limit_state("Hole bearing", phi_R_n, V_u)  # @clause
    return phi_R_n
