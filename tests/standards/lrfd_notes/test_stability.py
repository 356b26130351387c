"""Effective length factors. Expected values are model-computed, or the classical ones of ideal ends."""

from math import log, pi, sqrt, tan

import pytest

from steeltools import InputError
from steeltools import lrfd_notes as notes
from steeltools.calc.figures import Line
from steeltools.standards.lrfd.alignment import G_height, K_height, chart_factor, nomogram
from steeltools.units import kip
from tests.standards.cases import assert_values

RATIOS = (0.01, 0.3, 1, 4, 10, 100)


@pytest.mark.parametrize(
    ("G_A", "G_B", "sway", "K"),
    [
        (1, 1.8, False, 0.80807),
        (1, 1.8, True, 1.4248),
        (10, 1, True, 1.903),
        (0, 0, False, 0.5),
        (1e-14, 0, False, 0.5),
        (0, 1e12, False, pi / 4.493409),
        (1e12, 1e12, False, 1),
        (0, 0, True, 1),
        (0, 1e12, True, 2),
        (1e12, 1e12, True, pi * sqrt(1e12 / 12)),
    ],
)
def test_chart(G_A, G_B, sway, K):
    for ends in ((G_A, G_B), (G_B, G_A)):
        r = notes.effective_length(*ends, "yes" if sway else "no")
        assert_values(r, {"K": K})
        assert len(r.figures) == 1


@pytest.mark.parametrize("G_A", RATIOS)
def test_roots_meet_the_published_equations(G_A):
    for G_B in RATIOS:
        x = pi / chart_factor(G_A, G_B, True)
        assert (G_A * G_B * x**2 - 36) / (6 * (G_A + G_B)) == pytest.approx(x / tan(x), rel=1e-6)
        x = pi / chart_factor(G_A, G_B, False)
        left = G_A * G_B * x**2 / 4 + (G_A + G_B) * (1 - x / tan(x)) / 2
        assert left == pytest.approx(1 - 2 * tan(x / 2) / x, rel=1e-6)


@pytest.mark.parametrize("sway", [True, False])
def test_any_straight_line_reads_within_two_percent(sway):
    for G_A in RATIOS:
        for G_B in RATIOS:
            K, crossing = chart_factor(G_A, G_B, sway), (G_height(G_A, sway) + G_height(G_B, sway)) / 2
            assert K_height(max(K / 1.02, 1 if sway else 0.5), sway) < crossing < K_height(K * 1.02, sway)


@pytest.mark.parametrize(("G_A", "G_B", "K"), [(10, 14.4 / pi**2, 2), (0, 1e9, 2)])
def test_the_line_crosses_the_tick_of_its_own_factor(G_A, G_B, K):
    lines = [shape for shape in nomogram(G_A, G_B, K, True).shapes if isinstance(shape, Line)]
    (left, right), ticks = lines[-1].points, [line.points[0][1] for line in lines if -0.1 < line.points[0][0] < 0]
    assert chart_factor(G_A, G_B, True) == pytest.approx(K)
    assert ticks[2] == pytest.approx((left[1] + right[1]) / 2)


@pytest.mark.parametrize(
    ("G_A", "G_B", "sway", "K", "warned"),
    [
        (1, 1.8, False, 0.84, False),
        (0.4, 10, False, 0.87, False),
        (10, 10, False, 1, False),
        (1, 1.8, True, 1.4407, False),
        (10, 1, True, 0.9 * sqrt(6.5), False),
        (2, 2, True, 0.9 * sqrt(3), True),
    ],
)
def test_approximations(G_A, G_B, sway, K, warned):
    r = notes.approximate_effective_length(G_A, G_B, sway)
    assert_values(r, {"K": K})
    assert bool(r.warnings) == warned


@pytest.mark.parametrize(
    ("ends", "K_0", "K"),
    [
        ("fixed-fixed", 0.5, 0.65),
        ("fixed-pinned", 0.7, 0.8),
        ("fixed-guided", 1, 1.2),
        ("pinned-pinned", 1, 1),
        ("fixed-free", 2, 2.1),
        ("pinned-guided", 2, 2),
    ],
)
def test_isolated(ends, K_0, K):
    assert_values(notes.isolated_column(ends), {"K_0": K_0, "value": K})
    assert_values(notes.isolated_column(ends, "2 m"), {"KL": f"{2 * K} m"})


FAR = {"beams_pinned": "200 cm4, 4 m", "beams_fixed": "400 cm4, 4 m"}


@pytest.mark.parametrize(("given", "sway", "G"), [({}, True, 2), (FAR, True, 200 / 192), (FAR, False, 200 / 375)])
def test_joint(given, sway, G):
    assert_values(notes.joint_stiffness("300 cm4, 3 m; 400 cm4, 4 m", sway, "600 cm4, 6 m", **given), {"G": G})


@pytest.mark.parametrize(
    ("P_u", "G", "expected"),
    [(520, 3.2, {"tau": 0.62117, "G_i": 1.9878}), (200, None, {"tau": 1}), (720, None, {"ok": False})],
)
def test_stiffness_reduction(P_u, G, expected):
    assert_values(notes.stiffness_reduction(P_u * kip, "23.2 in2", "36 ksi", G), expected)


FRAME = {"section": "W12X79", "steel": "36/58 ksi", "L": "144 in", "sway": True, "beams_A": "662 in4, 288 in"}
FRAME |= {"P_u": "520 kip"}
TAU = -2.724 * (520 / 709.92) * log(520 / 709.92)


@pytest.mark.parametrize(
    ("given", "G_A", "G_B"),
    [
        ({"base": "pinned base", "KL_y": "1 m"}, 2 * TAU, 10),
        ({"base": "fixed base", "inelastic": False}, 2, 1),
        ({"beams_B": "662 in4, 144 in", "columns_B": "331 in4, 144 in"}, 2 * TAU, 1.5 * TAU),
    ],
)
def test_frame_column(given, G_A, G_B):
    K = chart_factor(G_A, G_B, True)
    phi_P_nx = 0.85 * 23.2 * 36 * 0.658 ** ((K * 144 / 5.34 / pi) ** 2 * 36 / 29_000)
    assert_values(notes.frame_column(**FRAME | given), {"G_A": G_A, "G_B": G_B, "phi_P_nx": phi_P_nx * kip}, 1e-3)


@pytest.mark.parametrize(
    ("check", "given", "words"),
    [
        ("frame_column", FRAME, "either the base"),
        ("frame_column", FRAME | {"beams_A": ()}, "at least one"),
        ("joint_stiffness", {"columns": "300 cm4, 3 m", "sway": True}, "at least one"),
        ("effective_length", {"G_A": -1, "G_B": 1, "sway": True}, "G_A"),
    ],
)
def test_refusals(check, given, words):
    with pytest.raises(InputError, match=words):
        getattr(notes, check)(**given)
