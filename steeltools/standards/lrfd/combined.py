"""Axial force with bending."""

from dataclasses import dataclass

from steeltools.calc import InputError, OrZero, Rules, Text, figure, interaction, shared, step
from steeltools.calc.figures import Axis, Chart, Series
from steeltools.units import Force, Moment


@dataclass(frozen=True, kw_only=True)
class InteractionRules(Rules):
    """Keys: interaction, high, low."""


def _envelope(name: Text, phi_P_n: float, phi_M_nx: float, used: float, dashed: bool = False) -> Series:
    """The limit curve that is left when bending about y takes the share ``used`` of the flexural strength."""
    if used < 0.9:
        corners = [(0.0, 1 - 8 / 9 * used), (0.9 - used, 0.2), (1 - used, 0.0)]
    else:
        corners = [(0.0, 2 * (1 - used)), (1 - used, 0.0)]
    moments, forces = [m * phi_M_nx for m, _ in corners], [p * phi_P_n for _, p in corners]
    return Series(name, moments, forces, "dashed" if dashed else "area")


def diagram(P_u: float, phi_P_n: float, M_ux: float, phi_M_nx: float, M_uy: float | None, phi_M_ny: float) -> Chart:
    """The P-M diagram about x, with the member's own point."""
    used = M_uy / phi_M_ny if M_uy else 0.0
    series = [_envelope(Text("Design strength"), phi_P_n, phi_M_nx, used)] if used < 1 else []
    if used:
        series.append(_envelope(Text("With no moment about y"), phi_P_n, phi_M_nx, 0.0, dashed=True))
    series.append(Series(Text("Required strength"), [M_ux], [P_u], "current"))
    return Chart(Text("P-M interaction diagram"), Axis("M_ux", Moment), Axis("P_u", Force), series)


@step("@interaction")
def interaction_sum(
    code: InteractionRules,
    P_u: OrZero[Force],
    phi_P_n: Force,
    M_ux: OrZero[Moment],
    phi_M_nx: Moment,
    M_uy: Moment | None,
    phi_M_ny: Moment | None,
) -> float:
    """Interaction of axial force and bending."""
    if P_u / phi_P_n >= 0.2:
        if M_uy and phi_M_ny:
            eta = P_u / phi_P_n + 8 / 9 * (M_ux / phi_M_nx + M_uy / phi_M_ny)  # @high Large axial force
        else:
            eta = P_u / phi_P_n + 8 / 9 * (M_ux / phi_M_nx)  # @high Large axial force
    elif M_uy and phi_M_ny:
        eta = P_u / (2 * phi_P_n) + (M_ux / phi_M_nx + M_uy / phi_M_ny)  # @low Small axial force
    else:
        eta = P_u / (2 * phi_P_n) + M_ux / phi_M_nx  # @low Small axial force
    interaction("Axial force and bending", eta)
    figure(diagram, P_u, phi_P_n, M_ux, phi_M_nx, M_uy, phi_M_ny)
    return eta


@shared
def axial_interaction(
    code: InteractionRules,
    P_u: OrZero[Force],
    phi_P_n: Force,
    M_ux: OrZero[Moment],
    phi_M_nx: Moment,  # Design flexural strength about x
    M_uy: OrZero[Moment] | None = None,
    phi_M_ny: Moment | None = None,  # Design flexural strength about y
) -> float:
    """Interaction of axial force and bending.

    For tension or compression, from the design strengths. The moments must include second-order effects.
    """
    if M_uy and phi_M_ny is None:
        raise InputError("phi_M_ny", "A moment about y needs the design strength about y.")
    return interaction_sum(code, P_u, phi_P_n, M_ux, phi_M_nx, M_uy, phi_M_ny)
