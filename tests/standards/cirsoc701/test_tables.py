"""Every entry of the tables, as the standard prints it, and each load factor."""

from fractions import Fraction

import pytest

from steeltools import OutOfScope
from steeltools import cirsoc701 as c
from tests.standards.cases import assert_values

HOLES = ("standard", "oversized", "short slot across", "long slot across")
METRIC = (
    "6 8 9; 7 9 10; 8 10 11; 10 12 13; 12 14 16 18 30; 14 16 18 20 35; 16 18 20 22 40; 20 22 24 26 50; "
    "22 24 28 30 55; 24 27 30 32 60; 27 30 35 37 67; 29 32 37 39 145/2; 28"
)
INCH = (
    "1/4 5/16 3/8; 5/16 3/8 7/16; 3/8 7/16 1/2; 7/16 1/2 9/16; 1/2 9/16 5/8 11/16 5/4; 5/8 11/16 13/16 7/8 25/16; "
    "3/4 13/16 15/16 1 15/8; 7/8 15/16 17/16 9/8 35/16; 1 17/16 5/4 21/16 5/2; 9/8 19/16 23/16 3/2 45/16; 17/16"
)


@pytest.mark.parametrize(("table", "unit"), [(METRIC, 1), (INCH, 25.4)], ids=["metric", "inch"])
def test_holes(table, unit):
    for row in table.split("; "):
        d, *sizes = (f"{float(Fraction(cell)) * unit:.5f} mm" for cell in row.split())
        for hole, size in zip(HOLES, sizes, strict=False):
            assert_values(c.hole_size(d, hole), {"value": size})
        if len(sizes) < 4:
            with pytest.raises(OutOfScope):
                c.hole_size(d, HOLES[len(sizes)])


def test_coarse_threads():
    iso = zip(
        (5, 6, 7, 8, 10, 12, 14, 16, 18, 20, 22, 24, 27, 30),
        (0.8, 1, 1, 1.25, 1.5, 1.75, 2, 2, 2.5, 2.5, 2.5, 3, 3, 3.5),
        strict=True,
    )
    unc = zip(
        (1 / 4, 5 / 16, 3 / 8, 7 / 16, 1 / 2, 9 / 16, 5 / 8, 3 / 4, 7 / 8, 1),
        (20, 18, 16, 14, 13, 12, 11, 10, 9, 8),
        strict=True,
    )
    for d, p in (*iso, *((25.4 * d, 25.4 / n) for d, n in unc)):
        assert_values(c.aluminium_bolt("2024-T4", f"{d:.5f} mm"), {"p": f"{p} mm"})


@pytest.mark.parametrize(
    ("cast", "mould", "F_ut", "F_yt"),
    [
        ("356.0-T6", "sand", [154], [105]),
        ("A356.0-T6", "sand", [176], [124]),
        ("354.0-T61", "permanent", [248, 324, 297], [191, 248, 228]),
        ("C355.0-T61", "permanent", [207, 276, 255], [155, 207, 207]),
        ("356.0-T6", "permanent", [228], [152]),
        ("A356.0-T61", "permanent", [196, 228, 193], [134, 179, 179]),
        ("A357.0-T61", "permanent", [232, 317, 283], [186, 248, 214]),
        ("359.0-T61", "permanent", [232, 310, 276], [175, 234, 207]),
        ("359.0-T62", "permanent", [243, 324, 276], [196, 262, 207]),
        ("535.0-F", "permanent", [180], [93]),
    ],
)
def test_castings(cast, mould, F_ut, F_yt):
    for specimens, F_u, F_y in zip(
        ("not specified", "at specified locations", "at any location"), F_ut, F_yt, strict=False
    ):
        assert_values(c.casting(cast, mould, specimens), {"F_ut": f"{F_u} MPa", "F_yt": f"{F_y} MPa"})


def test_coefficient_by_number_of_tests():
    K = "10.55 7.042 5.741 5.062 4.641 4.353 4.143 3.981 3.852 3.747 3.659 3.585 3.520 3.463 3.415 3.370 3.331 3.295 "
    K += "3.262 3.233 3.206 3.181 3.158 3.064 2.994 2.941 2.897 2.863 2.684"
    for n, value in zip((*range(3, 26), 30, 35, 40, 45, 50, 100), K.split(), strict=True):
        assert_values(c.tested_stress(["260 MPa"] * (n - 1) + ["262 MPa"]), {"K": float(value)})


def test_time_at_temperature():
    for T, hours in {67: 1e5, 100: 1e5, 150: 1e3, 165: 100, 175: 10, 190: 2, 205: 0.5, 220: 0.25, 230: 1 / 12}.items():
        assert_values(c.heating_time("6061-T6", f"{T} °C"), {"value": f"{hours} h"})
    assert_values(c.heating_time("6061-T6", "102 °C"), {"T_1": "100 °C", "t_1": "100000 h", "T_2": "150 °C"})


def test_deflection_limits():
    limits = {"roof": (200, 250), "roof often walked on": (250, 300), "floor": (250, 300)}
    limits |= {"finishes that can crack": (300, 350), "floor that carries columns": (400, 500)}
    for use, (total, live) in limits.items():
        assert_values(c.deflection_limits(use, "3 m"), {"value": f"{3000 / total} mm", "f_L_lim": f"{3000 / live} mm"})
    for use in ("appearance matters", "curtain wall"):
        assert_values(c.deflection_limits(use, "3 m"), {"value": "12 mm"})
    assert_values(c.drift_limits("storey with cladding and partitions free to move", "3 m"), {"value": "10 mm"})


BASE = {"D": 10, "F": 3, "T": 2, "H": 5, "F_a": 4, "L": 7, "L_r": 1, "S": 1.5, "R": 0.5, "W": 2, "E": 1}


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("larger", [None, "L_r", "S", "R", "W", "E", "T"])
def test_each_factor_of_the_combinations(larger, sign):
    loads = BASE | ({larger: 40} if larger else {})
    D, F, T, H, F_a, L, L_r, S, R, W, E = loads.values()
    factored = [
        1.4 * (D + F),
        1.2 * (D + F + T) + 1.6 * (L + H + F_a) + 0.5 * max(L_r, S, R),
        1.2 * D + 1.6 * max(L_r, S, R) + max(0.5 * L, 0.8 * W),
        1.2 * D + 1.6 * W + 0.5 * (L + F_a) + 0.5 * max(L_r, S, R),
        1.2 * D + E + 0.5 * (L + L_r) + 0.2 * S,
        0.9 * D + max(1.6 * W + 0.5 * F_a, E, 1.6 * F_a) + 1.6 * H,
    ]
    live = L + L_r + S + R + H
    service = [max(live, W, T), 0.7 * (live + W + T - min(live, W, T)), 0.6 * (live + W + T)]
    given = {name: f"{value * (1 if name in 'WE' else sign)} kN" for name, value in loads.items()}
    for result, values, clause in (
        (c.load_combinations(**given), factored, "A.3"),
        (
            c.service_combinations(**{k: v for k, v in given.items() if k not in ("E", "F_a")}),
            [D + F + U for U in service],
            "G.1",
        ),
    ):
        expected = {f"U_{n}{'_min' * (sign < 0)}": f"{sign * U} kN" for n, U in enumerate(values, 1)}
        assert_values(result, expected | {"regime": f"Combination {clause}-{values.index(max(values)) + 1}"})
