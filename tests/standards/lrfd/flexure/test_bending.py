"""The shared formulas under another text's constants and units, against published examples."""

import pytest

from steeltools.standards.lrfd.flexure.bending import (
    BendingRules,
    Lateral,
    Unbraced,
    i_buckling,
    limiting_stress,
    yielding,
)
from steeltools.units import cm, kgf, ksi, parse
from tests.standards.cases import assert_values

KGF = kgf / cm**2
COMMON = {"standard": "", "phi_b": 0.9, "c_box_p": 3750, "c_box_r": 57_000}
US = BendingRules(E=29_000 * ksi, G=11_200 * ksi, stress=ksi, rolled=10, welded=16.5, c_p=300, **COMMON)
MKS = BendingRules(E=2e6 * KGF, G=8e5 * KGF, stress=KGF, rolled=700, welded=1150, c_p=1.76 * 2e6**0.5, **COMMON)


@pytest.mark.parametrize(
    ("code", "F_y", "L_b", "Z_x", "properties", "expected", "rtol", "source"),
    [
        (
            US,
            "50 ksi",
            "160 in",
            "107 in3",
            ("14.1 in2", "93.0 in3", "38.7 in4", "1.66 in", "0.803 in4", "3950 in6"),
            {"X_1": "1449 ksi", "X_2": 0.0437 / ksi**2, "M_p": "5350 kip*in", "M_r": "3720 kip*in"}
            | {"M_n": "4071 kip*in", "capacity": "3664 kip*in"},
            0.005,
            "AISC LRFD Manual 3rd ed., Example 5.2(b), as quoted in the STAAD.Pro verification examples",
        ),
        (
            MKS,
            "2500 kgf/cm2",
            "2 m",
            "1285.95 cm3",
            # I_y and C_w are nominal: none of the expected values depends on them.
            ("84.12 cm2", "1190 cm3", "1740 cm4", "4.55 cm", "35.68 cm4", "650000 cm6"),
            {"X_1": "129908.8 kgf/cm2", "L_p": "226.5 cm", "M_p": "32.149 tonf*m", "M_r": "21.42 tonf*m"},
            0.006,
            "“Contoh soal balok-kolom”, https://studylibid.com/doc/4290956/contoh-soal-balok-kolom",
        ),
    ],
)
def test_published_beams(code, F_y, L_b, Z_x, properties, expected, rtol, source):
    M_p = yielding(code, F_y, Z_x, properties[1], None)["M_p"]
    F_L = limiting_stress(code, F_y, False).value
    result = i_buckling(code, Unbraced(parse(L_b), 1), M_p, F_y, F_L, Lateral(*map(parse, properties)), None)
    assert_values(result, expected, rtol)
