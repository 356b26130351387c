from math import pi, sqrt

import pytest

from steeltools import InputError
from steeltools import cirsoc701 as c
from steeltools.calc import plain
from steeltools.sections import AluminiumSection
from tests.standards.cases import assert_values
from tests.standards.cirsoc701.by_formula import T6, WELDED

F_V = 0.9 * 0.6 * 240
TEE, THIN_TOP, CHANNEL, I = (
    plain(AluminiumSection.parse(text)) for text in ("T 60x80x6", "T 40x150x2x8", "U 100x50x5", "I 200x100x8x5")
)
PIPE = 2.9 * (99 / 2) ** 0.625 * (3000 / 99) ** 0.25


@pytest.mark.parametrize(
    ("section", "given", "strength"),
    [
        ("I 200x100x8x8", {}, 1472 * 0.95 * 240 / sqrt(3)),
        ("U 200x50x4x2", {}, 384 * T6.shear(96)),
        ("U 200x50x4x2", {"a": "300 mm"}, 384 * T6.shear(96 / sqrt(1 + 0.7 * 0.64**2), 1.375)),
        ("I 200x100x8x4", {"a": "100 mm"}, 736 * 0.95 * 240 / sqrt(3)),
        ("BOX 150x100x3x2", {}, 576 * T6.shear(72)),
        ("BOX 150x100x3x2", {"axis": "y"}, 576 * T6.shear(32)),
        ("CHS 200x2", {"L": "3 m"}, pi * 198 * T6.shear(PIPE)),
        ("PL 100x10", {}, F_V * 1000 / 1.5),
        ("PL 100x10", {"axis": "y"}, F_V * 1000 / 1.5),
        ("RB 20", {}, F_V * pi * 100 * 0.75),
        (TEE.name, {}, F_V * TEE.I_x / ((60 - TEE.y_bar) ** 2 / 2)),
        (THIN_TOP.name, {"F_cr": "100 MPa"}, 85 * THIN_TOP.I_x / (71 * (THIN_TOP.y_bar - 1))),
        (CHANNEL.name, {"axis": "y"}, F_V * CHANNEL.I_y / ((50 - CHANNEL.x_bar) ** 2 / 2)),
        (I.name, {"axis": "y"}, F_V * I.I_y / (100**2 / 8)),
        ("U 200x50x4x2", {"longitudinal_weld": "at the junctions"}, 384 * min(T6.shear(96), 0.95 * 105 / sqrt(3))),
        ("U 200x50x4x2", {"longitudinal_weld": "middle of the webs"}, 384 * WELDED.shear(96)),
        ("I 200x100x8x8", {"transverse_weld": "at the supports"}, 1472 * 0.95 * 105 / sqrt(3)),
        ("CHS 200x2", {"L": "3 m", "transverse_weld": "at the supports"}, pi * 198 * WELDED.shear(PIPE)),
        ("PL 80x8", {"longitudinal_weld": "middle of the webs"}, 0.54 * 105 * 640 / 1.5),
    ],
)
def test_strength(section, given, strength):
    r = c.shear(section, "6061-T6", V_u="1 kN", **given)
    assert (plain(r.capacity), r.ok) == (pytest.approx(strength), True)


def test_a_slender_stem_cannot_pass_without_its_buckling_stress():
    assert c.shear("T 150x60x5x3", "6061-T6", V_u="1 kN").status == "incomplete"
    assert c.elastic_shear_stress("6061-T6", "10 MPa").status == "incomplete"


@pytest.mark.parametrize(("F_cr", "stress"), [(400, F_V), (100, 85)])
def test_elastic_stress(F_cr, stress):
    assert_values(
        c.elastic_shear_stress("6061-T6", "10 MPa", f"{F_cr} MPa"), {"value": f"{stress} MPa", "ratio": 10 / stress}
    )


@pytest.mark.parametrize(
    ("section", "given", "message"),
    [
        ("CHS 100x4", {}, "its length"),
        ("PL 100x10", {"a": "1 m"}, "both edges"),
        (I.name, {"F_cr": "90 MPa"}, "Leave it out"),
    ],
)
def test_refusals(section, given, message):
    with pytest.raises(InputError, match=message):
        c.shear(section, "6061-T6", **given)
