"""Areas and tension members. Values are model-computed from the clause unless a source is named."""

import random
from itertools import combinations, pairwise

import pytest

from steeltools import InputError, OutOfScope, e090
from steeltools.units import mm
from tests.every_check.page import verify_sheet
from tests.standards.cases import assert_values
from tests.standards.e090.given_sections import other

STEEL = "250/400 MPa"
BOLTED = {"d_h": "22 mm", "l": "200 mm"}
ACROSS = {"connection": "transverse welds"}
ZIGZAG = "0, 50 mm; 50, 125 mm; 0, 200 mm"
I, UNEQUAL, T = "I 300x200x10x8", "I 300x200x10x8x200x16", "T 150x200x10x8"
L, PAIR, BOX = "L 150x100x10", "2L 150x100x10x10", "BOX 200x100x10x6"


def test_gross_area():
    assert_values(e090.gross_area("200, 12 mm; 376, 8 mm", "100, 75, 10 mm"), {"A_g": "7058 mm2"})


@pytest.mark.parametrize(
    ("given", "A_n"),
    [
        ({"n_h": 2}, 2424),
        ({"holes": ZIGZAG}, 2336),
        ({"holes": "0, 50 mm; 100, 125 mm; 0, 200 mm"}, 2424),
        ({"holes": "0, 50 mm; 75, 50 mm"}, 2712),
        ({"holes": "0, -60 mm; 54, 60 mm", "angle": True}, 12 * (250 - 48 + 54**2 / (4 * 108))),
    ],
)
def test_net_area(given, A_n):
    assert_values(e090.net_area("250 mm", "12 mm", "22 mm", **given), {"A_n": f"{A_n} mm2"})


@pytest.mark.parametrize("seed", range(8))
def test_the_critical_chain_is_the_worst_of_all_chains(seed):
    draw = random.Random(seed)
    holes = [(draw.randrange(0, 120), 40 + 45 * line) for line in range(6)]
    chains = [chain for count in range(1, 7) for chain in combinations(holes, count)]
    gains = [sum((b[0] - a[0]) ** 2 / (4 * (b[1] - a[1])) for a, b in pairwise(chain)) for chain in chains]
    w_n = min(320 - 24 * len(chain) + gain for chain, gain in zip(chains, gains, strict=True))
    draw.shuffle(holes)
    result = e090.net_area("320 mm", "10 mm", "22 mm", holes=[(x * mm, y * mm) for x, y in holes])
    assert_values(result, {"w_n": f"{w_n} mm"})


def test_published_examples():
    """AISC Design Examples v13.0, D.9 and D.2. Their holes are 7/8 in wide with the allowance for damage."""
    d_h = "20.225 mm"
    plate = e090.net_area("14 in", "0.5 in", d_h, holes="0, 2 in; 2.5, 5 in; 2.5, 9 in; 0, 12 in")
    assert_values(plate, {"w_n": "11.5 in", "A_n": "5.75 in2"}, 0.005)
    angle = e090.tension("L4X4X1/2", "36/58 ksi", l="9 in", d_h=d_h, n_h=1)
    expected = {"A_n": "3.31 in2", "U": 0.869, "A_e": "2.88 in2", "phi_P_ny": "122 kip", "phi_P_nu": "125 kip"}
    assert_values(angle, expected, 0.005)


def test_bolted_angle():
    expected = {"A_n": "1622 mm2", "U": 0.80867, "A_e": "1311.7 mm2", "phi_P_ny": "416.25 kN", "capacity": "393.5 kN"}
    result = e090.tension("L4X4X3/8", STEEL, l="150 mm", d_h="22 mm", n_h=1)
    assert_values(result, expected | {"governing": "Tensile rupture"}, 0.005)
    clause = e090.tensile_strength("1850 mm2", "1311.7 mm2", "250 MPa", "400 MPa", "400 kN")
    assert_values(clause, {"phi_P_ny": "416.25 kN", "capacity": "393.5 kN", "ok": False})


def test_welded_flat_bar():
    result = e090.tension("PL 120x10", STEEL, connection="longitudinal welds", l="200 mm")
    expected = {"U": 0.87, "phi_P_nu": "313.2 kN", "capacity": "270 kN", "governing": "Tensile yielding"}
    assert_values(result, expected)
    assert result.warnings == ()


@pytest.mark.parametrize(
    ("given", "U"),
    [
        ({"x_bar": "30 mm", "l": "150 mm"}, 0.8),
        ({"x_bar": "10 mm", "l": "400 mm"}, 0.9),
        ({"connection": "all elements"}, 1),
        ({"connection": "transverse welds"}, 1),
        ({"connection": "plate with edge welds", "l": "200 mm", "w": "100 mm"}, 1),
        ({"connection": "plate with edge welds", "l": "150 mm", "w": "100 mm"}, 0.87),
        ({"connection": "plate with edge welds", "l": "100 mm", "w": "100 mm"}, 0.75),
    ],
)
def test_effective_net_area(given, U):
    assert_values(e090.effective_net_area("1000 mm2", **given), {"U": U, "A_e": f"{1000 * U} mm2"})


# Each eccentricity is the centroid of the plates on one side of the connection.
@pytest.mark.parametrize(
    ("section", "given", "A_n", "x_bar"),
    [
        (I, {"n_h": 4}, 6240 - 960, (2000 * 5 + 1120 * 80) / 3120),
        (I, {"n_h": 2, "connected": "web"}, 6240 - 384, (2000 * 50 + 1120 * 2) / 3120),
        (I, {"holes": "0, -50 mm; 60, 50 mm"}, 6240 - 2 * 10 * (48 - 9), (2000 * 5 + 1120 * 80) / 3120),
        (UNEQUAL, {"n_h": 4, "x_bar": "40 mm"}, 7392 - 4 * 24 * 16, 40),
        (T, {"n_h": 2}, 3120 - 480, (2000 * 5 + 1120 * 80) / 3120),
        (T, {"n_h": 1, "connected": "web", "t": "5 mm"}, 3120 - 120, (2000 * 50 + 1120 * 2) / 3120),
        (L, {"n_h": 2}, 2400 - 480, (1500 * 5 + 900 * 55) / 2400),
        (L, {"n_h": 1, "connected": "short leg"}, 2400 - 240, (1000 * 5 + 1400 * 80) / 2400),
        (PAIR, {"n_h": 2}, 4800 - 480, 23.75),
        (PAIR, {"holes": "0, -55 mm; 40, 55 mm", "connected": "long leg"}, 4800 - 20 * (48 - 4), 23.75),
        ("2L 100x150x10x10", {"n_h": 2, "connected": "long leg"}, 4800 - 480, 23.75),
        ("2L 100x150x10x10", {"n_h": 2}, 4800 - 480, 48.75),
        (BOX, {"n_h": 2, "connection": "longitudinal welds"}, 4160 - 480, (1000 * 95 + 1080 * 45) / 2080),
        ("CHS 200x10", {"n_h": 2, "connection": "longitudinal welds"}, 5969.03 - 480, 60.5347),
        (other(), {"n_h": 2, "t": "10 mm", "x_bar": "50 mm"}, 5000 - 480, 50),
    ],
)
def test_holes_and_shear_lag(section, given, A_n, x_bar):
    result = e090.tension(section, STEEL, **BOLTED, **given)
    A_e = A_n * (1 - x_bar / 200)
    assert_values(result, {"A_n": f"{A_n} mm2", "A_e": f"{A_e} mm2", "phi_P_nu": f"{300 * A_e} N"})
    assert bool(result.readings) == ("connection" in given)
    verify_sheet(result.sheet())


@pytest.mark.parametrize(
    ("section", "connected", "A_e"),
    [
        (I, "flanges", 4000),
        (I, "web", 2240),
        (I, "all elements", 6240),
        (T, "flanges", 2000),
        (T, "web", 1120),
        (L, "long leg", 1500),
        (L, "short leg", 1000),
        (PAIR, "web", 3000),
        (PAIR, "flanges", 2000),
        (BOX, "flanges", 2000),
        (BOX, "web", 2160),
        ("RHS 200x100x6", "flanges", 2 * 82 * 6),
        ("PL 100x10", None, 1000),
    ],
)
def test_transverse_welds(section, connected, A_e):
    assert_values(e090.tension(section, STEEL, connected=connected, **ACROSS), {"A_e": f"{A_e} mm2", "U": 1})


@pytest.mark.parametrize(
    ("section", "given", "words"),
    [
        (I, {}, ["No shear lag", "No holes"]),
        (I, {"connected": "all elements", "d_h": "22 mm", "n_h": 4}, []),
        (I, {"connected": "all elements", "x_bar": "20 mm", **ACROSS}, ["eccentricity was not used"]),
        ("CHS 200x10", {"connection": "longitudinal welds", "l": "300 mm"}, ["slots"]),
        (I, {"L": "15 m", **ACROSS}, ["L/r = 324.4 is above"]),
        (I, {"L": "10 m", **ACROSS}, []),
        ("L4X4X3/8", {"L": "6 m", **ACROSS}, ["L/r = 303.2 is above"]),
        ("RB 20", {"L": "10 m"}, []),
    ],
)
def test_warnings(section, given, words):
    result = e090.tension(section, STEEL, **given)
    assert len(result.warnings) == len(words)
    assert all(word in warning for word, warning in zip(words, result.warnings, strict=True))


@pytest.mark.parametrize(
    ("member", "KL", "warns"),
    [("compression", 4, False), ("compression", 5, True), ("tension", 6, False), ("tension", 7, True)]
    + [("rod in tension", 9, False)],
)
def test_slenderness_limit(member, KL, warns):
    result = e090.slenderness_limit(f"{KL} m", "20 mm", member)
    assert_values(result, {"value": 50 * KL, "ok": None})
    assert bool(result.warnings) == warns


@pytest.mark.parametrize(
    ("section", "given", "words"),
    [
        (I, {"connected": "long leg"}, "all elements, flanges, web"),
        (I, {"connected": "flanges"}, "length of the connection"),
        (I, {"n_h": 2}, "size of the holes"),
        (I, {"d_h": "22 mm"}, "number of holes"),
        (I, {"n_h": 2, "holes": ZIGZAG, **BOLTED}, "not both"),
        (I, {"n_h": 30, **BOLTED}, "leaves nothing"),
        (I, {"n_h": 12, "d_h": "22 mm", "connected": "web", **ACROSS}, "leaves nothing"),
        (I, {"holes": "0, 50 mm; 5, 55 mm", **BOLTED}, "overlap"),
        (I, {"holes": ZIGZAG, "d_h": "22 mm"}, "describe one element"),
        (UNEQUAL, {"l": "200 mm"}, "x_bar"),
        (BOX, {"l": "200 mm", "connected": "web"}, "x_bar"),
        (PAIR, {"n_h": 1, **BOLTED}, "even number"),
        ("PL 100x10", {"connection": "longitudinal welds"}, "length of the connection"),
        ("CHS 200x10", ACROSS, "Transverse welds alone"),
        (other(), {"n_h": 1, "d_h": "22 mm"}, "thickness"),
    ],
)
def test_bad_members(section, given, words):
    with pytest.raises(InputError, match=words):
        e090.tension(section, STEEL, **given)


@pytest.mark.parametrize(
    ("check", "changes", "error", "words"),
    [
        (e090.gross_area, {"plates": ()}, InputError, "at least one"),
        (e090.gross_area, {"angles": "10, 100, 100 mm"}, InputError, "thinner"),
        (e090.net_area, {"holes": ()}, InputError, "number of holes"),
        (e090.net_area, {"b": "160 mm"}, InputError, "do not fit"),
        (e090.effective_net_area, {"x_bar": None}, InputError, "eccentricity"),
        (e090.effective_net_area, {"l": "20 mm"}, OutOfScope, "longer than its eccentricity"),
        (e090.effective_net_area, {"connection": "plate with edge welds"}, InputError, "w: A plate"),
        (e090.effective_net_area, {"connection": "plate with edge welds", "w": "151 mm"}, OutOfScope, "shorter"),
        (e090.tensile_strength, {"A_e": "20 cm2"}, InputError, "gross area"),
        (e090.tensile_strength, {"F_u": "200 MPa"}, InputError, "yield stress"),
    ],
)
def test_refusals(check, changes, error, words):
    with pytest.raises(error, match=words):
        check(**check.example | changes)
