"""Load combinations. Values are model-computed from the clause."""

import random
from itertools import product

import pytest

from steeltools import InputError, e090
from tests.standards.cases import assert_values

OFFICE = {"D": "400 kN", "L": "250 kN", "L_r": "60 kN", "R": "20 kN", "W": "120 kN", "E": "180 kN"}


@pytest.mark.parametrize(
    ("changes", "U_3", "U_4", "U_5", "number"),
    [
        ({"w_L": "2.5 kPa"}, 701, 791, 785, 2),
        ({"w_L": "4800 Pa"}, 701, 791, 785, 2),
        ({"w_L": "500 kg/m2"}, 826, 916, 910, 4),
        ({"garage": True}, 826, 916, 910, 4),
    ],
)
def test_column_force(changes, U_3, U_4, U_5, number):
    forces = {"U_1": 560, "U_2": 910, "U_3": U_3, "U_4": U_4, "U_5": U_5, "U_6": 540, "U_6_min": 180}
    expected = {name: f"{force} kN" for name, force in (forces | {"value": max(910, U_4)}).items()}
    result = e090.load_combinations(**OFFICE, **changes)
    assert_values(result, expected | {"regime": f"Combination 1.4-{number}"})
    assert result.warnings == ()


def every_effect(D, *variable):
    """Each printed combination, with each alternative, each direction, and each load present or absent."""
    for L, L_r, S, R, W, E in product(*[(0, load) for load in variable[:4]], *[(0, x, -x) for x in variable[4:]]):
        yield from (1.4 * D, 1.2 * D + E + 0.5 * L + 0.2 * S, 0.9 * D + 1.3 * W, 0.9 * D + E)
        for X in (L_r, S, R):
            yield from (1.2 * D + 1.6 * L + 0.5 * X, 1.2 * D + 1.3 * W + 0.5 * L + 0.5 * X)
            yield from (1.2 * D + 1.6 * X + 0.5 * L, 1.2 * D + 1.6 * X + 0.8 * W)


@pytest.mark.parametrize("seed", range(24))
def test_envelope_of_signed_loads(seed):
    draw = random.Random(seed)
    loads = [draw.uniform(-100 if seed % 3 else 0, 100) for _ in range(5)] + [draw.uniform(0, 90) for _ in range(2)]
    effects = list(every_effect(*loads))
    result = e090.moment_combinations(*[f"{load} kN*m" for load in loads])
    expected = {"U_max": max(effects), "U_min": min(effects), "value": max(effects, key=abs)}
    assert_values(result, {name: f"{value} kN*m" for name, value in expected.items()})
    assert bool(result.warnings) == (min(effects) < 0 < max(effects))


def test_line_load_with_dead_load_alone():
    assert_values(e090.line_load_combinations("5 kN/m"), {"value": "7 kN/m", "regime": "Combination 1.4-1"})


def test_wind_is_a_magnitude():
    with pytest.raises(InputError, match="W: .* negative"):
        e090.load_combinations("10 kN", W="-5 kN")
