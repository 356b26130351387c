"""The search for the instantaneous centre, on points with simple force laws."""

from itertools import product
from math import cos, exp, hypot, radians, sin, sqrt

import pytest

from steeltools import InputError
from steeltools.standards.lrfd.connections import centre as _centre
from steeltools.standards.lrfd.connections.centre import equilibrium

POINTS = [(x, y) for x in (-40, 40) for y in (-75, 0, 75)]
J = sum(x * x + y * y for x, y in POINTS)
RADIUS = sqrt(J / 6)


def group(law, points=POINTS):
    def resist(u, v, omega):
        moves = [(u - omega * y, v + omega * x) for x, y in points]
        most = max(hypot(*move) for move in moves)
        forces = [[law(hypot(*move) / most) * part / (hypot(*move) or 1) for part in move] for move in moves]
        moment = sum(x * f_y - y * f_x for (x, y), (f_x, f_y) in zip(points, forces, strict=True))
        return sum(f[0] for f in forces), sum(f[1] for f in forces), moment

    return resist


def bolt(share):
    return (1 - exp(-3.4 * share)) ** 0.55


def test_a_linear_law_gives_the_elastic_solution():
    found = equilibrium(group(lambda share: share), (0, -1), -200, RADIUS)
    assert found.load == pytest.approx(1 / hypot(200 * 75 / J, 1 / 6 + 200 * 40 / J))
    assert found.centre == pytest.approx((-J / 6 / 200, 0))


def test_a_concentric_load_only_translates():
    found = equilibrium(group(bolt), (0.6, -0.8), 0, RADIUS)
    assert found.centre is None
    assert found.load == pytest.approx(6 * bolt(1))


@pytest.mark.parametrize(("arm", "newton"), [*product([1e-3, -5, 200, -1e4], [True, False]), (1e7, True)])
@pytest.mark.parametrize("angle", [0, 37, 90, 200])
def test_balances(angle, arm, newton, monkeypatch):
    monkeypatch.setattr(_centre, "_PASSES", 25 * newton)
    c, s = sin(radians(angle)), -cos(radians(angle))
    found = equilibrium(group(bolt), (c, s), arm, RADIUS)
    F_x, F_y, M = group(bolt)(found.u, found.v, found.omega)
    assert (F_x / found.load, F_y / found.load) == pytest.approx((c, s), abs=2e-6)
    assert M / found.load == pytest.approx(arm, rel=1e-5, abs=1e-4)


@pytest.mark.parametrize("resist", [lambda u, v, omega: (1.0, 0.0, 0.0), lambda u, v, omega: (-u, -v, -omega)])
def test_says_when_there_is_no_equilibrium(resist):
    with pytest.raises(InputError, match="did not converge"):
        equilibrium(resist, (0, -1), 100, 50)
