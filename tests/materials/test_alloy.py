import pytest

from steeltools import InputError
from steeltools.materials import Alloy


@pytest.mark.parametrize(
    ("text", "name"),
    [
        *(
            (text, "6061-T6")
            for text in ("6061-T6", " 6061 t6 ", "6061T6", "AA 6061–T6", "EN AW-6061 T6", "6061 - T-6")
        ),
        *((text, "6061-T6") for text in ("Aluminio 6061-T6", "Al6061-T6", "6061\u00a0T6", "aleación 6061/T6")),
        ("alclad 3003 h14", "Alclad 3003-H14"),
        ("5052-0", "5052-O"),
        ("6061-T6511", "6061-T6511"),
    ],
)
def test_names_as_people_type_them(text, name):
    assert Alloy.parse(text).name == name


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("6063", "6063-T5, 6063-T52, 6063-T6"),
        ("6061-T4", "does not name a temper"),
        ("6016-T6", "Did you mean .*6061-T6"),
        ("A36", "as in 6061-T6"),
        ("", "as in 6061-T6"),
        ("6" * 5000, "as in 6061-T6"),
        (6061, "as text"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=message):
        Alloy.parse(text)


def test_every_row_is_plausible():
    for name in Alloy.options():
        alloy = Alloy.parse(name)
        assert Alloy.parse(alloy) is alloy and len({(row.E, row.K_t) for row in alloy.rows}) == 1
        for row in (*alloy.rows, *alloy.welded_rows):
            assert row.F_yt < row.F_ut and row.F_uv < row.F_ut and 69000 < row.E < 76000
            assert row.F_yv == pytest.approx(row.F_yt / 3**0.5, rel=0.007), name
