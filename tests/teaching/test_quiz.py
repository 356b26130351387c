import json

import pytest
from ipywidgets.embed import dependency_state

import steeltools as st
from steeltools import e090

BEAM = {"section": "W18X50", "steel": "A992", "L_b": ("3 m", "9 m"), "ask": ["L_p", "phi_M_n"]}


def test_a_student_is_marked_and_no_widget_holds_the_answer():
    quiz = st.quiz(e090.flexure, "Ana", **BEAM)
    solution = quiz.variant.solution
    quiz._boxes["L_p"].value, quiz._boxes["phi_M_n"].value = "5.83 ft", "1 kN-m"
    quiz._button.click()
    assert (quiz.feedback.symbol, quiz.feedback.right) == ("phi_M_n", ("L_p",))
    assert str(solution.capacity).split()[0] not in json.dumps(dependency_state(quiz))
    quiz._boxes["phi_M_n"].value = str(solution.capacity)
    assert quiz.feedback is None and quiz._said.value == ""
    quiz._button.click()
    assert quiz.feedback.ok
    quiz._name.value = "ANA"
    assert quiz._boxes["L_p"].value == "5.83 ft"
    quiz._name.value = "Rosa"
    assert quiz.variant.solution.capacity != solution.capacity
    assert quiz.feedback is None and quiz._boxes["L_p"].value == ""
    quiz.close()


def test_fixed_data_need_no_name_and_options_go_to_the_exercise():
    quiz = st.quiz(e090.flexure(**e090.flexure.example))
    assert quiz._name not in quiz.children
    quiz.close()
    with pytest.raises(st.InputError, match=r"st\.exercise"):
        st.quiz(st.exercise(e090.flexure, **BEAM), lang="es")
