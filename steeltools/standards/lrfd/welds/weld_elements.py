"""A weld group cut into short elements, each on its own load-deformation curve, turning about a centre."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from math import hypot, sqrt
from typing import Any, NamedTuple

from steeltools.calc import Record, ceil
from steeltools.calc.figures import Point
from steeltools.standards.lrfd.connections.centre import equilibrium
from steeltools.standards.lrfd.welds.weld_lines import Layout, Load, length, without_noise
from steeltools.units import Angle, Flow, Force, Length, Moment

_ELEMENTS = 240


class Curve(NamedTuple):
    """A text's load-deformation curve, on arrays, with angles in degrees and deformations in any one unit."""

    limit: Callable[[Any], Any]  # The deformation at fracture, from the angle between the force and the weld.
    stress: Callable[[Any, Any], Any]  # The stress as a share of F_EXX, from that angle and the deformation.


class Turned(NamedTuple):
    """The solution for a throat and an F_EXX of one. The arrays have an entry for each element."""

    P: float
    centre: Point | None
    critical: int
    line: Any
    x: Any
    y: Any
    size: Any
    theta: Any
    f_x: Any
    f_y: Any


@dataclass(frozen=True, kw_only=True)
class Converged(Record):
    """What a sheet shows of a solution. Where the group does not turn, the centre and the moments are zero."""

    turns: bool
    x_0: Length
    y_0: Length
    d: Length  # The arm of the load about the centre.
    r_c: Length  # From the centre to the critical element.
    theta: Angle
    f_max: Flow
    P: Force
    sum_R_p: Force  # Along the load.
    sum_R_n: Force  # Across it.
    M_0: Moment
    rows: tuple[tuple[int, Length, Force, Force, Moment], ...]


@lru_cache(maxsize=32)
def _mesh(group: Layout) -> tuple[Any, ...]:
    """Each element's line, middle, axis and length. The ends of each line join in with no length: they break first."""
    import numpy as np

    elements = []
    for number, line in enumerate(group.lines):
        size, d_x, d_y = length(line), line[2] - line[0], line[3] - line[1]
        count = 2 * max(1, ceil(_ELEMENTS / 2 * size / group.L))
        for share, piece in (*(((i + 0.5) / count, size / count) for i in range(count)), (0, 0), (1, 0)):
            elements.append((number, line[0] + share * d_x, line[1] + share * d_y, d_x / size, d_y / size, piece))
    return tuple(np.array(elements).T.copy())


@lru_cache(maxsize=32)
def turned(curve: Curve, group: Layout, load: Load) -> Turned:
    """Move the group until its elements balance the load, with the critical one at fracture."""
    import numpy as np

    line, x, y, c, s, size = _mesh(group)

    def state(u: float, v: float, omega: float) -> tuple[Any, ...]:
        d_x, d_y = u - omega * y, v + omega * x
        moved = np.maximum(np.sqrt(d_x * d_x + d_y * d_y), 1e-100)
        theta = np.degrees(np.arctan2(np.abs(d_x * s - d_y * c), np.abs(d_x * c + d_y * s)))
        reserve = curve.limit(theta) / moved
        share = curve.stress(theta, reserve.min() * moved) / moved
        return reserve, theta, share * d_x, share * d_y

    def resist(u: float, v: float, omega: float) -> tuple[float, float, float]:
        f_x, f_y = state(u, v, omega)[2:]
        return float(size @ f_x), float(size @ f_y), float(size @ (x * f_y - y * f_x))

    radius = sqrt((group.I_x + group.I_y) / group.L)
    found = equilibrium(resist, load.direction, load.arm, radius, softens=True, couple=load.couple)
    reserve, theta, f_x, f_y = state(found.u, found.v, found.omega)
    critical = int(np.argmax(reserve <= reserve.min() * (1 + 1e-9)))
    return Turned(found.load, found.centre, critical, line, x, y, size, theta, f_x, f_y=f_y)


def converged(curve: Curve, group: Layout, load: Load, scale: float) -> Converged:
    """The sums of a solution, for welds whose throat times F_EXX is ``scale``."""
    import numpy as np

    found = turned(curve, group, load)
    P, (c, s) = found.P * scale, load.direction
    x_0, y_0 = (without_noise(value, group.L, 1e-8) for value in found.centre or (0.0, 0.0))
    force = np.hypot(found.f_x, found.f_y) * scale
    radius = np.hypot(found.x - x_0, found.y - y_0) * bool(found.centre)
    along, across, moment = (
        np.bincount(found.line.astype(int), values * found.size).tolist()
        for values in ((found.f_x * c + found.f_y * s) * scale, (found.f_y * c - found.f_x * s) * scale, force * radius)
    )
    rows = zip(group.lines, along, across, moment, strict=True)
    return Converged(
        turns=found.centre is not None,
        x_0=x_0,
        y_0=y_0,
        d=abs(load.arm - x_0 * load.resultant[1] + y_0 * load.resultant[0]),
        r_c=hypot(found.x[found.critical] - x_0, found.y[found.critical] - y_0),
        theta=round(float(found.theta[found.critical]), 6),
        f_max=float(force.max()),
        sum_R_p=without_noise(sum(along), P, 1e-5),
        P=P,
        sum_R_n=without_noise(sum(across), P, 1e-5),
        M_0=sum(moment),
        rows=tuple(
            (number, length(line), without_noise(F, P, 1e-7), without_noise(V, P, 1e-7), M)
            for number, (line, F, V, M) in enumerate(rows, 1)
        ),
    )
