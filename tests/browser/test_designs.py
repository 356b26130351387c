"""Sizing and design files, in a real browser."""

import pytest
from playwright.sync_api import expect

import steeltools as st
from steeltools import e090
from tests.browser.driver import Panel, serve, visit, write_notebook

START = {"section": "W14X90", "steel": "A992", "L_b": "6 m", "M_u": "300 kN m"}
BEAM = f"import steeltools as st\nst.explore(st.e090.flexure, **{START})"


def test_a_click_adopts_a_section_which_is_then_saved(lab):
    lightest = st.size(e090.flexure, **START)[0]
    with lab.run(BEAM) as page:
        panel = Panel(page)
        panel.press("Sizing")
        expect(panel.find(".stx-plot")).to_contain_text(lightest.name)
        point = panel.find(".stx-plot .scatterlayer .trace").first.locator(".point").last.bounding_box()
        spot = point["x"] + point["width"] / 2, point["y"] + point["height"] / 2
        page.mouse.move(*spot)
        expect(panel.find(".stx-plot .hoverlayer")).to_contain_text(lightest.name)
        page.mouse.click(*spot)
        expect(panel.box("section")).to_have_value(lightest.name)
        expect(panel.find("[data-st=value]")).to_have_text(str(lightest.result.capacity))
        panel.press("Project")
        panel.find(".stx-row .stx-picker input").fill("shed")
        panel.find(".stx-entry-name input").fill("B-1")
        panel.press("Add to the project")
        expect(panel.find(".stx-said")).to_contain_text("Saved as check 1")
        assert st.open_design(lab.folder / "shed.toml")["B-1"].ratio == pytest.approx(lightest.ratio)
        assert (page.outside, page.errors) == ([], [])


@pytest.fixture(scope="module")
def voila(browser, tmp_path_factory):
    folder = tmp_path_factory.mktemp("voila")
    write_notebook(folder / "app.ipynb", BEAM)
    with serve(["voila", "app.ipynb", "--Voila.ip=127.0.0.1"], folder) as address, visit(browser, address) as page:
        yield page, folder


def test_it_runs_under_voila(voila):
    page, folder = voila
    panel = Panel(page)
    panel.type("L_b", "9")
    expect(panel.find("[data-st=value]")).to_have_text(str(e090.flexure(**START | {"L_b": "9 m"}).capacity))
    assert panel.plotted()[-1]["x"] == [9]
    panel.press("Save report")
    with page.expect_download(timeout=60_000):
        panel.find(".stx-report-save").click()
    assert not list(folder.glob("*.pdf"))
    panel.find(".stx-shut").click()
