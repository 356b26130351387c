import re

import pytest

import steeltools as st
from steeltools import e090
from steeltools.reports import FORMATS


@pytest.fixture(scope="module")
def beam():
    inputs = {"section": "W18X50", "steel": "A992", "L_b": ("2 m", "5 m"), "M_u": ("200 kN-m", "400 kN-m")}
    return st.exercise(e090.flexure, **inputs, ask=["L_r", "phi_M_n"], notes="A <floor> beam.", lang="es")


def words(path):
    return re.sub(r"<style>.*?</style>", "", path.read_text(encoding="utf-8"), flags=re.DOTALL)


def test_the_key_has_the_answers_and_the_statements_have_none(beam, tmp_path):
    names = ["Ana Pérez", "<b>Luis</b>", "Pérez, Ana"]
    statements, key = map(words, st.handouts(beam, names, tmp_path / "s.html", tmp_path / "k.html"))
    for variant in map(beam.variant, names):
        assert f"variante {variant.code}" in statements and f"Variante {variant.code}" in key
        for symbol in variant.asked:
            assert str(variant.solution[symbol]) in key and str(variant.solution[symbol]) not in statements
    assert "CUMPLE" in key and "CUMPLE" not in statements
    assert "&lt;b&gt;Luis" in statements and "A &lt;floor&gt; beam." in statements
    assert "mismos datos: Ana Pérez; Pérez, Ana" in key


@pytest.mark.parametrize("suffix", FORMATS)
def test_every_format(beam, tmp_path, suffix):
    paths = st.handouts([beam, beam], ["Ana"], tmp_path / f"s{suffix}", tmp_path / f"k{suffix}", author="Prof.")
    assert 0 < paths[0].stat().st_size < paths[1].stat().st_size


@pytest.mark.parametrize(
    ("key", "options", "message"),
    [("s.html", {}, "would replace"), ("k.xyz", {}, "extension"), ("k.html", {"units": "us"}, "round numbers")],
)
def test_a_refusal_writes_nothing(beam, tmp_path, key, options, message):
    with pytest.raises(st.InputError, match=message):
        st.handouts(beam, ["Ana"], tmp_path / "s.html", tmp_path / key, **options)
    assert not list(tmp_path.iterdir())
