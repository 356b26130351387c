"""Shear, moment and deflection of a single span, on plain numbers.

Loads are positive downwards and sagging moments are positive. A cantilever is fixed at x = 0.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import sqrt


@dataclass(frozen=True)
class Loaded:
    """A span under a uniform load ``w`` and point loads (position, force)."""

    support: str
    L: float
    w: float
    points: tuple[tuple[float, float], ...] = ()

    @cached_property
    def left(self) -> tuple[float, float]:
        """The reaction and the bending moment at x = 0."""
        L, w = self.L, self.w
        if self.support == "cantilever":
            return w * L + sum(P for _, P in self.points), -w * L**2 / 2 - sum(P * a for a, P in self.points)
        if self.support == "simply supported":
            return w * L / 2 + sum(P * (L - a) / L for a, P in self.points), 0.0
        return (
            w * L / 2 + sum(P * (L - a) ** 2 * (L + 2 * a) / L**3 for a, P in self.points),
            -w * L**2 / 12 - sum(P * a * (L - a) ** 2 / L**2 for a, P in self.points),
        )

    def stations(self, start: float, end: float) -> list[float]:
        """The ends of a length and the point loads inside it."""
        return sorted({start, end, *(a for a, _ in self.points if start < a < end)})

    def shear(self, x: float, after: bool = True) -> float:
        """The shear just after x, or just before it."""
        return self.left[0] - self.w * x - sum(P for a, P in self.points if a < x or (after and a == x))

    def greatest_shear(self) -> float:
        """Its magnitude. A load that stands on a support does not enter the beam."""
        lengths = pairwise(self.stations(0.0, self.L))
        return max(max(abs(self.shear(a)), abs(self.shear(b, after=False))) for a, b in lengths)

    def lever(self, x: float) -> float:
        """The moment about x of the point loads before it."""
        return sum(P * (x - a) for a, P in self.points if a < x)

    def moment(self, x: float) -> float:
        """The bending moment, with rounding noise at a free or pinned end removed."""
        R, M = self.left
        terms = M, R * x, -self.w * x**2 / 2, -self.lever(x)
        return sum(terms) if abs(sum(terms)) > 1e-11 * max(map(abs, terms)) else 0.0

    def peaks(self, start: float, end: float) -> list[tuple[float, float]]:
        """(moment, position) wherever the moment of a length can be extreme, from start to end."""
        found = [start]
        for a, b in pairwise(self.stations(start, end)):
            if self.w and 1e-9 < self.shear(a) / self.w / (b - a) < 1 - 1e-9:
                found.append(a + self.shear(a) / self.w)
            found.append(b)
        return [(self.moment(x), x) for x in found]

    def _curved(self, x: float) -> float:
        R, M = self.left
        loads = self.w * x**4 / 24 + sum(P * (x - a) ** 3 / 6 for a, P in self.points if a < x)
        return loads - M * x**2 / 2 - R * x**3 / 6

    @cached_property
    def _turn(self) -> float:
        return -self._curved(self.L) / self.L if self.support == "simply supported" else 0.0

    def sag(self, x: float) -> float:
        """The deflection times EI."""
        return self._curved(x) + self._turn * x

    def greatest_sag(self) -> float:
        """The greatest deflection times EI, under downward loads, which give it a single peak."""
        if self.support == "cantilever":
            return max(self.sag(self.L), 0.0)
        low, high, share = 0.0, self.L, (sqrt(5) - 1) / 2
        for _ in range(32):
            a, b = high - share * (high - low), low + share * (high - low)
            low, high = (a, high) if self.sag(a) < self.sag(b) else (low, b)
        return max(self.sag((low + high) / 2), 0.0)
