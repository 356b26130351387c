import pytest

from steeltools import InputError
from steeltools.calc import plain
from steeltools.sections import AluminiumSection


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "U 100x50x3",
            {"A": 582, "I_x": 913474, "x_bar": 13.613, "x_o": 30.3, "C_w": 234.8e6, "J": 1746, "mass": 1.5714e-6},
        ),
        ("canal 10x5x0,5x0,4 cm", {"d": 100, "b_f": 50, "t_f": 5, "t_w": 4, "h": 90}),
        ("I 100x60x10x4", {"A": 1520, "J": 2 * (1 / 3 - 0.2 / 6) * 60e3 + 80 * 64 / 3}),
        ("T 80x80x6", {"t_f": 6, "t_w": 6, "A": 924}),
        ("L 2x2x1/4 in", {"d": 50.8, "A": 604.84}),
        ("RHS 100x50x3", {"A": 864, "h": 94, "b_flat": 44, "I_x": (50 * 100**3 - 44 * 94**3) / 12}),
        ("SHS 50x2 R3", {"h": 40, "A": 384 - (4 - 3.14159) * (25 - 9)}),
        ("Ø25", {"A": 490.87}),
    ],
)
def test_properties(text, expected):
    found = plain(AluminiumSection.parse(text))
    assert {name: getattr(found, name) for name in expected} == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    "text", [*AluminiumSection.options(), "I 40x30x3x2 mm", "SHS 12x1 mm", "RHS 80x40x2 R2", "C 80x40x3"]
)
def test_a_name_reads_back_as_itself(text):
    found = AluminiumSection.parse(text)
    assert plain(AluminiumSection.parse(found.name)) == plain(found) and found.sketch()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("C 150x50x15x2", "often a lip"),
        *(
            (text, "not an aluminium section")
            for text in ("W14X90", "IPE 300", "U 100x50x3 R2", "I 200x100", "", "2L 50x5")
        ),
        ("U 100x50x50x4", "no room for the web"),
        ("U 100x4x5x4", "no wider"),
        ("L 2x2x1/4", "Add their unit"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=message):
        AluminiumSection.parse(text)
