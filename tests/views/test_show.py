import pytest

import steeltools as st
from steeltools import e090


@pytest.fixture
def beam():
    return e090.flexure(**e090.flexure.example)


def body(shown):
    return shown._repr_html_().partition("</style>")[2]


def test_only_the_parts_asked_for_are_shown(beam):
    figures = body(st.show(beam, "figures"))
    assert "<svg" in figures
    assert "<math" not in figures
    verdict = body(st.show(beam, "verdict", lang="es", units="mks"))
    assert "CUMPLE" in verdict
    assert "tonf·m" in verdict
    assert "<svg" not in verdict


def test_with_no_parts_it_is_the_whole_result(beam):
    assert st.show(beam)._repr_html_() == beam._repr_html_()


def test_refusals(beam):
    with pytest.raises(st.InputError, match="verdict, inputs, sheet, figures"):
        st.show(beam, "plot")
    with pytest.raises(st.InputError, match="result of a check"):
        st.show(e090.flexure)
