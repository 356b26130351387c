"""Models solved by the real PyNite, in kN and m, against statics."""

import pytest
from Pynite import FEModel3D

import steeltools as st
from steeltools import InputError

UNITS = {"force_unit": "kN", "moment_unit": "kN-m"}
MEMBERS = [{"member": "*", "section": "model", "steel": "A992", "L": "model", "K": 1, "Lb": "0 m", "Lb bottom": "0 m"}]


def model_of(nodes, members, I_y=7.2e-6, I_z=8.5e-5):
    model = FEModel3D()
    model.add_material("steel", 2e8, 7.7e7, 0.3, 77)
    model.add_section("W12X26", 4.9e-3, I_y, I_z, 1.2e-7)
    for name, (x, y) in nodes.items():
        model.add_node(name, x, y, 0)
        model.def_support(name, False, False, True, True, True, False)
    for name in members:
        model.add_member(name, *name, "steel", "W12X26")
    return model


def beam(name="AB", **inertias):
    model = model_of({"A": (0, 0), "C": (2.5, 0), "B": (6, 0)}, [name], **inertias)
    model.def_support("A", True, True, True, True, True, False)
    model.def_support("B", False, True, True, True, True, False)
    model.add_member_pt_load(name, "FY", -30, 1.7 if name == "AB" else 4.3, "Dead")
    model.add_node_load("B", "FX", -50, "Dead")
    model.add_load_combo("1.4D", {"Dead": 1.4})
    return model


def column(P, leaning=False):
    model = model_of({"A": (0, 0), "B": (0, 4)} | ({"C": (5, 0), "D": (5, 4)} if leaning else {}), ["AB"])
    model.def_support("A", *[True] * 6)
    model.add_node_load("B", "FX", 10)
    model.add_node_load("D" if leaning else "B", "FY", -P)
    for name in ("CD", "BD") if leaning else ():
        model.add_member(name, *name, "steel", "W12X26")
        model.def_releases(name, Rzi=True, Rzj=True)
        model.def_support("C", *[True] * 6)
        model.def_support("D", False, False, True, True, True, True)
    model.analyze_PDelta()
    return model


@pytest.mark.parametrize("name", ["AB", "BA"])
def test_a_beam_under_a_point_load(name):
    (model := beam(name)).analyze_linear()
    forces = st.read_forces(model, **UNITS)
    assert forces.table["M_major [kN·m]"].max() == pytest.approx(42 * 1.7 * 4.3 / 6)
    assert [forces.summary()[key] for key in ("N_max_kN", "V_major_kN")] == pytest.approx([-70, 42 * 4.3 / 6])
    done = st.batch(forces, MEMBERS)
    assert done.ok and done.result(name).inputs["second_order"] is False


def test_the_major_axis_is_that_of_the_greater_inertia():
    (model := beam(I_y=8.5e-5, I_z=7.2e-6)).analyze_linear()
    assert st.read_forces(model, **UNITS).summary()["M_major_kNm"] == 0
    assert st.read_forces(model, **UNITS, major="Mz").summary()["M_minor_kNm"] == 0


def test_a_model_needs_units_and_a_present_solution():
    (model := beam()).analyze_linear()
    with pytest.raises(InputError, match="no units"):
        st.read_forces(model)
    model.add_node_load("C", "FY", -1, "Live")
    with pytest.raises(InputError, match="Analyse it again"):
        st.read_forces(model, **UNITS)
    model.analyze_linear()
    assert "Live" in str(st.batch(model, MEMBERS, **UNITS).problems[0])
    assert st.batch(model, MEMBERS, **UNITS, ignore="Live").ok


def test_a_load_past_buckling_is_refused():
    # The cantilever buckles at π² × 17000 / 8² = 2622 kN.
    assert st.read_forces(column(1000), **UNITS).summary()["M_major_kNm"] == pytest.approx(60.1, rel=0.01)
    with pytest.raises(InputError, match="past buckling"):
        st.read_forces(column(4000), **UNITS)


def test_a_leaning_column_has_no_moment():
    table = st.read_forces(column(500, leaning=True), **UNITS).table.query("member == 'CD'")
    assert table["M_major [kN·m]"].abs().max() < 1e-3 and table["N [kN]"].max() == pytest.approx(-500, rel=1e-3)


def test_loads_that_were_never_factored():
    assert st.batch(column(10), MEMBERS, **UNITS).ok is None
    assert st.batch(column(10), MEMBERS, **UNITS, factored=True).ok
