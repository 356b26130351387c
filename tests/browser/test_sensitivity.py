from playwright.sync_api import expect

from tests.browser.driver import Panel


def test_pin_map_ranking_and_goal_seek(lab):
    source = 'import steeltools as st\nst.explore(st.e090.flexure, section="W14X90", L_b="6 m", M_u="600 kN m")'
    with lab.run(source) as page:
        panel = Panel(page)
        panel.press("Pin")
        panel.press("Sensitivity")
        expect(panel.find(".stx-study")).to_contain_text("Web local buckling")
        panel.press("Map")
        expect(panel.find(".stx-canvas[aria-busy=false] .stx-study")).to_contain_text("Limit (ratio = 1)")
        panel.press("Ranking")
        expect(panel.find(".stx-study")).to_contain_text("Yield stress")
        panel.press("Goal seek")
        panel.press("Use this value")
        expect(panel.box("L_b")).to_have_value("11.03")
        expect(panel.find(".stx-comparison")).to_contain_text("6 m → 11.03 m")
        panel.press("Plot")
        expect(panel.find(".st-sheet")).to_be_visible()
        assert (page.outside, page.errors) == ([], [])
