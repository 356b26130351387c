"""Connectors and deck in the three texts. Values with no other source are model-computed from the clause."""

import pytest

from steeltools import InputError, OutOfScope, e090, lrfd_notes, nsr98
from tests.standards.cases import assert_close, assert_values

TEXTS = (e090, nsr98, lrfd_notes)
STUD = {"d_s": "19 mm", "f_c_prime": "21 MPa", "w_c": "2300 kg/m3", "F_u": "415 MPa"}
ACROSS = {"ribs": "perpendicular", "h_r": "75 mm", "w_r": "150 mm", "H_s": "125 mm", "N_r": 2}
ALONG = {"ribs": "parallel", "h_r": "75 mm", "w_r": "100 mm", "H_s": "140 mm"}
INCH_DECK = {"ribs": "perpendicular", "h_r": "3 in", "w_r": "6 in", "H_s": "5 in", "N_r": 2}
STRONG = {"f_c_prime": "50 MPa"}  # A_sc F_u = 117.66 kN governs in a solid slab.


def broken(result):
    return [str(state.name) for state in result.limit_states if state.ok is False]


@pytest.mark.parametrize(
    ("text", "changes", "expected"),
    [
        (e090, {"V_h": "2052 kN"}, {"E_c": "20725 MPa", "Q_n": "93.523 kN", "n_req": 22}),
        (nsr98, {"V_h": "1952 kN"}, {"E_c": "21736 MPa", "Q_n": "95.777 kN", "n_req": 21}),
        (nsr98, {"d_s": "16 mm", "f_c_prime": "35 MPa", "w_c": "2400 kg/m3"}, {"E_c": "29910 MPa", "Q_n": "83.441 kN"}),
        (nsr98, ACROSS, {"R": 0.80139, "Q_n": "76.755 kN"}),
        (nsr98, ALONG, {"R": 0.69333, "Q_n": "66.405 kN"}),
        (e090, ACROSS | {"N_r": 5}, {"R": 0.85 / 3**0.5 * 2 * 2 / 3}),
        (e090, ACROSS | {"N_r": 1}, {"R": 1}),
        (e090, ALONG | {"H_s": "200 mm"}, {"R": 0.6 * 100 / 75}),
        (e090, ALONG | {"w_r": "112.5 mm", "H_s": "125 mm"}, {"R": 1}),
        (lrfd_notes, ALONG | {"w_r": "112.5 mm", "H_s": "125 mm"}, {"R": 0.6}),
        (lrfd_notes, ALONG | {"w_r": "113 mm", "H_s": "125 mm"}, {"R": 1}),
        (e090, ACROSS | STRONG, {"Q_n": "117.665 kN"}),
        (nsr98, ACROSS | STRONG, {"Q_n": "117.665 kN"}),
        (lrfd_notes, ACROSS | STRONG, {"Q_n": "94.295 kN"}),
        (
            lrfd_notes,
            INCH_DECK | {"d_s": "0.75 in", "f_c_prime": "3.5 ksi", "w_c": "145 lb/ft3", "V_h": "380 kip"},
            {"E_c": "3266.5 ksi", "R": 0.80139, "Q_n": "18.928 kip", "n_req": 21},
        ),
    ],
)
def test_stud(text, changes, expected):
    assert_values(text.stud_connector(**STUD | changes), expected)


@pytest.mark.parametrize(
    ("f_c", "w_c", "F_u", "Q_n"),
    [
        # Table 4-3 of the course notes.
        *((3, 115, 60, 17.7), (3, 145, 60, 21.0), (3.5, 115, 60, 19.8)),
        *((3.5, 145, 60, 23.6), (4, 115, 60, 21.9), (4, 145, 60, 26.1)),
        # AISC Manual stud table, as quoted in HeadedAnchorTests.cs of github.com/Kodestruct/Kodestruct.Design.
        (4, 110, 65, 21.2),
    ],
)
def test_published_studs(f_c, w_c, F_u, Q_n):
    r = lrfd_notes.stud_connector(d_s="0.75 in", f_c_prime=f"{f_c} ksi", w_c=f"{w_c} lb/ft3", F_u=f"{F_u} ksi")
    assert_close(r.value, f"{Q_n} kip", 0.005)


CHANNEL = {"t_f": "6.9 mm", "t_w": "4.3 mm", "L_c": "100 mm", "f_c_prime": "21 MPa"}
INCH_CHANNEL = {"t_f": "0.3 in", "t_w": "0.2 in", "L_c": "4 in", "f_c_prime": "4 ksi"}
SHEAR = {"A_s": "8000 mm2", "F_y": "250 MPa", "A_c": "200000 mm2", "f_c_prime": "21 MPa"}
HOGGING = {"moment": "negative", "A_r": "1200 mm2"}


@pytest.mark.parametrize(
    ("check", "inputs", "expected"),
    [
        (e090.concrete_modulus, {"f_c_prime": "28 MPa"}, {"value": "23931 MPa"}),
        (nsr98.concrete_modulus, {"f_c_prime": "28 MPa"}, {"value": "25098 MPa"}),
        (lrfd_notes.concrete_modulus, {"f_c_prime": "4 ksi"}, {"value": "3492.06 ksi", "n": 8.3046}),
        (lrfd_notes.concrete_modulus, {"f_c_prime": "4 ksi", "rule": "ACI"}, {"value": "3605 ksi", "n": 8.0444}),
        (nsr98.channel_connector, CHANNEL | {"V_h": "1000 kN"}, {"value": "183.43 kN", "n_req": 6}),
        (e090.channel_connector, CHANNEL, {"value": "179.11 kN"}),
        (lrfd_notes.channel_connector, INCH_CHANNEL, {"value": "56.730 kip"}),
        (lrfd_notes.legacy_connector, {"f_c_prime": "3 ksi", "d_s": "0.75 in"}, {"value": "28.653 kip"}),
        (lrfd_notes.legacy_connector, INCH_CHANNEL, {"value": "55.656 kip"}),
        (e090.horizontal_shear, SHEAR | {"Q_n": "100 kN"}, {"value": "2000 kN", "n_req": 20}),
        (e090.horizontal_shear, SHEAR | {"A_c": "100000 mm2"}, {"value": "1785 kN"}),
        (nsr98.horizontal_shear, SHEAR | {"sum_Q_n": "900 kN"}, {"value": "900 kN"}),
        (
            nsr98.horizontal_shear,
            SHEAR | {"F_y": "345 MPa", "A_w": "3000 mm2", "F_yw": "250 MPa"},
            {"value": "2475 kN"},
        ),
        (e090.horizontal_shear, HOGGING, {"value": "504 kN"}),
        (e090.horizontal_shear, HOGGING | {"sum_Q_n": "400 kN"}, {"value": "400 kN"}),
        (lrfd_notes.horizontal_shear, SHEAR | {"Q_n": "93 kN"}, {"value": "2000 kN", "n_req": 22}),
    ],
)
def test_clause_values(check, inputs, expected):
    assert_values(check(**inputs), expected)


SOLID = {"d_s": "19 mm", "H_s": "100 mm", "t_f": "10 mm", "t_c": "130 mm", "s_l": "300 mm"}
DECK = SOLID | {"ribs": "perpendicular", "h_r": "50 mm", "w_r": "150 mm", "t_c": "80 mm"}
PAIR = {"ribs": "parallel", "N_r": 2, "s_t": "80 mm", "w_r": "120 mm"}
ALL, METRIC = TEXTS, (e090, nsr98)


@pytest.mark.parametrize(
    ("inputs", "rule", "failing"),
    [
        (SOLID | {"H_s": "75 mm"}, "Stud length", ALL),
        (SOLID | {"t_f": "7 mm"}, "Stud diameter for the flange", ALL),
        (SOLID | {"t_f": "7 mm", "over_web": True}, "", ()),
        (SOLID | {"s_l": "110 mm"}, "Least spacing along the beam", ALL),
        (DECK | {"s_l": "76 mm"}, "", ()),
        (DECK | {"s_l": "75 mm"}, "Least spacing along the beam", ALL),
        (SOLID | {"s_l": "1040 mm"}, "", ()),
        (SOLID | {"s_l": "1050 mm"}, "Greatest spacing along the beam", ALL),
        (DECK | {"s_l": "950 mm"}, "Greatest spacing along the beam", METRIC),
        (SOLID | {"N_r": 2, "s_t": "70 mm"}, "Least spacing across the beam", ALL),
        (SOLID | {"c_s": "24 mm"}, "Side cover of the studs", ALL),
        (DECK | {"c_s": "24 mm"}, "Side cover of the studs", (lrfd_notes,)),
        (SOLID | {"t_c": "115 mm"}, "Cover above the studs", (lrfd_notes,)),
        (DECK | {"w_r": "49 mm"}, "Rib width", ALL),
        (DECK | {"w_r": "50 mm"}, "Rib width", (lrfd_notes,)),
        (DECK | {"d_s": "20 mm"}, "Stud diameter in deck", (nsr98, lrfd_notes)),
        (DECK | {"d_s": "0.75 in"}, "", ()),
        (DECK | {"H_s": "89 mm"}, "Stud projection above the deck", (e090,)),
        (DECK | {"H_s": "88 mm"}, "Stud projection above the deck", (e090, lrfd_notes)),
        (DECK | PAIR, "Rib width for several studs", ALL),
        (DECK | PAIR | {"h_r": "39 mm", "t_c": "90 mm"}, "Rib width for several studs", (nsr98, lrfd_notes)),
    ],
)
def test_detailing_tells_the_texts_apart(inputs, rule, failing):
    assert [broken(text.stud_detailing(**inputs)) for text in TEXTS] == [[rule] * (text in failing) for text in TEXTS]


def test_topping_and_anchors():
    assert broken(e090.stud_detailing(**DECK | {"t_c": "49 mm", "H_s": "95 mm"})) == ["Concrete above the deck"]
    wide = DECK | {"s_l": "600 mm"}
    assert "spot welds" in e090.stud_detailing(**wide).warnings[0]
    assert e090.stud_detailing(**wide, s_a="450 mm").ok
    assert broken(e090.stud_detailing(**wide, s_a="460 mm")) == ["Spacing of the deck anchors"]


def test_lightweight_concrete_around_connectors():
    light = STUD | {"w_c": "1800 kg/m3"}
    assert_values(nsr98.stud_connector(**light), {"Q_n": "79.693 kN"})
    for text, inputs in ((e090, light), (nsr98, STUD | {"w_c": "1400 kg/m3"})):
        with pytest.raises(OutOfScope, match="aggregates"):
            text.stud_connector(**inputs)


@pytest.mark.parametrize(
    ("check", "inputs", "error", "words"),
    [
        (e090.stud_connector, STUD | INCH_DECK, OutOfScope, "rib height"),
        (e090.stud_connector, STUD | {"f_c_prime": "210 MPa"}, InputError, "realistic strength"),
        (e090.stud_connector, STUD | {"w_c": "145 kg/m3"}, InputError, "realistic density"),
        (e090.stud_connector, STUD | {"h_r": "50 mm"}, InputError, "solid slab"),
        (e090.stud_connector, STUD | ACROSS | {"w_r": None}, InputError, "w_r.*steel deck"),
        (e090.stud_connector, STUD | ACROSS | {"H_s": "75 mm"}, InputError, "longer than the rib"),
        (e090.stud_detailing, SOLID | {"H_s": "140 mm"}, InputError, "out of the slab"),
        (e090.stud_detailing, SOLID | {"N_r": 2}, InputError, "s_t"),
        (e090.horizontal_shear, {"moment": "negative"}, InputError, "A_r"),
        (e090.horizontal_shear, SHEAR | {"A_c": None}, InputError, "A_c"),
        (e090.horizontal_shear, SHEAR | {"A_w": "3000 mm2"}, InputError, "F_yw"),
        (e090.horizontal_shear, SHEAR | {"A_w": "8000 mm2", "F_yw": "250 MPa"}, InputError, "whole section"),
        (lrfd_notes.legacy_connector, INCH_CHANNEL | {"d_s": "0.75 in"}, InputError, "either"),
        (lrfd_notes.concrete_modulus, {"f_c_prime": "4 ksi", "w_c": "115 lb/ft3", "rule": "ACI"}, OutOfScope, "normal"),
    ],
)
def test_refusals(check, inputs, error, words):
    with pytest.raises(error, match=words):
        check(**inputs)
