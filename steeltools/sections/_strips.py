"""The finite strip method for an open, thin-walled line with simply supported ends. Plain N and mm.

Each node moves along x, along y and along the member, and turns. Across a strip the movements in its plane are linear
and the deflection is cubic; along the member all are one half-wave. This module loads numpy, so import it late.
"""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from steeltools.calc.figures import Point

_POWERS = np.array([0, 1, 2, 4])  # Of the wave number, in the stiffness.
_SAMPLES, _MODES = 6, 5  # The reduced basis: so many lengths solved in full, and the modes kept of each.
_GAUSS = np.array([-0.8611363115940526, -0.3399810435848563, 0.3399810435848563, 0.8611363115940526]) / 2 + 0.5
_WEIGHTS = np.array([0.3478548451374538, 0.6521451548625461, 0.6521451548625461, 0.3478548451374538]) / 2


def _fields(nodes: np.ndarray) -> tuple[np.ndarray, list[np.ndarray]]:
    """The strips' widths; and u, u', v, v', w, w' and w'' by strip, Gauss point and freedom of its two nodes."""
    along = np.diff(nodes, axis=0)
    widths = np.hypot(*along.T)
    b, c, s = widths[:, None], (along[:, 0] / widths)[:, None], (along[:, 1] / widths)[:, None]
    x, zero = _GAUSS, np.zeros((len(widths), 4))

    def field(*freedoms: np.ndarray | float) -> np.ndarray:
        return np.stack([zero + value for value in freedoms], axis=-1)

    def bent(w_1: np.ndarray, turn_1: np.ndarray, w_2: np.ndarray, turn_2: np.ndarray) -> np.ndarray:
        return field(-s * w_1, c * w_1, 0, turn_1, -s * w_2, c * w_2, 0, turn_2)

    return widths, [
        field(c * (1 - x), s * (1 - x), 0, 0, c * x, s * x, 0, 0),
        field(-c / b, -s / b, 0, 0, c / b, s / b, 0, 0),
        field(0, 0, 1 - x, 0, 0, 0, x, 0),
        field(0, 0, -1 / b, 0, 0, 0, 1 / b, 0),
        bent(1 - 3 * x**2 + 2 * x**3, b * x * (1 - x) ** 2, 3 * x**2 - 2 * x**3, b * x**2 * (x - 1)),
        bent(6 * x * (x - 1) / b, 1 - 4 * x + 3 * x**2, 6 * x * (1 - x) / b, 3 * x**2 - 2 * x),
        bent((12 * x - 6) / b**2, (6 * x - 4) / b, (6 - 12 * x) / b**2, (6 * x - 2) / b),
    ]


def _inverse(lower: np.ndarray) -> np.ndarray:
    """Of lower triangles, by halves: numpy's own inverse does not know that they are triangles."""
    half = lower.shape[-1] // 2
    if half < 8:
        return np.linalg.inv(lower)
    found = np.zeros_like(lower)
    first = found[..., :half, :half] = _inverse(lower[..., :half, :half])
    second = found[..., half:, half:] = _inverse(lower[..., half:, half:])
    found[..., half:, :half] = -second @ lower[..., half:, :half] @ first
    return found


def _standard(matrices: np.ndarray, lengths: Sequence[float]) -> tuple[np.ndarray, np.ndarray]:
    """For each length, a symmetric matrix whose eigenvalues are the inverse load factors, and the way back to modes.

    The geometric stiffness is indefinite in bending, so it is the elastic one that is factored.
    """
    k = np.pi / np.asarray(lengths, float)
    inverse = _inverse(np.linalg.cholesky(np.tensordot(k[:, None] ** _POWERS, matrices[:4], 1)))
    back = inverse.swapaxes(1, 2)
    return k[:, None, None] ** 2 * (inverse @ matrices[4] @ back), back


class Strips:
    """One strip between each two ``nodes``, under reference ``stresses`` at the nodes, positive in compression.

    ``span`` is the range of half-wavelengths over which ``curve`` and ``shapes`` hold.
    """

    def __init__(
        self, nodes: Sequence[Point], t: float, stresses: Sequence[float], E: float, mu: float, span: Point
    ) -> None:
        widths, (u, du, v, dv, w, dw, ddw) = _fields(np.array(nodes))
        area = t * widths[:, None] * _WEIGHTS
        f = np.array(stresses)
        force = area * (f[:-1, None] * (1 - _GAUSS) + f[1:, None] * _GAUSS)

        def of(a: np.ndarray, b: np.ndarray | None = None, weight: np.ndarray = area) -> np.ndarray:
            product = (a * weight[..., None]).swapaxes(1, 2) @ (a if b is None else b)
            return product if b is None else product + product.swapaxes(1, 2)

        plane, shear, plate = E / (1 - mu**2), E / (2 + 2 * mu), t**2 / 12
        parts = np.array(
            [
                plane * (of(du) + plate * of(ddw)) + shear * of(dv),
                shear * of(u, dv) - plane * mu * of(du, v),
                plane * (of(v) - plate * mu * of(ddw, w)) + shear * (of(u) + 4 * plate * of(dw)),
                plane * plate * of(w),
                sum(of(field, weight=force) for field in (u, v, w)),
            ]
        )
        self.span, self._matrices = span, np.zeros((5, 4 * len(nodes), 4 * len(nodes)))
        for strip in range(len(widths)):
            self._matrices[:, 4 * strip : 4 * strip + 8, 4 * strip : 4 * strip + 8] += parts[:, strip]

    def factor(self, length: float) -> float:
        """The load factor at one half-wavelength, with every freedom."""
        return float(1 / np.linalg.eigvalsh(_standard(self._matrices, [length])[0])[0, -1])

    @cached_property
    def _reduced(self) -> tuple[np.ndarray, np.ndarray]:
        """A basis and the matrices in it. Warping is kept apart, since its share changes with the length."""
        problems, back = _standard(self._matrices, np.geomspace(*self.span, _SAMPLES).tolist())
        modes = np.hstack(list(back @ np.linalg.eigh(problems)[1][..., -_MODES:]))
        warping = (np.arange(len(modes)) % 4 == 2)[:, None]
        parts = [part / np.linalg.norm(part, axis=0) for part in (modes * warping, modes * ~warping)]
        directions = [np.linalg.svd(part, full_matrices=False) for part in parts]
        basis = np.hstack([vectors[:, sizes > 1e-8] for vectors, sizes, _ in directions])
        return basis, basis.T @ self._matrices @ basis

    def curve(self, lengths: Sequence[float]) -> list[float]:
        """The load factors in the reduced basis, which errs slightly high."""
        return (1 / np.linalg.eigvalsh(_standard(self._reduced[1], lengths)[0])[:, -1]).tolist()

    def shapes(self, lengths: Sequence[float]) -> list[list[Point]]:
        """For each length, how the nodes move in the plane of the section. The greatest movement is 1."""
        basis, matrices = self._reduced
        problems, back = _standard(matrices, lengths)
        modes = (back @ np.linalg.eigh(problems)[1][..., -1:])[..., 0] @ basis.T
        moves = modes.reshape(len(lengths), -1, 4)[..., :2]
        moves = moves / np.linalg.norm(moves, axis=2).max(axis=1)[:, None, None]
        # A mode has no sign of its own. Each takes that of the one before, so that the picture does not flip.
        before = np.linspace(1, 2, moves[0].size).reshape(-1, 2)
        for move in moves:
            move *= 1 if (move * before).sum() >= 0 else -1
            before = move
        return [[(x, y) for x, y in move] for move in moves.tolist()]
