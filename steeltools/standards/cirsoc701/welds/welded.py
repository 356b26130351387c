"""Design stresses of welded members, F.2."""

from dataclasses import replace

from steeltools.calc import InputError, OrZero, OutOfScope, Reading, check, note, part, pi, regime, sqrt, step, unshown
from steeltools.standards.cirsoc701.elements.curves import Curve, curve_point, plateau
from steeltools.standards.cirsoc701.materials.factors import column_factor
from steeltools.standards.cirsoc701.materials.strengths import Metals
from steeltools.units import Area, Stress

NEAR_THE_ENDS = Reading(
    "F.2.1",
    "corrected",
    "Item 3 prints transverse welds more than 0.05 L from the ends, which F.2.3 treats more severely. It is applied to "
    "welds within 0.05 L of the ends.",
)
WELDED_PLATEAU = Reading(
    "F.2.1",
    "interpreted",
    "The clause does not say which metal fixes S1. The lesser of the welded yield range and the unwelded curve is "
    "used, and a column's factor on the former stays as at λc = 1.2, so that strength never grows with slenderness.",
)
CURVED_ONLY = Reading(
    "F.2.1",
    "interpreted",
    "The rule for tubes and curved elements is applied to the local and shear buckling of curved walls. Flat walls and "
    "the buckling of the whole member follow the rule for other members.",
)
PARTLY_WELDED = Reading(
    "F.2.2-1",
    "corrected",
    "The equation prints its own result on the right-hand side. The design stress of a wholly affected section, which "
    "the clause defines and does not otherwise use, takes its place.",
)


@step()
def affected_share(A_w: OrZero[Area], A_BM: Area) -> float:
    if A_w < 0.15 * A_BM:
        rho_w = 0.0  # [F.2.2] Negligible weld-affected area
    else:
        rho_w = min(A_w / A_BM, 1)  # [F.2.2] Share of the area that welds affect
    return rho_w


@step()
def with_share(metals: Metals, A_w: OrZero[Area], A_BM: Area) -> Metals:
    rho_w = affected_share(A_w, A_BM)
    _metals = replace(metals, share=max(metals.share, rho_w))
    return _metals


@step()
def blend(phi_F_BM: Stress, phi_F_w: Stress, _share: OrZero[float]) -> Stress:
    rho_w = _share
    phi_F_pw = phi_F_BM - rho_w * (phi_F_BM - phi_F_w)  # F.2.2-1 Section partly affected by welds
    note(PARTLY_WELDED)
    return phi_F_pw


@step()
def capped_stress(code: Curve, metals: Metals, lambda_: OrZero[float], phi_F: Stress) -> Stress:
    if code.family == "column":
        lambda_c = min(lambda_ / pi * sqrt(metals.base.F_yc / metals.base.E), 1.2)
        phi_F_yw = column_factor(lambda_c) * metals.welded.F_ywc  # [F.2.1] Yielding of the weld-affected metal
    else:
        phi_F_yw = plateau(code, metals.welded)  # [F.2.1] Yielding of the weld-affected metal
    if unshown(phi_F_yw < phi_F):
        regime("Yielding at the weld")
    phi_F = min(phi_F, phi_F_yw)  # [F.2.1] With welds at the supports
    note(WELDED_PLATEAU)
    if metals.transverse:
        note(NEAR_THE_ENDS)
    return phi_F


@step()
def welded_stress(code: Curve, metals: Metals, lambda_: OrZero[float]) -> Stress:
    _round = code.family in ("curved", "tube") or code.clause == "C.6.3"
    _whole, _partly = metals.share == 1 or (_round and metals.transverse), metals.share > 0
    if _whole:
        if _round and metals.transverse:
            note("A curved wall with a transverse weld takes the weld-affected properties throughout (F.2.1).")
            note(CURVED_ONLY)
        else:
            note("The whole section is taken as weld-affected (F.2.3).")
        phi_F, _S_1, _S_2 = curve_point(code, metals.welded, lambda_)
        return phi_F
    if _partly:
        with part("Unwelded metal"):
            phi_F, _S_1, _S_2 = curve_point(code, metals.base, lambda_)
            phi_F_BM = phi_F
        with part("Weld-affected metal"):
            phi_F, _S_1, _S_2 = curve_point(code, metals.welded, lambda_)
            phi_F_w = phi_F
        phi_F = blend(phi_F_BM, phi_F_w, metals.share)
    else:
        phi_F, _S_1, _S_2 = curve_point(code, metals.base, lambda_)
    if metals.capped:
        return capped_stress(code, metals, lambda_, phi_F)
    return phi_F


@step()
def design_stress(code: Curve, metals: Metals, lambda_: OrZero[float]) -> Stress:
    if unshown(lambda_ > 20) and metals.transverse and (code.family in ("curved", "tube")):
        raise OutOfScope(
            code.clause,
            "With a circumferential weld the clause holds only up to Rb/t = 20, not {value}.",
            value=lambda_,
        )
    return welded_stress(code, metals, lambda_)


@step()
def yield_stress(code: Curve, metals: Metals) -> Stress:
    _whole, _partly = metals.transverse or metals.share == 1, metals.share > 0
    if _whole:
        note("The weld-affected metal yields first (F.2.1).")
        return plateau(code, metals.welded)
    if not _partly:
        return plateau(code, metals.base)
    phi_F_BM = plateau(code, metals.base)  # Unwelded metal
    phi_F_w = plateau(code, metals.welded)  # Weld-affected metal
    return blend(phi_F_BM, phi_F_w, metals.share)


@check("F.2.2", covers=["F.2.2"])
def partly_welded_stress(
    phi_F_BM: Stress,  # Design stress with no weld
    phi_F_w: Stress,  # Design stress if the whole section were affected
    A_w: OrZero[Area],  # Area within 25.4 mm of a weld's centre line
    A_BM: Area,  # Area of the section or the flange: net in tension, gross in compression
) -> Stress:
    """Design stress with longitudinal welds.

    A beam's flange is all that lies beyond two thirds of the way from the neutral axis to the extreme fibre.
    """
    if A_w > A_BM:
        raise InputError("A_w", "The weld-affected area cannot exceed the area that contains it.")
    if phi_F_w > phi_F_BM:
        raise InputError("phi_F_w", "The weld-affected stress cannot exceed the unwelded one.")
    rho_w = affected_share(A_w, A_BM)
    return blend(phi_F_BM, phi_F_w, rho_w)
