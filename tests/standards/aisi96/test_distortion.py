import pytest

import steeltools as st
from steeltools import aisi96, aisi100
from steeltools.calc import plain
from steeltools.sections import _buckling

BEAM = {"section": "800S200-54", "steel": "A653-50", "L_b": "0 m"}
SHORT = {"section": "C 150x75x12x1.5 R3", "steel": "A653-50", "KL_x": "0.4 m", "KL_y": "0.4 m", "KL_t": "0.4 m"}


def ratios(result):
    return {it.input: it.ratio for it in result.conditions}


@pytest.mark.parametrize("method", ["LRFD", "ASD"])
@pytest.mark.parametrize(
    ("name", "inputs", "demand", "strength"),
    [
        ("flexure", BEAM, "M_u", "M_ad"),
        ("compression", SHORT, "P_u", "P_ad"),
    ],
)
def test_the_condition_has_the_ratio_of_aisi100(name, inputs, demand, strength, method):
    old, new = (getattr(standard, name)(**inputs, method=method) for standard in (aisi96, aisi100))
    near, light = (old.replace(**{demand: share * new[strength]}) for share in (1.02, 0.98))
    assert near.ok and ratios(near) == {"distortion": pytest.approx(1.02)}
    assert ratios(light) == ratios(near.replace(distortion="restrained")) == {}
    checked = near.replace(distortion="checked")
    assert checked.ok is False and plain(checked.value) == pytest.approx(plain(new[strength]))
    assert "distortional" in str(near.not_covered) and "distortional" not in str(checked.not_covered)


def test_a_beam_and_combined_forces():
    M_d, P_d = aisi100.flexure(SHORT["section"], "A653-50", "0 m")["M_ad"], aisi100.compression(**SHORT)["P_ad"]
    member = {"section": SHORT["section"], "steel": "A653-50", "L_b": "0 m"}
    beam = aisi96.beam(**member, M_u=1.02 * M_d, V_u="0 kN", P_u="0 kN")
    assert ratios(beam)["distortion"] == pytest.approx(1.02)
    both = aisi96.beam_column(**SHORT, P_u=0.5 * P_d, M_ux=0.5 * M_d, V_u="0 kN", distortion="checked")
    assert both["eta_d"] == pytest.approx(0.5 + 0.5 / both["alpha_x"])
    tie = aisi96.tension(**member, T_u="5 kN", M_ux=M_d, distortion="checked")
    assert tie["eta_d"] == pytest.approx(1 - tie["n"])


def test_a_pair_is_two_channels_and_a_hat_is_not_covered():
    one, two = (aisi96.flexure(f"{it} 150x75x12x1.5 R3", "A653-50", "0 m", distortion="checked") for it in ("C", "2C"))
    assert plain(two["M_dd"]) == pytest.approx(2 * plain(one["M_dd"]))
    assert "distortional" in str(one.replace(section="HAT 80x120x25x2 R2").not_covered)


def test_a_sweep_needs_no_curve():
    before = _buckling._signature.cache_info()
    st.curves(aisi96.flexure("C 201x75x20x1.5 R3", "A653-50", "2 m", M_u="5 kN*m"), "L_b")
    assert _buckling._signature.cache_info() == before


def test_lips_in_compression_about_y():
    inputs = BEAM | {"section": "C 80x75x15x1.5 R3", "side": "right"}
    assert plain(aisi96.flexure(**inputs, distortion="checked")["M_dd"]) == pytest.approx(
        plain(aisi100.flexure(**inputs)["M_ad"])
    )
