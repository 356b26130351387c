import json
import pickle
import re
from typing import Annotated

import pytest

import steeltools as st
from steeltools import e090
from steeltools.calc import Assumed, Demand, OutOfScope, limit_state, not_covered, requirement, unchecked
from steeltools.cli import main
from steeltools.explorer._call import python_call
from steeltools.units import Force, Length, kN, mm

TEE = {"section": "WT6X13", "steel": "A36", "L_b": "3 m", "M_u": "9 kN*m"}


@st.check(not_covered=["the anchorage"])
def hanger(
    R_n: Force,
    P_u: Demand[Force] | None = None,
    threaded: Annotated[bool, Assumed("it has no thread", "With a thread", True)] = False,
    wet: Annotated[bool, Assumed("it stays dry", "In the wet", True)] = False,
    cool: Annotated[bool, Assumed("it is warm", "In the cold", True)] = False,
) -> Force:
    k_t = 0.75 if threaded else 1
    k_w = 0.8 if wet else 1
    k_c = 1.5 if cool else 1
    R_d = k_t * k_w * k_c * R_n
    limit_state("Rupture", R_d, P_u)
    if wet:
        not_covered("corrosion")
    return R_d


def ratios(result):
    return {condition.input: pytest.approx(condition.ratio) for condition in result.conditions}


@pytest.mark.parametrize(
    ("P_u", "expected"),
    [
        (59, {}),
        (70, {"threaded": 70 / 60, "wet": 70 / 60}),
        (78, {"threaded": 78 / 75}),
        (90, {"threaded": 90 / 75, "wet": 90 / 80}),
        (101, {}),
    ],
)
def test_alternatives_run_alone_and_then_together(P_u, expected):
    result = hanger(100 * kN, P_u * kN)
    assert ratios(result) == expected
    assert (result.ok, result.status, result.ratio) == (P_u < 100, "pass" if P_u < 100 else "fail", P_u / 100)
    assert all(condition.text in result.warnings for condition in result.conditions)


def test_stating_an_input_closes_its_condition_and_nothing_else_does():
    result = hanger(100 * kN, 78 * kN)
    assert result.conditions[0].text == "OK if it has no thread. With a thread, the ratio is 1.040. Give threaded."
    assert result.replace(threaded=False).conditions == hanger(100 * kN, 78 * kN, False).conditions == ()
    assert list(ratios(result.replace(P_u="79 kN"))) == list(ratios(result.replace(threaded=None))) == ["threaded"]
    assert hanger(100 * kN).conditions == ()
    tee = e090.flexure(**TEE)
    assert list(ratios(pickle.loads(pickle.dumps(tee)))) == ["compressed"]


def test_what_is_not_covered():
    assert hanger(100 * kN, wet=True).not_covered == ("corrosion", "the anchorage")

    @st.check
    def pair(R_n: Force) -> Force:
        return hanger(R_n, wet=True)

    assert pair(100 * kN).not_covered == ("corrosion",)


@pytest.mark.parametrize(
    ("t", "words"),
    [(5, "“Spacing” is not met"), (6, "“Tearing” cannot be checked"), (7, "outside the scope of 9.9"), (8, None)],
)
def test_an_alternative_with_no_ratio(t, words):
    @st.check
    def plate(t: Length, s: Annotated[Length | None, Assumed("it is wide", "At {value}", lambda t: t)] = None) -> None:
        requirement("Spacing", s is None or s != 5 * mm)
        if s == 6 * mm:
            unchecked("Tearing")
        if s == 7 * mm:
            raise OutOfScope("9.9", "Too narrow.")
        if s == 8 * mm:
            raise st.InputError("s", "It cannot be.")

    found = [(it.ratio, f"At {t} mm" in it.text and words in it.text) for it in plate(t * mm).conditions]
    assert found == ([(None, True)] if words else [])


def test_every_view_is_amber(tmp_path):
    tee = e090.flexure(**TEE)
    assert "OK with conditions" in repr(tee) and "OK if" in tee.latex() and "Not covered here: shear" in tee.latex()
    assert "st-banner st-doubt" in tee._repr_html_() and "st-banner st-pass" not in tee._repr_html_()
    assert "OK with conditions" in repr(st.compare(tee, C_b=[1, 1.2]))
    assert any("OK if" in remark for remark in st.goal_seek(tee, "M_u").remarks)
    for suffix in ("html", "tex"):
        text = st.report(tee, tmp_path / f"a.{suffix}", lang="es").read_text(encoding="utf-8")
        assert (
            "CUMPLE con condiciones" in text
            and "Cumple si el lado" in text
            and re.search("No se verifica aqu|no cubre", text)
        )
    strict = st.report(tee, tmp_path / "b.html", strict=True).read_text(encoding="utf-8")
    assert ">incomplete<" in strict and "OK with conditions" not in strict and tee.ok


def test_sizing():
    loose, strict = (st.size(e090.flexure(**TEE), family="WT6", strict=flag) for flag in (False, True))
    assert loose[0].conditions and loose.best.conditions and "OK with conditions" in repr(loose)
    assert "conditions" in loose.table and "#e08a00" in loose._repr_html_()
    assert strict.best.replace(compressed="bottom").ok and strict[0].mass > loose[0].mass
    assert strict.skipped[loose[0].name].startswith("OK if")


def test_the_command_line(capsys):
    words = ["run", "e090.flexure", *(f"{name}={value}" for name, value in TEE.items()), "--json"]
    for flags, ok in (([], True), (["--strict"], None)):
        assert main(words + flags) == 0
        data = json.loads(capsys.readouterr().out)
        (condition,) = data["conditions"]
        assert data["ok"] is ok and "shear" in data["not_covered"]
        assert condition["input"] == "compressed" and condition["ratio"] > 1 and condition["text"] in data["warnings"]


@pytest.mark.parametrize("stated", [{}, {"compressed": "top"}])
def test_a_file_and_a_call_keep_what_was_stated(stated, show):
    tee, design = e090.flexure(**TEE, **stated), st.Design()
    design.add(tee)
    assert bool(st.open_design(bytes(design))[0].conditions) == bool(show(tee).panel.result.conditions) == (not stated)
    assert ("compressed" in python_call(tee, st._settings.style())) == bool(stated)


@pytest.mark.parametrize(("adverse", "side", "ok"), [(False, "top", True), (True, "bottom", False)])
def test_one_click_settles_a_condition(show, adverse, side, ok):
    screen = show(e090.flexure(**TEE))
    assert screen.state["verdict"].count('data-settle="compressed"') == 2
    screen.say("settle", input="compressed", adverse=adverse)
    result = screen.panel.result
    assert (result.inputs["compressed"], result.ok, result.conditions) == (side, ok, ())
    assert "data-settle" not in screen.state["verdict"]
