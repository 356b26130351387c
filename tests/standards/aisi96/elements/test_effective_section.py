"""The neutral-axis iteration, beside a sum over small fibres that shares no code with it."""

import random
from math import cos, hypot, pi, sin, sqrt

import pytest

import steeltools as st
from steeltools import aisi96
from steeltools.calc import plain
from steeltools.calc.figures import Line
from steeltools.sections import cold_formed
from steeltools.standards.aisi96.elements.effective import NO_EXACT_AXIS, at_stress
from steeltools.standards.aisi96.elements.flats import layout_of
from steeltools.standards.aisi96.elements.limits import within_limits
from tests.standards.aisi96.elements.test_widths import E, winter


def flat(y_1, y_2, length, n=2, gap=(0, 0)):
    """Fibres (length, depth) of n like flats, less a gap measured from the first edge."""
    parts = ((0, gap[0]), (gap[1], length))
    along = [((b - a) / 60, a + (b - a) * (i + 0.5) / 60) for a, b in parts for i in range(60)]
    return [(n * size, y_1 + (y_2 - y_1) * at / length) for size, at in along]


def bends(centre, r, n=2):
    """Quarter circles, above their centre if r is positive."""
    return [(n * abs(r) * pi / 40, centre - r * sin((i + 0.5) * pi / 40)) for i in range(20)]


def settle(fibres, t, y_c):
    for _ in range(60):
        found = fibres(y_c)
        y_c = sum(size * y for size, y in found) / sum(size for size, _ in found)
    return y_c, t * sum(size * (y - y_c) ** 2 for size, y in found)


def lipped(w, t, f, d, D):
    """B4.2 for a square lip: the effective width and C2."""
    S = 1.28 * sqrt(E / f)
    I_a = t**4 * (115 * w / t / S + 5 if w / t >= S else 399 * (w / t / S - sqrt(0.43 / 4)) ** 3)
    C_2 = min(d**3 * t / 12 / I_a, 1)
    return winter(w, t, f, C_2 ** (1 / 3 if w / t >= S else 1 / 2) * (min(5.25 - 5 * D / w, 4) - 0.43) + 0.43), C_2


def assert_section(sizes, side, expected, **more):
    given = {name: f"{size} mm" for name, size in zip("HBDtR", sizes, strict=True)}
    found = aisi96.effective_section(**given, f="300 MPa", side=side, **more)
    assert plain((found["y_c"], found["I_e"])) == pytest.approx(expected, rel=5e-4)


def test_channel_with_its_free_edges_compressed():
    def fibres(_):
        return flat(46, 0, 46, gap=(winter(46, 2, 300, 0.43), 46)) + bends(46, -3) + flat(49, 49, 142, 1)

    assert_section((150, 50, 0, 2, 2), "right", settle(fibres, 2, 30))


def test_channel_with_its_web_compressed():
    def fibres(y_c):
        kept = winter(46, 2, 300 * (1 - 4 / y_c), 0.43) / 46
        return flat(1, 1, winter(142, 2, 300, 4), 1) + bends(4, 3) + flat(4, 50, 46, gap=(kept * (y_c - 4), y_c - 4))

    assert_section((150, 50, 0, 2, 2), "left", settle(fibres, 2, 15))


def test_lipped_channel_with_its_lips_compressed():
    def fibres(y_c):
        b, C_2 = lipped(67, 2, 300 * (1 - 4 / y_c), 12, 16)
        flanges = flat(4, 71, 67, gap=(C_2 * b / 2, 67 - (2 - C_2) * b / 2))
        lips = flat(1, 1, C_2 * winter(12, 2, 300, 0.43))
        return lips + bends(4, 3) + flanges + bends(71, -3) + flat(74, 74, 142, 1)

    assert_section((150, 75, 16, 2, 2), "right", settle(fibres, 2, 50))


def test_hat_with_its_brims_compressed():
    def fibres(_):
        return (
            flat(1, 1, winter(36, 2, 300, 0.43)) + bends(4, 3) + flat(4, 76, 72) + bends(76, -3) + flat(79, 79, 92, 1)
        )

    assert_section((80, 100, 40, 2, 2), "bottom", settle(fibres, 2, 40), shape="hat")


def test_angle_with_its_toes_compressed():
    # Legs at 45°, 56 mm flat. The heel's bend is a quarter circle about the bisector.
    tip, root = 1 / sqrt(2), 57 / sqrt(2)
    heel = [(3 * pi / 40, root - 3 / sqrt(2) + 3 * cos((i + 0.5) * pi / 40 - pi / 4)) for i in range(20)]

    def fibres(y_c):
        return flat(root, tip, 56, gap=(winter(56, 2, 345 * (1 - tip / y_c), 0.43), 56)) + heel

    y_c, I_e = settle(fibres, 2, 25)
    assert plain(aisi96.flexure("L 60x60x2 R2", "A653-50", "0 m", side="right").capacity) == pytest.approx(
        0.9 * 345 * I_e / y_c, rel=1e-3
    )


@pytest.mark.parametrize("shape", ["back-to-back C", "boxed C"])
def test_a_pair_is_twice_one_channel(shape):
    for check in (aisi96.effective_section, aisi96.effective_column):
        assert plain(check(**check.example, shape=shape).value) == pytest.approx(
            2 * plain(check(**check.example).value)
        )


@pytest.mark.parametrize("D", [15, 60])
def test_hat_in_compression(D):
    b, C_2 = lipped(72, 2, 300, D - 4, min(D, 0.8 * 72))
    expected = 2 * (winter(92, 2, 300, 4) + 2 * b + 2 * C_2 * winter(D - 4, 2, 300, 0.43) + 6 * pi)
    found = aisi96.effective_column("80 mm", "100 mm", f"{D} mm", "2 mm", "2 mm", "300 MPa", "hat")
    assert plain(found.value) == pytest.approx(expected, rel=2e-4)


def valid_sections(count):
    rng = random.Random(1996)
    while count:
        prefix = rng.choice(["C", "C", "Z", "Z", "U", "HAT", "L", "2C", "BOX C"])
        t = round(rng.uniform(0.5, 4), 2)
        H, B, D, R = (round(t * rng.uniform(*span), 1) for span in ((20, 205), (10, 65), (4, 20), (0.8, 4)))
        sizes = {"U": (H, B), "L": (B, B), "HAT": (H / 2, 4 * B, 2 * D)}.get(prefix, (H, B, D))
        angle = f" {rng.randint(40, 90)}°" if prefix == "Z" else ""
        side = rng.choice(["top", "top", "bottom", "left", "right"][: 3 if prefix == "Z" else 5])
        F_y = rng.uniform(200, 550)
        try:
            s = plain(cold_formed(f"{prefix} {'x'.join(f'{size:g}' for size in (*sizes, t))} R{R:g} mm{angle}"))
            within_limits.plain(s, side)
        except st.InputError:
            continue
        if prefix == "HAT" or s.D <= 0.8 * s.w:
            count -= 1
            yield s, side, F_y


def test_iteration_converges():
    for s, side, F_y in valid_sections(1000):
        gross, found = layout_of(s, side), at_stress.plain(s, side, F_y, True)
        assert 0 < found.I_e <= gross.I * (1 + 1e-9) and 0 < found.y_c < gross.H, s.name
        assert all(0 <= g <= item.w and start + g <= item.w * (1 + 1e-9) for item, g, start in found.losses), s.name
        assert found.settled and found.y_c == pytest.approx(found.y_c0, abs=1e-8 * gross.H), s.name


def test_a_step_in_the_rules_takes_the_lower_pass():
    # The webs of this hat settle where psi = -0.236, at which b_2 of B2.3 jumps.
    y_step = (147 + 0.236 * 3) / 1.236
    b_e = winter(144, 1, 370 * (1 - 3 / y_step), 4 + 2 * 1.236**3 + 2 * 1.236)
    moduli = []
    for b_2 in (b_e / 2, b_e - b_e / 3.236):
        webs = flat(3, 147, 144, gap=(b_e / 3.236, y_step - 3 - b_2))
        brims, crown = flat(0.5, 0.5, winter(37, 1, 370, 0.43)), flat(149.5, 149.5, 294, 1)
        fibres = brims + bends(3, 2.5) + webs + bends(147, -2.5) + crown
        y_c, I_e = settle(lambda _, fixed=fibres: fixed, 1, 0)
        moduli.append(I_e / y_c)
    found = aisi96.effective_section("150 mm", "300 mm", "40 mm", "1 mm", "2 mm", "370 MPa", "hat", side="bottom")
    assert NO_EXACT_AXIS in found.readings
    assert plain(found.value) == pytest.approx(min(moduli), rel=1e-3) and max(moduli) > 1.02 * min(moduli)


@pytest.mark.parametrize("change", [{"t": "1.3 mm"}, {"D": "12 mm"}, {"f": "450 MPa"}])
def test_picture_follows_the_inputs(change):
    def measured(result):
        lines = [shape for shape in result.figures[0].shapes if isinstance(shape, Line)]
        grey = [line.points for line in lines if line.role == "concrete"][:-1]
        axis = next(line.points[0][1] for line in lines if line.role == "tension")
        assert axis == pytest.approx(100 - plain(result["y_c"]))
        return sum(hypot(a[0] - b[0], a[1] - b[1]) for a, b in grey), -axis

    start = aisi96.effective_section(**aisi96.effective_section.example)
    before, after = measured(start), measured(start.replace(**change))
    assert before[0] == pytest.approx(plain(start["A_i"]) / 1.5)
    assert after[0] > before[0] and after[1] > before[1] > 0


def test_column_picture_greys_what_is_lost():
    result = aisi96.effective_column(**aisi96.effective_column.example)
    grey = [shape.points for shape in result.figures[0].shapes if shape.role == "concrete"][:-1]
    assert len(grey) == 5
    assert 1.5 * sum(hypot(a[0] - b[0], a[1] - b[1]) for a, b in grey) == pytest.approx(plain(result["A_i"]))
