"""Chapter 13. Expected values are model-computed from the clauses; bare numbers below are in mm."""

import pytest

from steeltools import InputError, OutOfScope, e090
from tests.standards.cases import assert_close, assert_values

GROUP_1 = "A36, A53 B, A500 A or B, A501, A529, A570, A709 Gr. 36"
GROUP_2 = "A572 Gr. 42 or 50, A606, A607, A618, A709 Gr. 50 or 50W"
GROUP_3 = "A572 Gr. 60 or 65"
SQUARE = "column of the W8X31, W12X65 or W14X90 series"
WELDED_COLUMN = "straightness of a welded column or truss member"
BUTT, FLUSH = "complete-penetration butt", "butt, finished flush"
COUNTS = ("rho", "rho_A", "i", "n", "n_t", "n_p")


def run(name, **given):
    def typed(key, value):
        return f"{value} mm" if type(value) in (int, float) and key not in COUNTS else value

    return getattr(e090, name)(**{key: typed(key, value) for key, value in given.items()})


@pytest.mark.parametrize(
    ("grade", "after_welding", "limit"),
    [
        ("other steels", False, 650),
        ("other steels", True, 650),
        ("A514 or A852", False, 600),
        ("A514 or A852", True, 590),
        ("other quenched and tempered steel", False, 650),
        ("other quenched and tempered steel", True, 590),
    ],
)
def test_heating(grade, after_welding, limit):
    r = e090.heating_limit(grade=grade, after_welding=after_welding)
    assert_values(r, {"value": f"{limit} °C", "status": "computed"})
    assert r.replace(T="595 °C").ok is (limit > 595)


@pytest.mark.parametrize(
    ("grade", "low_hydrogen", "limits"),
    [
        (GROUP_1, False, (None, 66, 107, 150)),
        (GROUP_1, True, (None, 10, 66, 107)),
        (GROUP_2, True, (None, 10, 66, 107)),
        (GROUP_3, True, (10, 66, 107, 150)),
    ],
)
def test_preheat(grade, low_hydrogen, limits):
    for sizes, limit in zip(((3, 20), (21, 40), (41, 65), (66, 200)), limits, strict=True):
        for t in sizes:
            assert_values(
                run("preheat", t=t, grade=grade, low_hydrogen=low_hydrogen), {"value": limit and f"{limit} °C"}
            )


@pytest.mark.parametrize(
    ("electrode", "hours", "drying"),
    [
        *((name, 9, "A5.1") for name in ("E70XXR", "E70XXHZR", "E7018M")),
        ("E70XX", 4, "A5.1"),
        ("E70XX-X", 4, "A5.5"),
        ("E80XX-X", 2, "A5.5"),
        ("E90XX-X", 1, "A5.5"),
        ("E100XX-X", 0.5, "A5.5"),
        ("E110XX-X", 0.5, "A5.5"),
    ],
)
def test_exposure(electrode, hours, drying):
    r = e090.electrode_exposure(electrode=electrode)
    assert_close(r.value, f"{hours} h")
    assert drying in r.latex()
    assert r.replace(t_e="3 h").ok is (hours > 3)


@pytest.mark.parametrize(
    ("given", "faces", "regime"),
    [
        ({"t": 50}, 0, "No milling"),
        ({"t": 100}, 2, "Pressing or milling"),
        ({"t": 101, "grouted": True}, 1, "Milling"),
        ({"t": 101, "grouted": True, "welded": True}, 0, "Milling"),
    ],
)
def test_base_plate_finish(given, faces, regime):
    assert_values(run("base_plate_finish", **given), {"value": faces, "regime": regime})


@pytest.mark.parametrize(
    ("item", "more", "low", "high"),
    [
        ("length, both ends finished for bearing", {"L": "12 m"}, -1, 1),
        ("length, other ends", {"L": "9 m"}, -2, 2),
        ("length, other ends", {"L": "9.1 m"}, -3, 3),
        ("straightness of a compression member", {"L": "12 m"}, -12, 12),
        ("specified camber", {"L": "15 m"}, 0, 13),
        ("specified camber", {"L": "18.5 m"}, 0, 19.4),
        (WELDED_COLUMN, {"L": "6 m"}, -6, 6),
        (WELDED_COLUMN, {"L": "9 m"}, -10, 10),
        (WELDED_COLUMN, {"L": "20 m"}, -16, 16),
        ("straightness of a welded beam", {"L": "20 m"}, -20, 20),
        ("camber of a welded beam", {"L": "30 m"}, 0, 38),
        ("camber of a welded beam", {"L": "20 m", "a": "5 m"}, 0, 14.25),
        ("camber of a welded beam", {"L": "20 m", "a": "0 m"}, 0, 0),
        ("camber of a welded beam at an interior support", {"L": "20 m"}, 0, 3),
    ],
)
def test_shop(item, more, low, high):
    assert_band("shop_tolerance", low, high, item=item, **more)


def assert_band(name, low, high, **given):
    assert_values(run(name, **given), {"value": f"{high} mm", "status": "computed"})
    verdicts = {high: True, high + 0.1: False} | ({} if low is None else {low: True, low - 0.1: False})
    assert {Delta: run(name, **given, Delta=Delta).ok for Delta in verdicts} == verdicts


@pytest.mark.parametrize(
    ("item", "more", "low", "high"),
    [
        ("depth", {}, -3, 3),
        ("flange width", {}, -5, 6),
        ("flanges out of square", {}, -6, 6),
        ("flanges out of square", {"d": 356}, -8, 8),
        ("web off centre", {}, -5, 5),
        ("web off centre", {"heavy": True}, -8, 8),
        ("greatest depth at any section", {}, None, 6),
        ("ends out of square", {"b_f": 400}, -6.4, 6.4),
        ("length", {}, -10, 10),
        ("length", {"d": 686}, -13, 13),
        ("length", {"use": "column", "L": "11 m"}, -13, 16.2),
        ("camber", {"b_f": 100}, -9.6, 9.6),
        ("sweep", {}, -9.6, 9.6),
        ("sweep", {"b_f": 100}, -19.2, 19.2),
        ("sweep", {"use": SQUARE, "L": "12 m"}, -10, 10),
        ("camber", {"use": SQUARE, "L": "17 m"}, -13.2, 13.2),
    ],
)
def test_mill(item, more, low, high):
    assert_band("mill_tolerance", low, high, **{"item": item, "d": 305, "b_f": 150, "L": "9 m"} | more)


@pytest.mark.parametrize(
    ("item", "more", "low", "high"),
    [
        ("anchor bolts within a group", {}, -3, 3),
        ("adjacent groups of anchor bolts", {}, -6, 6),
        ("group of anchor bolts from the column line", {}, -6, 6),
        ("anchor bolts, accumulated along a column line", {"L": "12 m"}, -6, 6),
        ("anchor bolts, accumulated along a column line", {"L": "75 m"}, -15, 15),
        ("anchor bolts, accumulated along a column line", {"L": "200 m"}, -25, 25),
        ("level of an anchor bolt", {}, -13, 13),
        ("level of a bearing device", {}, -3, 3),
        ("plumb of a column", {"L": "8 m"}, -16, 16),
        ("column beside a lift shaft", {"n": 24}, -28, 28),
        ("column beside a lift shaft", {"n": 70}, -50, 50),
        ("exterior column, inwards", {"n": 5}, None, 25),
        ("exterior column, inwards", {"n": 40}, None, 50),
        ("exterior column, outwards", {"n": 30}, None, 65),
        ("exterior column, along the building", {"n": 40}, -75, 75),
        ("envelope of the exterior columns", {"L": "60 m"}, None, 40),
        ("envelope of the exterior columns", {"L": "140 m"}, None, 53),
        ("envelope of the exterior columns", {"L": "300 m"}, None, 75),
        ("level of a member connected to a column", {}, -8, 5),
        ("alignment of a cantilever or field-spliced piece", {"L": "3 m"}, -6, 6),
        ("position of a lintel or similar item", {}, -9, 9),
        ("abutting ends of such items", {}, -5, 5),
    ],
)
def test_erection(item, more, low, high):
    assert_band("erection_tolerance", low, high, item=item, **more)


@pytest.mark.parametrize(
    ("name", "given", "limit", "ok"),
    [
        ("thermal_cutting", {"t": 100, "R_a": "26 um"}, 0.025, False),
        ("thermal_cutting", {"t": 200, "R_a": "50 um", "r": 25}, 0.05, True),
        ("thermal_cutting", {"t": 20, "free_end": True, "r": 24}, 0.05, False),
        ("thermal_cutting", {"t": 20, "h_n": 5, "l_d": 25}, 0.025, None),
        ("thermal_cutting", {"t": 20, "h_n": 6, "rho_A": 0.02, "l_d": 30, "h_d": 3}, 0.025, True),
        ("thermal_cutting", {"t": 20, "h_n": 6, "rho_A": 0.03}, 0.025, False),
        ("hole_making", {"d": 20, "t": 23, "t_s": 6, "i": 0.05}, 23, True),
        ("hole_making", {"d": 20, "t": 24}, 23, False),
        ("hole_making", {"d": 20, "t": 14, "A514": True}, 13, False),
        ("hole_making", {"d": 20, "t": 14, "A514": True, "made": "sub-punched and reamed"}, 13, False),
        ("hole_making", {"d": 20, "t": 40, "made": "sub-punched and reamed", "d_0": 18}, 23, True),
        ("hole_making", {"d": 20, "t": 40, "made": "drilled", "d_0": 19}, 23, False),
        ("hole_making", {"d": 20, "t_s": 7}, 23, False),
        ("hole_making", {"d": 20, "i": 0.06}, 23, False),
        ("weld_fit_up", {"joint": "fillet", "t": 74, "backing": True, "g": 6}, 5, False),
        ("weld_fit_up", {"joint": "fillet", "t": 75}, 5, None),
        ("weld_fit_up", {"joint": "lengthwise partial penetration", "t": 75, "backing": True, "g": 8}, 8, True),
        ("weld_fit_up", {"joint": "butt", "t": 8, "g": 17}, 0.8, False),
        ("weld_fit_up", {"joint": "butt", "t": 40, "e": 3, "g": 19}, 3, True),
        ("weld_fit_up", {"joint": "butt", "t": 20, "e": 2.1}, 2, False),
        ("weld_profile", {"face": "fillet", "W": 8, "R": 2}, 1.6, False),
        ("weld_profile", {"face": "fillet", "W": 24, "R": 3}, 3, True),
        ("weld_profile", {"face": "fillet", "W": 25}, 5, None),
        ("weld_profile", {"face": "butt", "R": 3.1}, 3, False),
        ("weld_profile", {"face": FLUSH, "t": 10, "R": 1, "u": 0.5, "R_a": "6.3 um"}, 1, True),
        ("weld_profile", {"face": FLUSH, "t": 10, "u": 0.6, "R_a": "3 um"}, 1, False),
        ("weld_profile", {"face": FLUSH, "t": 40, "u": 1.1}, 1, False),
        ("weld_profile", {"face": "butt, in a contact surface", "t": 10, "R": 0.5}, 0, False),
        ("weld_acceptance", {"t": 24, "u": 1.2}, 1, False),
        ("weld_acceptance", {"t": 24, "u": 1.2, "l_u": 50}, 1.6, True),
        ("weld_acceptance", {"t": 24, "u": 1.2, "l_u": 51}, 1, False),
        ("weld_acceptance", {"t": 25, "u": 1.6, "Delta_w": 0}, 1.6, True),
        ("weld_acceptance", {"t": 25, "service": "cyclic"}, 0.25, None),
        ("weld_acceptance", {"t": 25, "service": "tubular", "across": False}, 1, None),
        ("weld_acceptance", {"t": 10, "Delta_w": 1.6, "l_w": 50, "l": 500}, 1, True),
        ("weld_acceptance", {"t": 10, "Delta_w": 1.6, "l_w": 51, "l": 500}, 1, False),
        ("weld_acceptance", {"t": 10, "Delta_w": 1}, 1, None),
        ("weld_acceptance", {"t": 10, "Delta_w": 1.7}, 1, False),
        ("weld_acceptance", {"t": 10, "Delta_w": 0.5, "girder_end": True}, 1, False),
        ("weld_acceptance", {"t": 10, "s_25": 10, "s_300": 19}, 1, True),
        ("weld_acceptance", {"t": 10, "s_25": 11}, 1, False),
        ("weld_acceptance", {"t": 10, "s_300": 20}, 1, False),
        ("weld_acceptance", {"t": 10, "u": 0, "d_p": 5}, 1, None),
        ("weld_acceptance", {"t": 10, "weld": BUTT}, 1, None),
        ("weld_acceptance", {"t": 10, "weld": BUTT, "d_p": 1}, 1, False),
        ("weld_acceptance", {"t": 10, "weld": BUTT, "n_p": 0}, 1, True),
        ("weld_acceptance", {"t": 10, "service": "cyclic", "n_p": 1, "d_p": 2}, 0.25, True),
        ("weld_acceptance", {"t": 10, "service": "cyclic", "n_p": 2}, 0.25, False),
        ("weld_acceptance", {"t": 10, "service": "cyclic", "weld": "other groove", "d_p": 3}, 0.25, False),
    ],
)
def test_limit_and_verdict(name, given, limit, ok):
    assert_values(run(name, **given), {"value": f"{limit} mm", "ok": ok})


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("preheat", {"T": "106 °C"}, {"ok": False, "l_h": "75 mm"}),
        ("preheat", {"T_a": "-19 °C"}, {"ok": False}),
        ("preheat", {"t": 90, "T": "150 °C", "T_a": "-18 °C"}, {"ok": True, "l_h": "90 mm"}),
        ("weld_fit_up", {}, {"w_req": "8 mm"}),
        ("mill_tolerance", {"rho": 0.975}, {"ok": True}),
        ("mill_tolerance", {"rho": 1.03}, {"ok": False}),
        ("bolt_inspection", {"n": 41}, {"value": 5, "ok": False}),
        ("bolt_inspection", {"n": 6}, {"value": 2, "ok": True}),
        ("bolt_inspection", {"n": 1, "n_t": None}, {"value": 1}),
        ("bolt_inspection", {"faulty": True}, {"value": 36, "ok": False}),
    ],
)
def test_other_values(name, changes, expected):
    assert_values(run(name, **getattr(e090, name).example | changes), expected)


@pytest.mark.parametrize(("depth", "repair"), [(6, "No welding"), (25, "completely"), (26, "rejected")])
def test_laminations(depth, repair):
    r = run("thermal_cutting", t=50, l_d=30, h_d=depth)
    assert r.ok is False
    assert any(repair in row.label for row in r.sheet().rows)


@pytest.mark.parametrize(
    ("name", "changes", "error", "cause"),
    [
        ("thermal_cutting", {"t": 201}, OutOfScope, "200 mm"),
        ("thermal_cutting", {"h_n": 6}, InputError, "share of the section"),
        ("thermal_cutting", {"l_d": 30}, InputError, "its depth"),
        ("thermal_cutting", {"h_d": 3}, InputError, "length"),
        ("hole_making", {"d": 2}, InputError, "larger"),
        ("preheat", {"t": 2}, OutOfScope, "3 mm"),
        ("preheat", {"grade": GROUP_2}, OutOfScope, "low-hydrogen"),
        ("weld_fit_up", {"e": 1}, InputError, "butt"),
        ("weld_profile", {"W": None}, InputError, "width"),
        ("weld_profile", {"u": 1}, InputError, "flush"),
        ("weld_profile", {"face": FLUSH}, InputError, "thickness"),
        ("shop_tolerance", {"item": "camber of a welded beam", "a": "7 m"}, InputError, "half the span"),
        ("erection_tolerance", {"L": None}, InputError, "length"),
        ("erection_tolerance", {"item": "exterior column, inwards", "n": None}, InputError, "storey"),
        ("erection_tolerance", {"item": "exterior column, outwards", "Delta": -40}, InputError, "senses"),
        ("weld_acceptance", {"l_w": 700}, InputError, "longer"),
        ("weld_acceptance", {"weld": BUTT}, InputError, "Only a fillet"),
        ("bolt_inspection", {"n": 3}, InputError, "More bolts"),
    ],
)
def test_refusals(name, changes, error, cause):
    with pytest.raises(error, match=cause):
        run(name, **getattr(e090, name).example | changes)
