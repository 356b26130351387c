"""Resistance factors, Table C.1-1."""

from steeltools.calc import OrZero, step

phi_y = 0.95  # Yielding
phi_b = 0.85  # Beams and their elements
phi_c = 0.85  # Elements of columns
phi_u = 0.85  # Rupture
phi_cp = 0.80  # Elastic buckling of tubes
phi_v = 0.80  # Elastic shear buckling
phi_vp = 0.90  # Inelastic shear buckling
phi_w = 0.90  # Web crippling


@step()
def column_factor(lambda_c: OrZero[float]) -> float:
    if lambda_c <= 1.2:
        phi_cc = min(1 - 0.21 * lambda_c, 0.95)  # C.4.1-8 Resistance factor for columns
    else:
        phi_cc = min(0.14 * lambda_c + 0.58, 0.95)  # C.4.1-9 Resistance factor for columns
    return phi_cc
