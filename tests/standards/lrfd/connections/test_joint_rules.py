"""General rules for connections in the three texts. Values are model-computed."""

import pytest

from steeltools import InputError, e090, lrfd_notes, nsr98
from tests.standards.cases import assert_values

SPLICE, BEAM = "column splice", "beam to column, or beam that braces a column"
TRUSS, OTHER = "roof truss splice or support", "other connection"


@pytest.mark.parametrize(
    ("text", "changes", "force"),
    [
        (e090, {}, "45 kN"),
        (nsr98, {}, "45 kN"),
        (lrfd_notes, {}, "10 kip"),
        (e090, {"method": "ASD"}, "27 kN"),
        (e090, {"method": "ASD", "secondary": True}, "20 kN"),
        (nsr98, {"secondary": True}, "20 kN"),
        (e090, {"R_u": "60 kN"}, "60 kN"),
        (e090, {"P_c": "300 kN"}, "150 kN"),
    ],
)
def test_least_force(text, changes, force):
    assert_values(text.minimum_connection(**{"R_u": "20 kN"} | changes), {"value": force})


def test_a_connection_below_the_minimum_fails():
    assert_values(e090.minimum_connection(R_u="20 kN", R_c="30 kN"), {"ratio": 1.5, "ok": False})


@pytest.mark.parametrize(
    ("changes", "T_u", "force"),
    [
        ({}, 0, 200),
        ({"W": "300 kN"}, 300, 300),
        ({"W": "100 kN", "E": "200 kN", "column": True}, 110, 110),
        ({"W": "300 kN", "method": "ASD"}, 225, 225),
        ({"E": "280 kN", "method": "ASD"}, 125, 200),
    ],
)
def test_bearing_splice(changes, T_u, force):
    assert_values(
        e090.bearing_splice(P_u="400 kN", D="100 kN", **changes), {"T_u": f"{T_u} kN", "value": f"{force} kN"}
    )
    other = nsr98.bearing_splice(P_u="400 kN", T_u=f"{T_u} kN", column="column" in changes)
    assert_values(other, {"value": f"{force} kN"})


@pytest.mark.parametrize(
    ("given", "peru", "colombia"),
    [
        ({"t": "20 mm"}, "computed", "computed"),
        ({"t": "20 mm", "l": "30 mm", "h": "20 mm"}, "pass", "pass"),
        ({"t": "20 mm", "l": "29 mm"}, "fail", "fail"),
        ({"t": "20 mm", "h": "19 mm"}, "fail", "fail"),
        ({"t": "60 mm", "l": "90 mm", "h": "60 mm"}, "pass", "not checked"),
    ],
)
def test_access_hole(given, peru, colombia):
    assert (e090.access_hole(**given).status, nsr98.access_hole(**given).status) == (peru, colombia)


@pytest.mark.parametrize(("T", "ok"), [("180 °C", True), ("175 °C", False)])
def test_preheat(T, ok):
    assert_values(nsr98.access_hole(t="40 mm", heavy=True, T=T), {"ok": ok, "value": "60 mm"})


@pytest.mark.parametrize(
    ("place", "H", "changes", "peru", "colombia"),
    [
        (SPLICE, 60, {}, False, False),
        (SPLICE, 30, {"B": "11.9 m"}, False, False),
        (SPLICE, 30, {"B": "12 m"}, True, True),
        (SPLICE, 28, {"B": "7 m"}, True, True),
        (SPLICE, 28, {"B": "6.9 m"}, False, False),
        (BEAM, 38, {}, True, True),
        (BEAM, 39, {}, False, True),
        (BEAM, 41, {"fastening": "pretensioned bolts or welds"}, True, True),
        (BEAM, 41, {"h_r": "6 m", "i": 21}, True, False),
        (BEAM, 41, {"h_r": "6 m", "i": 23}, True, True),
        (TRUSS, 10, {"Q": "47 kN"}, False, True),
        (TRUSS, 10, {"Q": "50 kN"}, False, False),
        (OTHER, 90, {"Q": "50 kN"}, True, True),
        (OTHER, 5, {"dynamic": True}, False, False),
    ],
)
def test_snug_bolts_allowed(place, H, changes, peru, colombia):
    found = [text.pretension_required(place=place, H=f"{H} m", **changes).ok for text in (e090, nsr98)]
    assert found == [peru, colombia]


@pytest.mark.parametrize(
    ("place", "H", "flag", "ok"),
    [
        (SPLICE, 200, None, True),
        (SPLICE, 201, None, False),
        (BEAM, 125, None, True),
        (BEAM, 126, None, False),
        *((OTHER, 20, flag, False) for flag in ("dynamic", "fatigue", "in_tension")),
    ],
)
def test_snug_bolts_in_the_course(place, H, flag, ok):
    assert lrfd_notes.pretension_required(place=place, H=f"{H} ft", **({flag: True} if flag else {})).ok is ok


@pytest.mark.parametrize(("changes", "message"), [({}, "needs this input"), ({"h_r": "20 m"}, "rise")])
def test_refusals(changes, message):
    with pytest.raises(InputError, match=message):
        e090.pretension_required(place=SPLICE, H="20 m", **changes)
