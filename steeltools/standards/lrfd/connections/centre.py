"""The rigid-body motion that brings a group of bolts or welds into equilibrium with an eccentric load.

The unknown is the motion, a translation and a rotation, and not the centre itself. A pure translation, whose centre
is at infinity, is then an ordinary point of the search, and so is a pure rotation.
"""

from collections.abc import Callable
from math import hypot, pi, sqrt, tan
from typing import NamedTuple

from steeltools.calc import InputError, solve

# The forces (x, y) and the anticlockwise moment about the origin that a group carries when the origin moves along
# (u, v) and the group turns by omega. Each element's force follows its own motion, (u - omega y, v + omega x).
# The size of the motion must not matter: the force law scales it until the critical element reaches its limit.
Resistance = Callable[[float, float, float], tuple[float, float, float]]
_Residual = Callable[[float, float], tuple[float, float]]

_TOLERANCE = 1e-10  # Unbalanced force, as a share of the load.
_ACCEPTED = 1e-6
_NOISE = 2e-15
_PASSES = 25
_HALVINGS = 8
_STEP = 1e-7
_NEARLY_CONCENTRIC = 0.25  # The arm over the radius.
_STARTS = tuple((a, b) for b in (-0.4, 0.4) for a in (-0.5, 0.5))
_DISTINCT = 0.999  # Loads closer than this differ only by the mesh.
# Angles whose tangents span an unknown. They lie around pi, since no root at zero can meet a relative tolerance.
_ANGLES = (pi / 2 + 1e-3, 3 * pi / 2 - 1e-3)


class Equilibrium(NamedTuple):
    """The load that a group carries, and its motion."""

    load: float
    u: float
    v: float
    omega: float

    @property
    def centre(self) -> tuple[float, float] | None:
        """The instantaneous centre, or None where the group does not turn."""
        return (-self.v / self.omega, self.u / self.omega) if self.omega else None


def equilibrium(
    resist: Resistance,
    direction: tuple[float, float],
    arm: float,
    radius: float,
    softens: bool = False,
    couple: bool = False,
) -> Equilibrium:
    """Find the load along a unit ``direction`` whose anticlockwise moment about the origin is ``arm`` times itself.

    Put the origin at the group's centroid and give its polar radius of gyration: the search then starts from the
    elastic solution. It raises ``InputError`` unless forces and moment balance to one part in a million.
    A force law that ``softens``, or falls past its peak, can have several equilibria under a nearly concentric load.
    The search is then repeated from other motions, and the lowest load found is returned.
    The load of a ``couple`` has the same moment and no resultant.
    """
    c, s = direction
    size = abs(arm) if couple else hypot(arm, radius)
    share, turn = radius / size, arm / size
    pull = 0.0 if couple else share
    load = 0.0

    # With moments divided by the radius, the load is a unit vector in three dimensions. A motion is that vector
    # plus a and b times two others normal to it, and in equilibrium the resistance has no part along those two.
    def motion(a: float, b: float) -> tuple[float, float, float]:
        along = pull - b * turn
        return along * c - a * s, along * s + a * c, (turn + b * pull) / radius

    def residual(a: float, b: float) -> tuple[float, float]:
        nonlocal load
        F_x, F_y, M = resist(*motion(a, b))
        along, across, M = F_x * c + F_y * s, F_y * c - F_x * s, M / radius
        load = (along * pull + M * turn) * share
        total = sqrt(along * along + across * across + M * M)
        return across / total, (M * pull - along * turn) / total

    a, b, error = _newton(residual, max(_TOLERANCE * share, _NOISE))
    if error > _ACCEPTED * share:
        a, b = _bracketed(residual)
    if not hypot(*residual(a, b)) <= _ACCEPTED * share or not load > 0:
        raise InputError("", "The search for the instantaneous centre did not converge. Use the elastic method.")
    least = load
    for start in _STARTS if softens and abs(arm) < _NEARLY_CONCENTRIC * radius else ():
        other_a, other_b, _ = _newton(residual, _TOLERANCE * share, *start)
        if hypot(*residual(other_a, other_b)) <= _ACCEPTED * share and 0 < load < _DISTINCT * least:
            a, b, least = other_a, other_b, load
    u, v, omega = motion(a, b)
    return Equilibrium(least, u, v, omega if abs(omega) * radius > 1e-7 * hypot(u, v) else 0.0)


def _newton(residual: _Residual, tolerance: float, a: float = 0.0, b: float = 0.0) -> tuple[float, float, float]:
    """Newton's method from (a, b), shortening any step that does not help. Gives the best point and its error."""
    f, g = residual(a, b)
    error = hypot(f, g)
    for _ in range(_PASSES):
        if error <= tolerance:
            break
        (f_a, g_a), (f_b, g_b) = residual(a + _STEP, b), residual(a, b + _STEP)
        f_a, g_a, f_b, g_b = f_a - f, g_a - g, f_b - f, g_b - g
        if not (determinant := (f_a * g_b - f_b * g_a) / _STEP):
            break
        d_a, d_b = (f_b * g - g_b * f) / determinant, (g_a * f - f_a * g) / determinant
        share = 1 / max(1.0, 2 * hypot(d_a, d_b))
        for _ in range(_HALVINGS):
            f, g = residual(a + share * d_a, b + share * d_b)
            if hypot(f, g) < error:
                break
            share /= 2
        else:
            break
        a, b, error = a + share * d_a, b + share * d_b, hypot(f, g)
    return a, b, error


def _bracketed(residual: _Residual) -> tuple[float, float]:
    """One bracketed search inside another, for the kinks and plateaus of a force law that stall Newton's method.

    A group always resists its motion, so each residual changes sign between the two extremes of its own unknown.
    """

    def sideways(b: float) -> float:
        return tan(solve(lambda angle: residual(tan(angle), b)[0], *_ANGLES))

    try:
        b = tan(solve(lambda angle: residual(sideways(tan(angle)), tan(angle))[1], *_ANGLES))
        return sideways(b), b
    except InputError:
        return 0.0, 0.0
