import pytest

import steeltools as st
from steeltools.calc import Signed, ceil, sind, sqrt
from steeltools.cli._console import _fitted
from steeltools.units import Length
from steeltools.views._plain_math import plain_math


@st.step()
def lines(a: float, b: Signed[float], t_w: Length) -> float:
    x_1 = a / (b * a)
    x_2 = (a + b) / (a - b) * a
    x_3 = a / (b / a)
    x_4 = (a / b) ** 2 + a ** (1 / 3)
    x_5 = (a + 1) * (b + 1) / sqrt(a + 5)
    x_6 = -(b**2) - min(a, b)
    x_7 = ceil(abs(b) / a) * sind(30)
    x_8 = 1 / t_w**2
    return x_1 + x_2 + x_3 + x_4 + x_5 + x_6 + x_7 + x_8 * t_w**2


@pytest.mark.parametrize(
    ("row", "text"),
    list(
        enumerate(
            [
                "x_1 = a/(b · a) = 4/(-2 · 4) = -0.5",
                "x_2 = ((a + b)/(a - b)) · a = ((4 + (-2))/(4 - (-2))) · 4 = 1.333",
                "x_3 = a/(b/a) = 4/((-2)/4) = -8",
                "x_4 = (a/b)² + a^(1/3) = (4/(-2))² + 4^(1/3) = 5.587",
                "x_5 = ((a + 1) · (b + 1))/√(a + 5) = ((4 + 1) · (-2 + 1))/√(4 + 5) = -1.667",
                "x_6 = - b² - min(a, b) = - (-2)² - min(4, -2) = -2",
                "x_7 = ⌈(| b |)/a⌉ · sin(30°) = ⌈(| -2 |)/4⌉ · sin(30°) = 0.5",
                "x_8 = 1/t_w² = 1/((10 mm)²) = 0.01 mm⁻²",
            ]
        )
    ),
)
def test_a_line_keeps_its_meaning(row, text):
    assert " ".join(plain_math(lines(4, -2, "10 mm").sheet().rows[row].math)) == text


@pytest.mark.parametrize(
    ("encoding", "text"),
    [
        ("utf-8", "φ ≤ 2×10¹⁵ mm² sí"),
        ("cp1252", "phi <= 2×10^15 mm² sí"),
        ("ascii", "phi <= 2x10^15 mm^2 si"),
    ],
)
def test_what_an_encoding_lacks_is_spelled_out(encoding, text):
    assert _fitted("φ ≤ 2×10¹⁵ mm² sí", encoding) == text
