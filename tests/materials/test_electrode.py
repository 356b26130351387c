import pytest

from steeltools import InputError
from steeltools.materials import Electrode
from steeltools.units import magnitude

KSI = 6.894757


@pytest.mark.parametrize(
    ("text", "F_EXX", "low_hydrogen"),
    [
        *((text, 70 * KSI, None) for text in ("E70", "E70XX", " e70xx ", "E-70XX", "E 70 XX", "E70-XX", "70 ksi")),
        *((text, 70 * KSI, True) for text in ("E7018", "E-7018", "AWS E7018", "AWS A5.1: E7018-1", "7018")),
        *((text, 70 * KSI, True) for text in ("E7018 H4R", "E7018-A1", "Electrodo E7016", '"E7018"')),
        *((text, 70 * KSI, True) for text in ("ER70S-6", "E71T-1", "E70T-4", "E70C-6M", "F7A2-EM12K", "F7XX-EXXX")),
        ("E6011", 60 * KSI, False),
        ("E7024", 70 * KSI, False),
        ("E100XX", 100 * KSI, None),
        ("E11018M", 110 * KSI, True),
        ("E101T1-K3", 100 * KSI, True),
        ("480 MPa", 480, None),
        ("FEXX = 482,6 MPa", 482.6, None),
        ("4900 kg/cm2", 480.526, None),
    ],
)
def test_reads(text, F_EXX, low_hydrogen):
    found = Electrode.parse(text)
    assert magnitude(found.F_EXX) == pytest.approx(F_EXX, rel=1e-5)
    assert found.low_hydrogen is low_hydrogen
    assert Electrode.parse(found.name) == found


@pytest.mark.parametrize(
    ("text", "message"),
    [
        *((text, "no electrode") for text in ("", "E", "E7", "E4918", "E308L", "ER4043", "A36", "E70" * 40)),
        *((text, "no electrode") for text in ("E70 E60", "E7018/E6011", "E70XX o E60XX", "E60-E70")),
        ("70 MPa", "realistic"),
        ("480 ksi", "realistic"),
        ("480", "unit"),
    ],
)
def test_refuses(text, message):
    with pytest.raises(InputError, match=message):
        Electrode.parse(text)


def test_every_option_reads():
    assert [Electrode.parse(name).name for name in Electrode.options()] == list(Electrode.options())
