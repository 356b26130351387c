from math import dist

import pytest
from pytest import approx

from steeltools.calc._specs import plain
from steeltools.calc.figures import Dimension, Polygon
from steeltools.sections import families, family, section

BUILT = ["I 600x300x20x8x200x12", "T 150x200x12x8", "L 100x75x8", "2L 100x75x8x10", "BOX 400x300x16x10"]
BUILT += ["RHS 200x100x6", "RHS 200x100x6 R3", "CHS 168.3x6", "PL 200x12", "SB 20", "RB 25"]
ROLLED = [s.name for name in families() for s in family(name)[:: len(family(name)) // 5]]


def area_and_centroid(ring):
    sides = [(a[0] * b[1] - b[0] * a[1], a, b) for a, b in zip(ring, [*ring[1:], ring[0]], strict=True)]
    twice = sum(cross for cross, _, _ in sides)
    return abs(twice) / 2, [sum(cross * (a[i] + b[i]) for cross, a, b in sides) / (3 * twice) for i in (0, 1)]


@pytest.mark.parametrize(("names", "tolerance"), [(BUILT, 0.003), (ROLLED, 0.055)], ids=["built", "rolled"])
def test_the_outline_has_the_sections_area_about_its_centroid(names, tolerance):
    for name in names:
        metal = [shape for shape in section(name).sketch().shapes if isinstance(shape, Polygon)]
        s, rings = plain(section(name)), [area_and_centroid(shape.points) for shape in metal]
        holes = sum(area_and_centroid(hole)[0] for shape in metal for hole in shape.holes)
        assert sum(area for area, _ in rings) - holes == approx(s.A, rel=tolerance), name
        centroid = [sum(at[i] for _, at in rings) / len(rings) for i in (0, 1)]
        assert centroid == approx([0, 0], abs=tolerance * s.d / 2), name


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("I 600x300x20x8x200x12", {"d": 600, "b_f": 300, "t_f": 20, "t_w": 8, "b_fb": 200, "t_fb": 12}),
        ("UPN200", {"d": 200, "b_f": 75, "t_f": 11.5, "t_w": 8.5}),
        ("2L 100x75x8x10", {"d": 100, "b": 75, "t": 8}),
        ("CHS 168.3x6", {"d": 168.3, "t": 6}),
        ("PL 200x12", {"d": 200, "t": 12}),
    ],
)
def test_dimensions_measure_what_they_name(name, expected):
    lines = [shape for shape in section(name).sketch().shapes if isinstance(shape, Dimension)]
    assert {line.symbol: dist(line.start, line.end) for line in lines} == approx(expected)


def test_a_sheet_lists_only_the_properties_that_apply():
    assert list(section("Pipe4STD").properties()) == ["d", "t_w", "A", "I_x", "S_x", "Z_x", "r_x", "J", "w"]
    assert "b_fb" in section("I 600x300x20x8x200x12").properties()
    assert "b_fb" not in section("W14X90").properties()
    assert "gap" not in section("2L4X4X1/4").properties()
