"""Cold-formed sections: their names, and their properties beside a finite-element solution."""

from math import cos, pi, radians, sin, tan

import pytest
from sectionproperties.analysis import Section as Mesh
from sectionproperties.pre import Geometry, library
from shapely import LineString

import steeltools as st
from steeltools.calc import plain
from steeltools.calc.figures import Dimension, Polygon
from steeltools.sections import ColdFormed, cold_formed, section


def sheet(corners, t, R):
    """A strip of sheet along a centre line with rounded corners, built apart from the package."""
    points = [corners[0]]
    for before, at, after in zip(corners, corners[1:], corners[2:], strict=False):
        u, v = ((b - a) / abs(b - a) for a, b in ((before, at), (at, after)))
        turn = pi / 2 if (v / u).imag > 0 else -pi / 2
        turn *= 1 if abs((v / u).real) < 1e-9 else 50 / 90
        start = at - u * (R + t / 2) * tan(abs(turn) / 2)
        centre = start + u * 1j * (R + t / 2) * turn / abs(turn)
        points += [centre + (start - centre) * complex(cos(turn * i / 5), sin(turn * i / 5)) for i in range(6)]
    line = LineString([(point.real, point.imag) for point in (*points, corners[-1])])
    return Geometry(line.buffer(t / 2, cap_style="flat", join_style="mitre"))


def sloping_z():
    b, c = 60 - (1 + tan(radians(25))), 20 - tan(radians(25))
    upper = [b + 99j + c * complex(cos(radians(50)), -sin(radians(50))), b + 99j, 99j]
    return sheet(upper + [-point for point in reversed(upper)], 2, 2)


def channel():
    return library.cee_section(d=150, b=50, l=15, t=2, r_out=4, n_r=6)


OPEN = {
    "C 150x50x15x2 R2": channel,
    "U 100x50x3 R3": lambda: sheet([48.5 + 48.5j, 48.5j, -48.5j, 48.5 - 48.5j], 3, 3),
    "Z 200x60x20x2 R2 50°": sloping_z,
    "HAT 60x80x25x3 R3": lambda: sheet([-62, -38.5, -38.5 + 57j, 38.5 + 57j, 38.5, 62], 3, 3),
    "L 60x60x3 R3": lambda: sheet([58.5 * (1 + 1j) / 2**0.5, 0, 58.5 * (1 - 1j) / 2**0.5], 3, 3),
}
OTHERS = {
    "2C 150x50x15x2 R2": lambda: channel() + channel().mirror_section("y", (0, 0)).shift_section(-1e-3),
    "BOX C 150x50x15x2 R2": lambda: channel() + channel().mirror_section("y", (50, 0)).shift_section(1e-3),
    "CHS 100x2": lambda: library.circular_hollow_section(d=100, t=2, n=96),
}


@pytest.mark.parametrize("name", OPEN | OTHERS)
def test_properties_match_finite_elements(name):
    s, mesh = plain(cold_formed(name)), Mesh((OPEN | OTHERS)[name]().create_mesh(0, coarse=name not in OPEN))
    mesh.calculate_geometric_properties()
    assert (s.A, s.I_x, s.I_y) == pytest.approx((mesh.get_area(), *mesh.get_ic()[:2]), rel=0.005)
    assert s.I_xy == pytest.approx(mesh.get_ic()[2], rel=0.005, abs=1)
    assert (s.S_x, s.S_y) == pytest.approx((min(mesh.get_z()[:2]), min(mesh.get_z()[2:])), rel=0.005)
    assert s.r_2 == pytest.approx(mesh.get_rp()[1], rel=0.005)
    if name in OPEN:
        mesh.calculate_warping_properties()
        (x, y), (x_c, y_c) = mesh.get_sc(), mesh.get_c()
        assert s.J == pytest.approx(mesh.get_j(), rel=0.025)
        assert (s.x_o, s.y_o) == pytest.approx((x - x_c, y - y_c), rel=0.03, abs=0.05)
        # Square corners overstate the warping constant; a hat takes round ones. An angle's is neglected.
        highest = 1.01 if s.shape == "hat" else 1.055
        assert s.C_w == 0 if s.shape == "L" else 0.97 < s.C_w / mesh.get_gamma() < highest
        beta = mesh.get_beta()
        assert s.j == pytest.approx(max(abs(beta[0]), abs(beta[2])) / 2, rel=0.04, abs=0.1)


def test_torsion_of_pairs_and_tubes():
    a, b, c, t = 148, 48, 14, 2
    pair, single = plain(cold_formed("2C 150x50x15x2 R2")), plain(cold_formed("C 150x50x15x2 R2"))
    assert pair.C_w == pytest.approx(t * b**2 / 3 * (a**2 * b + 3 * a**2 * c + 6 * a * c**2 + 4 * c**3))
    assert pair.J == pytest.approx(2 * single.J)
    assert plain(cold_formed("BOX U 150x50x2 R2")).J == pytest.approx(plain(section("RHS 150x100x2 R4")).J, rel=0.01)
    assert plain(cold_formed("CHS 100x2")).J == pytest.approx(pi * (100**4 - 96**4) / 32)


@pytest.mark.parametrize(
    ("typed", "name", "sizes"),
    [
        ("c150×50×15×2,5 r=2,5", "C 150x50x15x2.5 R2.5", (150, 50, 15, 2.5, 2.5)),
        ("PGC 100x40x17x0.5 R1", "C 100x40x17x0.5 R1", (100, 40, 17, 0.5, 1)),
        ("C 15x5x1.5x0.2 R0.2 cm", "C 150x50x15x2 R2", (150, 50, 15, 2, 2)),
        ("C 150x50x15x2", "C 150x50x15x2", (150, 50, 15, 2, 2)),
        ("C 150x50x3 R3", "C 150x50x3 R3", (150, 50, 0, 3, 3)),
        ("U 205x40x1.2 R2", "U 205x40x1.2 R2", (205, 40, 0, 1.2, 2)),
        ("U 15x10x1 R1 mm", "U 15x10x1 R1 mm", (15, 10, 0, 1, 1)),
        ("C 10x1.625x0.5x0.05 R0.1 in", "C 10x1.625x0.5x0.05 R0.1 in", (254, 41.275, 12.7, 1.27, 2.54)),
        (
            'Z 8x2 1/2x3/4x1/16 R3/16" 50 deg',
            "Z 8x2.5x0.75x0.0625 R0.1875 in 50°",
            (203.2, 63.5, 19.05, 1.5875, 4.7625),
        ),
        ("Z 200x60x20x1.5 45º R3", "Z 200x60x20x1.5 R3 45°", (200, 60, 20, 1.5, 3)),
        ("omega 50x50x20x2 R2", "HAT 50x50x20x2 R2", (50, 50, 20, 2, 2)),
        ("L 50x3 R3", "L 50x50x3 R3", (50, 50, 0, 3, 3)),
        ("2 C 150x50x15x2 R2", "2C 150x50x15x2 R2", (150, 50, 15, 2, 2)),
        ("Cajón C 150x50x15x2 R2", "BOX C 150x50x15x2 R2", (150, 50, 15, 2, 2)),
        ("tubo 100x2", "CHS 100x2", (100, 0, 0, 2, 0)),
        ("362s162-54", "362S162-54", (92.075, 41.275, 12.7, 1.43764, 2.15646)),
        ("600S137-33 (50 ksi)", "600S137-33-50", (152.4, 34.925, 9.525, 0.87884, 1.94056)),
        ("600T200-54", "600T200-54", (157.43174, 50.8, 0, 1.43764, 2.15646)),
    ],
)
def test_names(typed, name, sizes):
    found = plain(cold_formed(typed))
    assert found.name == name
    assert (found.H, found.B, found.D, found.t, found.R) == pytest.approx(sizes)
    assert plain(cold_formed(name)) == found


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ("W14X90", "does not give a cold-formed section"),
        ("9CS2.5x059", "does not give a cold-formed section"),
        ("C" * 200, "does not give a cold-formed section"),
        (150, "as text"),
        ("C10X20", "Write it as C 150x50x15x2 R2"),
        ("CHS 100x2 R2", "Write it as CHS"),
        ("U 100x50x2 R2 45°", "Write it as U"),
        ("C 8x2.5x0.75x0.06", "do not look like millimetres"),
        ("C 150x50x15x1,500", "ambiguous"),
        ("C 150x50x4x2 R2", "no flat"),
        ("C 50x50x30x2 R2", "meet each other"),
        ("C 150x50x15x0 R2 mm", "not a realistic size"),
        ("HAT 50x50x0x2 R2", "greater than zero"),
        ("Z 200x60x20x2 R2 5°", "between 10° and 170°"),
        ("L 75x50x3 R3", "unequal"),
        ("CHS 100x50", "no hollow"),
        ("362S162-55", "mils"),
        ("362S170-54", "flange must be"),
    ],
)
def test_refusals(typed, reason):
    with pytest.raises(st.InputError, match=reason):
        cold_formed(typed)


def test_every_option_reads_back():
    assert all(ColdFormed.parse(name).name == name for name in ColdFormed.options())


@pytest.mark.parametrize("name", OPEN | OTHERS)
def test_sketch_is_to_scale(name):
    s = plain(cold_formed(name))
    shapes = s.sketch().shapes
    heights = [y for shape in shapes if isinstance(shape, Polygon) for _, y in shape.points]
    assert (min(heights), max(heights)) == pytest.approx((-s.c_bottom, s.c_top))
    sizes = [shape for shape in shapes if isinstance(shape, Dimension)]
    assert sizes
    for size in sizes:
        assert abs(complex(*size.end) - complex(*size.start)) == pytest.approx(getattr(s, size.symbol))


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("RHS 100x50x2 R2", "RHS 100x50x2 R2"),
        ("Tubo 100x50x2 R2", "RHS 100x50x2 R2"),
        ("SHS 100x50x2 R2", "RHS 100x50x2 R2"),
        ("SHS 80x1.5 R3", "SHS 80x80x1.5 R3"),
    ],
)
def test_a_rectangular_tube_matches_its_solid_outline(text, name):
    tube, solid = plain(cold_formed(text)), plain(section(name))
    assert tube.name == name and tube.closed and cold_formed(text).sketch()
    for symbol in ("A", "I_x", "I_y", "S_x", "S_y", "J"):
        assert getattr(tube, symbol) == pytest.approx(getattr(solid, symbol), rel=0.002), symbol
