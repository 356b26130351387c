"""CIRSOC 701's curves in plain floats (N, mm, MPa), written apart from the package.

Each is min(plateau, line or slender formula), which needs no S1.
"""

from math import pi, sqrt


def crossing(line, elastic):
    x = 5.0
    while line(x) < elastic(x):
        x += 0.25
    low, high = x - 0.25, x
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if line(middle) < elastic(middle) else (low, middle)
    return high


class Curves:
    def __init__(self, F_yc, E=69600, aged=True, F_yt=None):
        self.F, self.E, self.V = F_yc, E, (F_yt or F_yc) / sqrt(3)
        F, V = self.F, self.V

        def line(B, aged=aged):
            D = B / 10 * sqrt(B / E) if aged else B / 20 * sqrt(6 * B / E)
            return B, D, (0.41 if aged else 2 / 3) * B / D

        self.c = line(F * (1 + sqrt(F / (15510 if aged else 6900))))
        self.p = line(F * (1 + F ** (1 / 3) / (21.7 if aged else 14.5)))
        self.v = line(V * (1 + V ** (1 / 3) / (17.7 if aged else 11.8)))
        self.br = line(1.3 * F * (1 + F ** (1 / 3) / 13.3), False)
        B = F * (1 + F**0.2 / (12.8 if aged else 8.5))
        self.t = B, B / (4.5 if aged else 3.7) * (B / E) ** (1 / 3)
        self.tb = 1.5 * B, 1.5 * B / 2.7 * (1.5 * B / E) ** (1 / 3)
        self.k = (0.35, 2.27) if aged else (0.5, 2.04)
        self.S_t = crossing(self._tube_line, self._tube_elastic)
        self.S_v = crossing(self._shear_line, self._shear_elastic)

    def _tube_line(self, x):
        return 0.85 * (self.t[0] - self.t[1] * sqrt(x))

    def _tube_elastic(self, x):
        return 0.8 * pi**2 * self.E / (16 * x * (1 + sqrt(x) / 35) ** 2)

    def _shear_line(self, x):
        return 0.9 * (self.v[0] - 1.25 * self.v[1] * x)

    def _shear_elastic(self, x):
        return 0.8 * pi**2 * self.E / (1.25 * x) ** 2

    def _euler(self, constants, x, shape=1):
        B, D, C = constants
        return min(shape * 0.95 * self.F, 0.85 * (B - D * x if x < C else pi**2 * self.E / x**2))

    def _post(self, constants, k, x, shape=1):
        B, D, _ = constants
        return min(shape * 0.95 * self.F, 0.85 * (B - D * x if x < k[0] * B / D else k[1] * sqrt(B * self.E) / x))

    def column(self, x):
        B, D, C = self.c
        lam = x / pi * sqrt(self.F / self.E)
        phi = min(0.95, 1 - 0.21 * lam if lam <= 1.2 else 0.58 + 0.14 * lam)
        return phi * min(self.F, B - D * x if x < C else pi**2 * self.E / x**2)

    def outstand(self, x):
        return self._post(self.p, self.k, 5.1 * x)

    def elastic_outstand(self, x):
        return self._euler(self.p, 5.1 * x)

    def internal(self, x):
        return self._post(self.p, self.k, 1.6 * x)

    def ribbed(self, x):
        return self._euler(self.c, x)

    def beam(self, x):
        return self._euler(self.c, x / 1.2)

    def box(self, x):
        return self._euler(self.c, 1.6 * sqrt(x))

    def bar(self, x):
        return self._euler(self.br, 2.3 * x, 1.3)

    def free_edge(self, x):
        return self._euler(self.br, 3.5 * x, 1.3)

    def web(self, x, m=0.65):
        return self._post(self.br, (0.5, 2.04), m * x, 1.3)

    def curved(self, x, shape=1):
        return min(shape * 0.95 * self.F, self._tube_line(x) if x < self.S_t else self._tube_elastic(x))

    def tube(self, x):
        (B, D), (B_t, D_t) = self.tb, self.t
        S_2 = ((B - 0.95 / 0.85 * B_t) / (D - D_t)) ** 2
        return min(1.17 * 0.95 * self.F, 0.85 * (B - D * sqrt(x)) if x < S_2 else self.curved(x))

    def shear(self, x, a=1):
        return min(0.95 * self.V, a * (self._shear_line(x) if x < self.S_v else self._shear_elastic(x)))


T6, WELDED = Curves(240), Curves(105, aged=False)  # 6061-T6, and the same welded with 5356.


def twisting(A, I_x, I_y, J, C_w, offset, F_flexural, L):
    """The equivalent slenderness of 6061-T6 with one axis of symmetry, as the lower root of the quadratic."""
    r_o2 = (I_x + I_y) / A + offset**2
    F_t = (26100 * J + pi**2 * 69600 * C_w / L**2) / (A * r_o2)
    H, total = 1 - offset**2 / r_o2, F_t + F_flexural
    return pi * sqrt(69600 / (2 * F_t * F_flexural / (total + sqrt(total**2 - 4 * H * F_t * F_flexural))))
