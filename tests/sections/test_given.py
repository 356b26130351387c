import pytest
from pytest import approx

from steeltools import InputError
from steeltools.calc._specs import plain
from steeltools.sections import from_properties, section
from steeltools.sections._given import _FIELDS

IPE = {"d": "300 mm", "b_f": "150 mm", "t_f": "10,7 mm", "t_w": "7.1 mm", "A": "53.8 cm2", "I_x": "8356 cm4"}
IPE |= {"I_y": "604 cm4", "S_x": "557 cm3", "S_y": "80.5 cm3", "Z_x": "628 cm3", "Z_y": "125 cm3", "J": "20.1 cm4"}
IPE |= {"C_w": "125900 cm6"}


def test_what_follows_from_the_given_properties_is_filled_in():
    found = from_properties("Viga [V-1]", "I", **IPE)
    s = plain(found)
    assert (s.h, s.b_fb, s.y_bar, s.r_y, s.mass) == approx((278.6, 150, 150, 33.506, 42.233e-6), rel=1e-4)
    assert plain(from_properties("Viga", "I", k="25.7 mm", **IPE)).h == approx(248.6)
    assert found.text() == "Viga [V-1]"
    assert plain(section(found.name)) == s


@pytest.mark.parametrize(
    "name",
    ["W14X90", "C10X20", "WT7X45", "L4X3X1/2", "2L4X3X1/2LLBB", "HSS8X4X3/8", "Pipe4STD", "I 600x300x20x8x200x12"],
)
def test_each_shape_needs_enough_to_fill_every_field(name):
    model = section(name)
    symbols = _FIELDS[model.shape][0].split() + (["b_fb", "t_fb", "y_bar", "y_o"] if model.welded else [])
    found = from_properties("Copy", model.shape, model.welded, **{key: getattr(model, key) for key in symbols})
    assert section(found.name) == found and found.welded == model.welded
    for symbol, value in vars(plain(model)).items():
        if type(value) is float and symbol != "t_nom":
            loose = symbol in ("h", "k", "b_flat", "mass")
            assert getattr(plain(found), symbol) == approx(value, rel=0.6 if loose else 0.01), symbol


def test_another_shape_must_state_its_shear_centre_and_has_no_sketch():
    given = {key: value for key, value in IPE.items() if key not in ("b_f", "t_f", "t_w")}
    with pytest.raises(InputError, match="also needs: x_o, y_o"):
        from_properties("Rail", "other", **given)
    assert from_properties("Rail", "other", x_o="0 mm", y_o="0 mm", **given).sketch() is None


@pytest.mark.parametrize(
    ("change", "says"),
    [
        ({"A": 5380}, "^A: .*needs a unit"),
        ({"J": None, "C_w": None}, "also needs: J, C_w"),
        ({"C_w": "0 cm6"}, "^C_w: .*greater than zero"),
        ({"b_fb": "100 mm"}, "also needs: t_fb, y_bar, y_o"),
        ({"Ix": "1 cm4"}, "^Ix: .*no such property"),
        ({"J": "20.1 mm4"}, "^J: .*far from"),
        ({"C_w": "125.9 cm6"}, "^C_w: .*far from"),
        ({"Z_x": "557 cm3", "S_x": "628 cm3"}, "S_x ≤ Z_x"),
        ({"S_y": "8.05 cm3"}, "S_y = I_y/c"),
        ({"r_y": "33.5 cm"}, "r_y = "),
        ({"h": "400 mm"}, "h < d"),
        ({"shape": "Z"}, "^shape: "),
        ({"welded": "maybe"}, "^welded: "),
        ({"name": " "}, "^name: "),
    ],
)
def test_bad_properties_are_refused(change, says):
    with pytest.raises(InputError, match=says):
        from_properties(**{"name": "Beam", "shape": "I"} | IPE | change)


@pytest.mark.parametrize(
    ("text", "says"),
    [("V [shape=I; d=1 m; d=2 m]", "d: .*twice"), ("V [d=1 m]", "shape: "), ("V [shape=I; d=1 m]", "also needs")],
)
def test_bad_typed_properties_are_refused(text, says):
    with pytest.raises(InputError, match=says):
        section(text)
