import pytest

from steeltools import InputError, OutOfScope
from steeltools import cirsoc701 as c
from tests.standards.cases import assert_values


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({"alloy": "6061-T6"}, {"F_ut": 260, "F_yt": 240, "F_uv": 165, "F_yv": 138.6, "E_d": 68900, "G": 26100}),
        ({"alloy": "6061-T6", "product": "plate", "t": "20 mm"}, {"F_ut": 290, "F_uv": 185}),
        ({"alloy": "6061-T6", "product": "varilla o barra"}, {"F_ut": 290, "F_uv": 170}),
        ({"alloy": "6063-T5", "t": "12 mm"}, {"F_yt": 110}),
        ({"alloy": "6063-T5", "t": "12.5 mm"}, {"F_yt": 105}),
        ({"alloy": "6063-T5", "t": "25 mm"}, {"F_yt": 105}),
        ({"alloy": "5083-H116", "t": "50 mm"}, {"F_ut": 285, "F_yc": 165, "E": 71700}),
        ({"alloy": "3003-H14", "product": "drawn tube"}, {"F_yc": 110}),
        ({"alloy": "6061-T6", "welded": True, "t": "9.5 mm", "filler": 4043}, {"F_ywt": 105, "F_uwt": 165}),
        ({"alloy": "6061-T6", "welded": True, "t": "10 mm", "filler": "4043"}, {"F_ywt": 80, "F_ywv": 46.2}),
        ({"alloy": "6061-T6", "welded": True, "t": "10 mm", "filler": "5356"}, {"F_ywt": 105}),
        ({"alloy": "5086-H111", "welded": True}, {"F_ywt": 95, "F_ywc": 85}),
        ({"alloy": "5086-H112", "welded": True, "t": "50 mm"}, {"F_uwt": 235}),
    ],
)
def test_properties(given, expected):
    assert_values(c.alloy_properties(**given), {name: f"{value} MPa" for name, value in expected.items()})


@pytest.mark.parametrize(
    ("given", "value", "warned"),
    [
        ({"alloy": "6063-T5"}, 105, True),
        ({"alloy": "6063-T5", "t": "3 mm"}, 110, False),
        ({"alloy": "6061-T6", "welded": True}, 80, True),
        ({"alloy": "6061-T6", "welded": True, "t": "12 mm"}, 80, True),
        ({"alloy": "6061-T6", "welded": True, "filler": "4043"}, 80, True),
        ({"alloy": "6061-T6", "welded": True, "t": "12 mm", "filler": "4043"}, 80, False),
        ({"alloy": "6061-T6", "welded": True, "t": "6 mm"}, 105, False),
    ],
)
def test_what_is_left_out_takes_the_lower_value_and_says_so(given, value, warned):
    r = c.alloy_properties(**given)
    assert_values(r, {"value": f"{value} MPa"})
    assert any("lowest" in warning for warning in r.warnings) == warned


def test_a_section_takes_the_weaker_of_its_thicknesses():
    assert_values(c.tension("I 200x100x14x6", "6063-T5"), {"F_yt": "105 MPa"})


def test_results_name_the_draft_and_doubtful_rows():
    r = c.alloy_properties("5052-H32")
    assert "2009 discussion draft" in r.warnings[-1]
    assert [reading.ref for reading in r.readings] == ["A.2.2"]


@pytest.mark.parametrize(
    ("given", "error", "message"),
    [
        ({"alloy": "6351-T6", "t": "21 mm"}, OutOfScope, "up to 20 mm thick"),
        ({"alloy": "5083-H116", "t": "3 mm"}, OutOfScope, "from 4 mm to 80 mm"),
        ({"alloy": "6005-T5", "t": "15 mm", "welded": True}, OutOfScope, "A.2-2"),
        ({"alloy": "2014-T6", "welded": True}, OutOfScope, "no welded properties"),
        ({"alloy": "6063-T6", "product": "plate"}, InputError, "as: extrusion, pipe"),
        ({"alloy": "3003-H14"}, InputError, "sheet, plate, drawn tube"),
    ],
)
def test_refusals(given, error, message):
    with pytest.raises(error, match=message):
        c.alloy_properties(**given)


@pytest.mark.parametrize(
    ("alloy", "lambda_c", "K_t", "phi_cc"),
    [("6061-T6", 0.1, 1, 0.95), ("2014-T6", 1.2, 1.25, 0.748), ("6066-T6", 2, 1.1, 0.86), ("6070-T62", 3, 1.1, 0.95)],
)
def test_resistance_factors(alloy, lambda_c, K_t, phi_cc):
    assert_values(c.resistance_factors(alloy, lambda_c), {"K_t": K_t, "phi_cc": phi_cc})


def test_thermal_movement():
    assert_values(c.thermal_movement("6 m", "-45 °C", "95 °C"), {"Delta_L": "19.32 mm", "nu": 0.33})
    assert c.thermal_movement("6 m", "0 °C", "50 °C", "10 cm2")["w"].text() == "2.7 kg/m"
    for low, high in ((-46, 20), (0, 96)):
        with pytest.raises(OutOfScope, match="service temperatures"):
            c.thermal_movement("6 m", f"{low} °C", f"{high} °C")
    with pytest.raises(InputError, match="above the highest"):
        c.thermal_movement("6 m", "30 °C", "20 °C")
