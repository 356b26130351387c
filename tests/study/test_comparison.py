import pytest

import steeltools as st
from steeltools import e090, lrfd_notes, nsr98
from steeltools.units import MPa, kN

# Shear rupture, 0.6 × 400 × 1000 = 240 kN, is above tension rupture, 400 × 590 = 236 kN, yet the other sum is larger.
BLOCK = {"steel": "A36", "A_gv": "1900 mm2", "A_nv": "1000 mm2", "A_gt": "710 mm2", "A_nt": "590 mm2"}
STUD = {"d_s": "19 mm", "f_c_prime": "21 MPa", "w_c": "2300 kg/m3", "F_u": "415 MPa"}


def relations(comparison):
    return dict(zip(comparison.differences.symbol, comparison.differences.relation, strict=True))


def test_a_name_runs_every_standards_check():
    table = st.compare("block_shear", **BLOCK).table
    assert table.capacity["E.090"] / kN == pytest.approx(0.75 * (240 + 177.5))
    assert table.capacity["AISC-LRFD course"] / kN == pytest.approx(0.75 * (285 + 236))


def test_the_line_with_the_other_constant_is_where_they_part():
    comparison = st.compare(e090.stud_connector, nsr98.stud_connector, **STUD)
    assert relations(comparison) == {"E_c": "parts", "Q_n": "follows"}
    moduli = comparison.differences.iloc[0]
    assert moduli["E.090"] / MPa == pytest.approx(0.041 * 2300**1.5 * 21**0.5)
    assert moduli["NSR-98"] / MPa == pytest.approx(0.043 * 2300**1.5 * 21**0.5)
    assert comparison._repr_html_().count('class="st-sides st-parts"') == 2  # The line and the key.


def test_constants_that_are_only_rounded_conversions_do_not_count():
    column = e090.compression(**e090.compression.example)
    comparison = st.compare(column, lrfd_notes.compression)
    assert comparison.results["AISC-LRFD course"].inputs["KL_x"] == column.inputs["KL_x"]
    assert comparison.differences.empty


def test_a_list_gives_a_column_to_each_method():
    comparison = st.compare(e090.compression, **e090.compression.example, method=["LRFD", "ASD"], lang="es")
    assert list(comparison.results) == ["E.090 · LRFD", "E.090 · ASD"]
    assert relations(comparison)["F_a"] == "unmatched"
    assert "NO CUMPLE" in repr(comparison)


def test_names_stay_text():
    first = e090.block_shear(**BLOCK)
    html = st.compare({"<script>x</script>": first, "b": first.replace(steel="A992")})._repr_html_()
    assert "<script>" not in html
    assert "&lt;script&gt;" in html


@pytest.mark.parametrize(
    ("sources", "inputs", "message"),
    [
        ((e090.block_shear,), BLOCK, "at least two"),
        ((), {}, "at least two"),
        ((3, 4), {}, "results or checks"),
        (("block_shear",), {**BLOCK, "A_nvv": "1 mm2"}, "Did you mean A_nv"),
        (("block_sheer",), BLOCK, "no check"),
    ],
)
def test_refusals(sources, inputs, message):
    with pytest.raises(st.InputError, match=message):
        st.compare(*sources, **inputs)


def test_it_says_which_standards_and_inputs_were_left_out():
    assert any(
        note.startswith("cirsoc701.block_shear is left out") for note in st.compare("block_shear", **BLOCK).notes
    )
    allowable = e090.compression(**e090.compression.example, method="ASD")
    assert st.compare(allowable, lrfd_notes.compression).notes == ("lrfd_notes.compression does not use: method.",)


def test_the_ratios_can_be_rounded():
    column = st.e090.compression(**st.e090.compression.example)
    assert st.compare({"A": column, "B": column}).table.round(2).ratio["A"] == round(column.ratio, 2)
