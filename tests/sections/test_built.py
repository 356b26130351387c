import json
from pathlib import Path

import pytest
from pytest import approx

from steeltools import InputError, sections
from steeltools.calc._specs import plain
from steeltools.sections import section
from steeltools.units import inch, mm

MESHED = json.loads((Path(__file__).parent / "finite_elements.json").read_text())["sections"]
# These come from thin-walled theory; the rest are exact.
TOLERANCES = {"J": 0.045, "C_w": 0.03, "x_o": 0.02, "y_o": 0.02}


@pytest.mark.parametrize("name", MESHED)
def test_properties_agree_with_finite_elements(name):
    found = plain(section(name))
    for symbol, expected in MESHED[name].items():
        assert getattr(found, symbol) == approx(expected, rel=TOLERANCES.get(symbol, 0.002)), symbol


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("I 466x360x8x6", {"h": 450, "k": 8, "J": 155280, "mass": 66.411e-6, "y_o": 0, "welded": True}),
        ("BOX 400x300x16x10", {"h": 368, "b_flat": 280, "welded": True}),
        ("RHS 200x100x6", {"h": 182, "b_flat": 82, "t_w": 6, "welded": False}),
        ("RHS 200x100x6 R15", {"h": 158, "b_flat": 58}),
        ("PL 12x200", {"d": 200, "t_w": 12, "b_f": 12}),
    ],
)
def test_sizes_that_checks_read(name, expected):
    found = plain(section(name))
    assert {symbol: getattr(found, symbol) for symbol in expected} == approx(expected)


def test_a_pair_of_angles_agrees_with_the_rolled_pair():
    built = plain(sections.double_angle(3 * inch, 4 * inch, '1/2"', gap='3/8"'))
    rolled = plain(section("2L4X3X1/2X3/8SLBB"))
    for symbol in "A I_x I_y S_x S_y Z_x Z_y r_z x_bar y_bar y_o J C_w gap".split():
        assert getattr(built, symbol) == approx(getattr(rolled, symbol), rel=0.04), symbol


@pytest.mark.parametrize(
    ("built", "name"),
    [
        (sections.welded_i("60 cm", 300 * mm, "20 mm", "8 mm", t_fb="12 mm"), "I 600x300x20x8x300x12"),
        (sections.tee(d="150 mm", b_f="200 mm", t_f="12 mm", t_w="8 mm"), "T 150x200x12x8"),
        (sections.angle(127 * mm, 127 * mm, 19 * mm), "L 127x127x19 mm"),
        (sections.box("40 cm", "30 cm", "12 mm"), "BOX 400x300x12x12"),
        (sections.rectangular_tube("200 mm", "100 mm", "6 mm", radius="0 mm"), "RHS 200x100x6 R0"),
        (sections.round_tube("168,3 mm", "6 mm"), "CHS 168.3x6"),
        (sections.plate(8 * inch, inch / 3), "PL 203.2x8.466666667"),
        (sections.square_bar('3/4"'), "SB 19.05"),
        (sections.round_bar("2 mm"), "RB 2 mm"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_constructed_section_reads_back_from_its_name(built, name):
    assert built.name == name
    assert plain(section(name)) == plain(built)


@pytest.mark.parametrize(("t", "says"), [(6, "needs a unit"), ("-6 mm", "greater than zero"), ("6 kN", "not a length")])
def test_a_bad_size_is_named(t, says):
    with pytest.raises(InputError, match=f"^t: .*{says}"):
        sections.round_tube("100 mm", t)
