import subprocess
import sys
from math import pi

import pytest

from steeltools.calc import plain
from steeltools.sections import cold_formed
from steeltools.sections._buckling import _E, mesh, signature
from steeltools.sections._cold_formed import profile_of
from steeltools.sections._strips import Strips

SECTIONS = ["C 200x75x20x1.5 R3", "Z 200x60x20x1.5 R3 50°", "U 205x40x1.2 R2", "HAT 80x120x25x2 R2", "L 50x50x3 R3"]
LOADS = ["compression", "top", "right"]


def section(name):
    return plain(cold_formed(name))


def plate_stress(k, b, t):
    return k * pi**2 * _E / (12 * (1 - 0.3**2)) * (t / b) ** 2


def test_the_legs_of_an_angle_buckle_as_plates_with_a_free_edge():
    nodes = [(0, 100 - 12.5 * i) for i in range(8)] + [(12.5 * i, 0) for i in range(9)]
    found = Strips(nodes, 1, [1] * 17, _E, 0.3, (10, 1000)).factor(500)
    assert found == pytest.approx(plate_stress(0.425 + (100 / 500) ** 2, 100, 1), rel=0.01)


def test_the_walls_of_a_square_spiral_buckle_as_simply_supported_plates():
    # Twelve walls in a row of square corners: the free ends carry no stress, and the middle ones are as in a tube.
    corners = [(0, 0), (100, 0), (100, 100), (0, 100)] * 3 + [(0, 0)]
    walls = zip(corners, corners[1:], strict=False)
    nodes = [(x + (u - x) * i / 4, y + (v - y) * i / 4) for (x, y), (u, v) in walls for i in range(4)]
    stresses = [float(4 <= i <= 44) for i in range(len(nodes))]
    assert Strips(nodes, 1, stresses, _E, 0.3, (10, 1000)).factor(100) == pytest.approx(
        plate_stress(4, 100, 1), rel=0.02
    )


def test_long_waves_give_the_euler_stress():
    s = section(SECTIONS[1])
    assert signature(s, "compression").at(6000) == pytest.approx(pi**2 * _E / (6000 / s.r_2) ** 2, rel=0.01)


@pytest.mark.parametrize("load", LOADS)
@pytest.mark.parametrize("name", SECTIONS)
def test_the_reduced_basis_and_the_mesh_are_fine_enough(name, load):
    s = section(name)
    curve = signature(s, load)
    assert curve.stresses[3::9] == pytest.approx([curve.at(L) for L in curve.lengths[3::9]], rel=2e-3)
    if load == "compression":
        nodes = mesh(profile_of(s), s.t, fineness=2)
        fine = Strips(nodes, s.t, [1] * len(nodes), _E, 0.3, curve.span)
        assert [it.stress for it in curve.points] == pytest.approx(
            [fine.factor(it.length) for it in curve.points], rel=5e-3
        )


@pytest.mark.parametrize("load", LOADS)
@pytest.mark.parametrize("name", SECTIONS)
def test_against_cufsm(name, load):
    fsm = pytest.importorskip("cufsm_rs")
    s = section(name)
    curve = signature(s, load)
    model = fsm.Model(
        prop=[[1, _E, _E, 0.3, 0.3, _E / 2.6]],
        node=[[i + 1, *curve.nodes[i], 1, 1, 1, 1, stress] for i, stress in enumerate(curve.reference)],
        elem=[[i, i, i + 1, s.t, 1] for i in range(1, len(curve.nodes))],
    )
    lengths = curve.lengths[3::9]
    assert [curve.at(L) for L in lengths] == pytest.approx(
        fsm.strip(model, lengths, neigs=1).load_factors[:, 0], rel=1e-4
    )


@pytest.mark.parametrize(
    ("name", "load", "rules"),
    [
        ("C 200x75x20x1.5 R3", "top", ("minimum", "minimum")),
        ("550S162-33", "compression", ("minimum", "closed form")),
        ("C 200x75x9x3 R3", "top", ("no local minimum", "minimum")),
        ("U 100x100x1.5 R2", "compression", ("minimum", "single")),
    ],
)
def test_which_rule_picks_each_point(name, load, rules):
    assert tuple(it.rule for it in signature(section(name), load).points) == rules


def test_corners_stay_in_the_local_shape_and_lips_move_in_the_distortional_one():
    curve = signature(section(SECTIONS[0]), "top")
    local, distortional = (abs(complex(*moves[2])) for moves in curve.shapes([it.length for it in curve.points]))
    assert local < 0.1 and distortional > 0.9


def test_numpy_loads_on_first_use_and_its_absence_is_explained():
    code = """
import sys, steeltools as st
sys.modules["numpy"] = None
inputs = dict(section="800S200-54", steel="A653-50", L_b="0 m", M_u="1 kN m")
print(st.aisi96.flexure(**inputs).conditions[0].input)
try:
    st.aisi100.flexure(**inputs)
except st.OutOfScope as error:
    print(error)
"""
    printed = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert printed.startswith("distortion") and "numpy, which is not installed" in printed
