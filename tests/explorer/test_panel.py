import pytest
from ipywidgets.widgets.widget import _instances

import steeltools as st
from steeltools import e090
from steeltools._settings import style
from steeltools.calc import figure, limit_state
from steeltools.calc.figures import Axis, Chart, Series
from steeltools.units import Force, kN, m

COLUMN = e090.flexural_buckling
DRAWN = []


def diagram(P):
    DRAWN.append(P)
    return Chart("Diagram", Axis("x"), Axis("P", Force), [Series("Load", [1], [P], "points")])


@st.check()
def pictured(P: Force) -> Force:
    R = 5 * kN
    limit_state("Strength", R, P)
    figure(diagram, P)
    return R


def test_it_opens_on_the_example_a_result_or_an_id(show):
    assert show(COLUMN).panel.result.capacity / kN == pytest.approx(4241, abs=0.5)
    result = COLUMN(KL="3 m", r="50 mm", A_g="50 cm2", F_y="250 MPa")
    assert show(result, KL="2 m").panel.inputs == {**result.inputs, "KL": 2 * m}
    assert show("e090.flexural_buckling").panel.check is COLUMN


@pytest.mark.parametrize(
    ("args", "options", "message"),
    [
        ((COLUMN,), {"kl": "3 m"}, "Did you mean KL"),
        ((COLUMN,), {"KL": 3}, "needs a unit"),
        ((COLUMN,), {"lang": "fr"}, "not an option"),
        ((print,), {}, "Give a check"),
    ],
)
def test_a_bad_call_is_refused(args, options, message):
    with pytest.raises(st.InputError, match=message):
        st.explore(*args, **options)


def test_a_move_sends_one_frame_with_the_changed_numbers_alone(show):
    screen = show(COLUMN)
    screen.frames.clear()
    screen.drag("P_u", 2000)
    (frame,) = screen.frames
    assert (frame["rows"], frame["highlight"], "order" in frame) == ({}, True, False)
    ((demand, ratio),) = frame["numbers"].values()
    assert "2000" in demand[1] and "0.47" in ratio[1]


def test_moves_overwrite_one_another_until_the_browser_takes_the_frame(show, monkeypatch):
    monkeypatch.setattr("steeltools.explorer._display.monotonic", lambda: 0)
    screen = show(COLUMN)
    screen.frames.clear()
    for length in range(5, 13):
        screen.move("KL", length)
    assert len(screen.frames) == 1
    screen.say("taken")
    screen.say("taken")
    assert len(screen.frames) == 2
    assert screen.traces[-1]["x"] == [12]
    assert screen.field("KL").control.value == "12"


def test_a_lost_receipt_does_not_freeze_the_panel(show, monkeypatch):
    screen = show(COLUMN)
    for clock, length in ((0, 5), (5, 6)):
        monkeypatch.setattr("steeltools.explorer._display.monotonic", lambda clock=clock: clock)
        screen.move("KL", length)
    assert screen.traces[-1]["x"] == [6]


def test_bad_input_marks_the_last_result_stale_until_it_is_mended(show):
    screen = show(COLUMN)
    verdict = screen.state["verdict"]
    screen.type("KL", "<b>long")
    screen.drag("P_u", 100)
    assert screen.state["stale"] and screen.state["verdict"] == verdict
    assert "&lt;b&gt;long" in screen.state["message"] and "Effective length" in screen.state["message"]
    assert screen.field("KL").control.value == "<b>long"
    with pytest.raises(st.InputError, match="not a number"):
        _ = screen.panel.result
    screen.panel.lang = "es"
    assert "no es un número" in screen.state["message"]
    screen.drag("KL", 3)
    assert (screen.state["stale"], screen.state["message"], screen.panel.error) == (False, "", None)
    assert screen.field("KL").control.value == "3"


def test_set_changes_all_inputs_or_none(show):
    screen = show(COLUMN)
    with pytest.raises(st.InputError):
        screen.panel.set(KL="6 m", r="-1 mm")
    assert screen.panel.inputs["KL"] == 4.5 * m
    screen.panel.set(KL="40 m")
    assert screen.slider("KL") == [0.5, 40, 120]
    assert screen.traces[-1]["x"] == [40]


def test_switches_change_what_is_shown_in_one_panel_and_no_input(show):
    screen, other = show(COLUMN, KL="4.56789123 m"), show(COLUMN)
    before, toolbar = screen.panel.result, screen.panel._toolbar
    toolbar.units.value, toolbar.lang.value = "us", "es"
    assert screen.field("KL").control.value == "14.9865"
    assert "CUMPLE" in screen.state["verdict"] and "kip" in screen.state["verdict"]
    assert not screen.state["highlight"]
    assert screen.panel.result is before
    assert (other.panel.lang, other.panel.units, style().lang, style().units) == ("en", "si", "en", "si")
    screen.drag("KL", 10)
    assert screen.panel.inputs["KL"] == 3.048 * m


def test_the_plot_is_against_any_input_and_follows_the_others(show):
    screen = show(COLUMN)
    screen.say("choose", position=0, value="A_g")
    before = screen.traces[0]["y"]
    assert screen.traces[-1]["x"] == [17100]
    screen.drag("KL", 9)
    assert all(now < was for now, was in zip(screen.traces[0]["y"], before, strict=True))


def test_only_the_visible_figure_is_drawn(show):
    screen = show(pictured, P="1 kN")
    DRAWN.clear()
    screen.drag("P", 1.5)
    assert not DRAWN
    screen.say("tab", key="figure 0")
    screen.drag("P", 2)
    assert screen.traces[0]["y"] == [2]


def test_the_section_is_drawn_and_follows_the_picker(show):
    screen = show(e090.compression, section="W14X90")
    before = screen.panel._sketch.value
    screen.type("section", "I 466x360x16x12")
    assert "466" in screen.panel._sketch.value and "466" not in before
    screen.type("section", "W14X91")
    assert "W14X90" in screen.state["message"]


def test_the_picker_lists_design_checks_first_and_keeps_the_inputs_of_each(show):
    screen = show()
    picker = screen.panel._toolbar.picker
    designs = [st.find(id).design for id, *_ in picker.options]
    assert designs == sorted((check.design for check in st.checks()), reverse=True)
    first, picker.value = picker.value, COLUMN.id
    screen.panel.set(KL="7 m")
    picker.value = first
    assert screen.panel.check.id == first and screen.frames[-1]["reset"]
    picker.value = COLUMN.id
    assert screen.panel.result.inputs["KL"] == 7 * m


def test_closing_frees_every_widget():
    before = set(_instances)
    panel = st.explore()
    panel._toolbar.picker.value = e090.beam_column.id
    panel._toolbar.picker.value = COLUMN.id
    panel.close()
    assert set(_instances) <= before


@pytest.mark.parametrize("check", st.checks(), ids=lambda check: check.id)
def test_every_check_opens_and_survives_the_ends_of_its_sliders(show, check):
    screen = show(check)
    assert not screen.state["stale"]
    assert len(set(screen.state["order"])) == len(screen.state["order"])
    for key, _, _ in screen.state["tabs"]:
        screen.say("tab", key=key)
        assert "The calculation stopped" not in screen.state["picture"].get("html", "")
    session = screen.panel._session
    # The ends are put to the check without painting each, which keeps hundreds of checks quick.
    screen.panel._display.watched = False
    for name, field in screen.panel._form.fields.items():
        start = session.values[name]
        for end in (field.slider.min, field.slider.max) if hasattr(field, "slider") else ():
            field.slider.value = end
            assert not session.unread
            assert "The calculation stopped" not in str(screen.panel.error)
        session.assign({name: start})
