"""Running a check on its fast twin, in kips and inches."""

from functools import cache
from types import SimpleNamespace

import pytest

from steeltools import aisc360, sections
from steeltools.calc import plain
from steeltools.calc._statements import REQUIREMENT, state_name
from steeltools.materials import steel
from steeltools.units import inch, kip, ksi, magnitude

E, G = 29_000, 11_200
IN, KIP, KSI = magnitude(inch), magnitude(kip), magnitude(ksi)
_POWERS = {"A": 2, "S": 3, "Z": 3, "I": 4, "J": 4, "C": 6}
_SIZES = "d b_f t_f t_w b_fb t_fb h b_flat gap A I_x I_y S_x S_y Z_x Z_y r_x r_y r_z J C_w x_bar y_bar x_o y_o"


def inches(section):
    """A section's properties in inches."""
    s = plain(sections.section(section) if isinstance(section, str) else section)
    sizes = {name: getattr(s, name) / IN ** _POWERS.get(name[0], 1) for name in _SIZES.split()}
    return SimpleNamespace(**sizes, name=s.name, shape=s.shape, welded=s.welded, tan_alpha=s.tan_alpha, plain=s)


@cache
def _steel(F_y):
    return plain(steel(f"{F_y}/{F_y + 15} ksi"))


def fast(name, s, F_y=50, **inputs):
    """The nominal strength, in kips or kip·in, of a check whose factor is 0.9. Lengths are in inches."""
    lengths = {key: value * IN for key, value in inputs.items() if key == "a" or key[:2] in ("KL", "L_")}
    value = getattr(aisc360, name).fast()(s.plain, _steel(F_y), **inputs | lengths).value
    return value / 0.9 / KIP / (IN if name in ("flexure", "torsion") else 1)


def steps(low, high, ratio=1.03):
    """From low to high, so closely that one falls within 5 % of any limit, on either side."""
    while low < high:
        yield low
        low *= ratio


def broken(result):
    """The names of the requirements that are not met."""
    return [state_name(state) for state in result._outcome.states if state[0] is REQUIREMENT and not state[3]]


def near(expected, rel=1e-6):
    return pytest.approx(expected, rel=rel)


def us(value):
    """A force in kips, a moment in kip·in, a stress in ksi, or a length or an area in inches."""
    units = (kip, kip * inch, ksi, inch, inch**2, inch**4)
    return next(value / unit for unit in units if unit.dimensions == value.dimensions)


def curve(F_e, F_y=50):
    """The critical stress of E3."""
    return 0.658 ** (F_y / F_e) * F_y if F_y / F_e <= 2.25 else 0.877 * F_e


def limit(check, inputs, name, at, unit, rule, above):
    """Assert that a requirement is met on one side of a value of an input, and is not on the other."""
    for factor in (0.98, 1.02):
        result = check(**inputs | {name: f"{at * factor} {unit}".strip()})
        assert any(rule in found for found in broken(result)) == ((factor > 1) != above), (name, factor)
