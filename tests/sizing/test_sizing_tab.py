import steeltools as st
from steeltools import aisi96, cirsoc701, e090


def test_the_family_is_plotted_and_a_point_is_adopted(show):
    screen = show(e090.flexure, M_u="300 kN m", units="us")
    screen.say("tab", key="sizing")
    passing, _, failing, _, ring = screen.traces
    lightest = st.size(screen.panel.result)[0]
    assert (passing["customdata"][-1], passing["y"][-1]) == (lightest.name, lightest.ratio)
    assert max(passing["y"]) <= 1 < min(failing["y"]) and round(ring["x"][0], 6) == 90
    screen.say("pick", value=lightest.name)
    assert screen.field("section").control.value == lightest.name
    assert screen.traces[-1]["y"] == [screen.panel.result.ratio]
    screen.say("choose", position=0, value="IPE")
    assert screen.traces[0]["customdata"][0] == "IPE600"
    screen.say("pick", value="W8X10")
    assert screen.panel.inputs["section"].name == lightest.name


def test_it_says_why_there_is_nothing_to_choose(show):
    screen = show(e090.compression)
    screen.say("tab", key="sizing")
    screen.say("choose", position=0, value="L")
    assert "single angles" in screen.state["picture"]["html"]
    screen.say("choose", position=0, value="M")
    assert "No section passes" in screen.state["picture"]["plot"]["layout"]["annotations"][0]["text"]
    screen.type("P_u", "")
    assert "no demand" in screen.state["picture"]["html"]


def test_only_sections_with_families_have_the_tab(show):
    tabs = [[key for key, _, _ in show(check).state["tabs"]] for check in (aisi96.flexure, cirsoc701.flexure)]
    assert ["sizing" in keys for keys in tabs] == [True, False]
