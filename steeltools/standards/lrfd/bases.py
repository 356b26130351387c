"""Bearing of a plate on concrete. The keys of the rules are clause, whole (support loaded) and part."""

from steeltools.calc import InputError, Rules, limit_state, requirement, sqrt, step, unshown, warn
from steeltools.calc.figures import Dimension, Drawing, Label, Line, Shape
from steeltools.standards.lrfd.girders.panels import rectangle
from steeltools.units import Area, Force, Length, MPa, Stress


@step()
def supporting_area(B: Length, N: Length, B_2: Length | None, N_2: Length | None, A_2: Area | None) -> Area | None:
    if B_2 is None and N_2 is None:
        return A_2
    if A_2 is not None:
        raise InputError("A_2", "Give the two sides of the support or its area, not both.")
    if B_2 is None or N_2 is None:
        raise InputError("B_2" if B_2 is None else "N_2", "Give both sides of the support.")
    _wider, _longer = B > B_2, N > N_2
    if _wider or _longer:
        raise InputError("B_2" if _wider else "N_2", "The support cannot be smaller than the plate.")
    A_2 = B * N * min(B_2 / B, N_2 / N) ** 2  # Greatest area of the support similar to the plate and concentric with it
    return A_2


@step()
def confinement(code: Rules, f_c_prime: Stress, A_1: Area, A_2: Area | None) -> float:
    if unshown(f_c_prime > 100 * MPa):
        warn("{value} is an unusual strength for concrete. Check its unit.", value=f_c_prime)
    if A_2 is None:
        k_A = 1  # @whole Support assumed no larger than the plate
        return k_A
    if A_2 < A_1:
        raise InputError("A_2", "The support cannot be smaller than the plate.")
    k_A = min(sqrt(A_2 / A_1), 2)  # @part Gain from the concrete around the plate
    return k_A


@step()
def design_pressure(f_c_prime: Stress, k_A: float) -> Stress:
    phi_F_p = 0.60 * 0.85 * f_c_prime * k_A  # Design bearing stress of the concrete
    return phi_F_p


@step()
def bearing_force(code: Rules, f_c_prime: Stress, A_1: Area, A_2: Area | None) -> Force:
    k_A = confinement(code, f_c_prime, A_1, A_2)
    phi_F_p = design_pressure(f_c_prime, k_A)
    phi_P_p = phi_F_p * A_1  # Design bearing strength
    return phi_P_p


@step("@clause")
def bearing_strength(code: Rules, f_c_prime: Stress, A_1: Area, A_2: Area | None, P_u: Force | None) -> Force:
    """Bearing on the concrete."""
    phi_P_p = bearing_force(code, f_c_prime, A_1, A_2)
    limit_state("Bearing on the concrete", phi_P_p, P_u)
    return phi_P_p


@step("@clause")
def enough_bearing(code: Rules, f_c_prime: Stress, A_1: Area, A_2: Area | None, P_u: Force) -> None:
    """Bearing on the concrete."""
    phi_P_p = bearing_force(code, f_c_prime, A_1, A_2)
    requirement("Bearing on the concrete", P_u <= phi_P_p)


def plan(B: float, N: float, B_2: float | None, N_2: float | None, A_2: float | None) -> list[Shape]:
    """The support, the part of it that counts and the plate, centred on the origin with N upwards."""
    scale = sqrt(A_2 / (B * N)) if A_2 else 1
    width, length = B_2 or scale * B, N_2 or scale * N
    gap = 0.12 * max(width, length)
    left, top = -width / 2, length / 2
    shapes: list[Shape] = [
        rectangle(left, -top, width, length, "concrete"),
        rectangle(-B / 2, -N / 2, B, N, "muted"),
        Dimension((B / 2, -N / 2), (-B / 2, -N / 2), top - N / 2 + gap, "B"),
        Dimension((-B / 2, -N / 2), (-B / 2, N / 2), -left - B / 2 + gap, "N"),
    ]
    if B_2 and N_2:
        shapes.append(Dimension((left, top), (-left, top), gap, "B₂"))
        shapes.append(Dimension((-left, top), (-left, -top), gap, "N₂"))
    if scale > 1:
        x, y = scale * B / 2, scale * N / 2
        shapes.append(Line([(-x, -y), (x, -y), (x, y), (-x, y), (-x, -y)], "accent", dashed=True))
        shapes.append(Label((-x + gap / 4, y - gap / 1.5), "A₂", "start", "accent"))
    return shapes


def draw_bearing(B: float, N: float, B_2: float | None, N_2: float | None, A_2: float | None) -> Drawing:
    """A plate on its support, from above."""
    return Drawing("Plate and support in plan", plan(B, N, B_2, N_2, A_2))
