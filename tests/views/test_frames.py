import pickle

import steeltools as st

BEAM = st.e090.flexure(section="W14X90", steel="A992", L_b="6 m", M_u="600 kN*m")


def test_a_notebook_shows_spanish_headings_and_the_keys_stay():
    table = st.sweep(BEAM, L_b=["3 m", "20 m"], lang="es")
    passing = pickle.loads(pickle.dumps(table[table.ok].round(2)))
    assert list(passing["ratio"]) == [0.77] and "capacity [kN·m]" in passing
    assert "<th>Capacidad [kN·m]</th>" in passing._repr_html_() and "<th>ratio</th>" not in passing._repr_html_()
    assert "<th>ratio</th>" in st.sweep(BEAM, L_b=["3 m"])._repr_html_()


def test_every_study_does():
    st.configure(lang="es")
    for study in (st.size(BEAM, family="W14"), st.compare(BEAM, C_b=[1, 2]), st.curves(BEAM, "L_b")):
        assert "<th>governing</th>" not in study.table._repr_html_() and "governing" in study.table
