"""The explorer in a real JupyterLab. The tests share one page, and each begins from the same inputs."""

import re

import pytest
from playwright.sync_api import expect

from steeltools import e090
from steeltools.study._ranges import input_range
from steeltools.units import kN, m
from tests.browser.driver import WINDOW, Panel, command, set_theme

START = {"section": "W14X90", "steel": "A992", "L_b": "6 m", "M_u": "501.3 kN m"}
BEAM = f"import steeltools as st\nst.explore(st.e090.flexure, **{START})"


def capacity(**changes):
    return e090.flexure(**START | changes).capacity


def expect_capacity(panel, **changes):
    expect(panel.find("[data-st=value]")).to_have_text(str(capacity(**changes)))


@pytest.fixture(scope="module")
def page(lab):
    with lab.run(BEAM, "st.explore()") as opened:
        yield opened


@pytest.fixture
def panel(page):
    beam = Panel(page)
    beam.find(".stx-lang button").first.click()
    beam.find(".stx-units button").first.click()
    expect(beam.find(".stx-input-L_b .stx-unit")).to_have_text("m")
    beam.type("section", "W14X90")
    beam.type("L_b", "6")
    expect_capacity(beam)
    yield beam
    assert (page.outside, page.errors) == ([], [])


def test_dragging_a_slider_changes_the_number_the_sheet_and_the_plot(panel):
    before = panel.plotted()[-1]
    panel.find(".st-row").first.evaluate("row => { row.kept = true }")
    panel.drag("L_b", 0.8, steps=40)
    steps = panel.find(".stx-input-L_b .noUi-handle").get_attribute("aria-valuenow")
    length = round(float(steps) * input_range(e090.flexure, "L_b", 6 * m).step / 1000, 6)
    assert length > 8
    expect_capacity(panel, L_b=length * m)
    expect(panel.box("L_b")).to_have_value(f"{length:g}")
    point = panel.plotted()[-1]
    assert point["x"] == [pytest.approx(length)]
    assert point["y"] == [pytest.approx(capacity(L_b=length * m) / (kN * m))] != before["y"]
    expect(panel.find(".stx-changed").filter(has_text=re.compile(rf"{length:g}\sm")).first).to_be_attached()
    expect(panel.find(".stx-changed").first).to_be_in_viewport()
    assert panel.find(".st-row").first.evaluate("row => row.kept")
    # The marker is shifted without a redraw, and must be where a redraw puts it.
    marker = panel.find(".stx-plot .scatterlayer .point")
    shifted = marker.get_attribute("transform")
    panel.find(".stx-plot").evaluate("plot => globalThis[Symbol.for('steeltools.plotly')].redraw(plot).then(() => 0)")
    assert marker.get_attribute("transform") == shifted
    for words in ("Plastic", "Inelastic", "Elastic", "Demand"):
        expect(panel.find(".stx-plot")).to_contain_text(words)


def test_a_patched_sheet_is_the_same_as_a_whole_one(panel):
    for length in ("1", "20", "7"):
        panel.type("L_b", length)
        expect_capacity(panel, L_b=f"{length} m")
    whole = e090.flexure(**START | {"L_b": "7 m"})._repr_html_()
    read = "html => new DOMParser().parseFromString(html, 'text/html').querySelector('.st-sheet').textContent"
    assert panel.find(".st-sheet").text_content() == panel.page.evaluate(read, whole)


def test_the_section_picker_searches_and_takes_free_text(panel):
    panel.box("section").fill("w 12x6")
    panel.root.get_by_role("option", name="W12X65", exact=True).click()
    expect_capacity(panel, section="W12X65")
    panel.type("section", "I 466x360x20x12")
    expect_capacity(panel, section="I 466x360x20x12")
    expect(panel.find(".stx-sketch")).to_contain_text("466")


def test_bad_input_keeps_the_last_result_and_marks_it(panel):
    panel.type("L_b", "<img src=x> 3")
    expect(panel.find(".stx-message")).to_contain_text("“<img src=x> 3” is not a number")
    expect(panel.find(".stx-stale")).to_be_attached()
    expect_capacity(panel)
    panel.type("L_b", "3,5")
    expect(panel.find(".stx-message")).to_be_hidden()
    expect_capacity(panel, L_b="3.5 m")


def test_switching_language_and_units_rounds_no_input(panel):
    panel.find(".stx-lang button").last.click()
    panel.press("MKS")
    expect(panel.find(".st-badge")).to_have_text("CUMPLE")
    expect(panel.find(".stx-plot")).to_contain_text("tonf·m")
    expect(panel.box("M_u")).to_have_value("51.1184")
    panel.press("US")
    expect(panel.box("L_b")).to_have_value("19.685")
    panel.press("Código Python")
    expect(panel.find(".stx-drawer")).to_contain_text('L_b="6 m", M_u="501.3 kN·m"')
    panel.find(".stx-shut").click()
    expect(panel.page.locator(".stx").last.locator(".stx-save")).to_have_text("Save report")


def test_the_report_is_saved_and_downloaded_and_the_call_is_shown(panel, lab):
    panel.press("Save report")
    panel.find(".stx-report-format select").select_option("HTML")
    panel.find(".stx-report-project input").fill("Nave 2")
    panel.find(".stx-report-save").click()
    expect(panel.find(".stx-drawer")).to_contain_text("e090-flexure-W14X90.html")
    with panel.page.expect_download() as download:
        panel.press("Download")
    assert download.value.path().read_bytes() == (lab.folder / "e090-flexure-W14X90.html").read_bytes()
    assert b"Nave 2" in download.value.path().read_bytes()
    panel.press("Python call")
    expect(panel.find(".stx-drawer")).to_contain_text('e090.flexure(section="W14X90"')
    panel.find(".stx-shut").click()


@pytest.mark.parametrize("dark", [True, False])
def test_inputs_verdict_and_plot_stay_in_view_as_the_sheet_scrolls(panel, dark):
    set_theme(panel.page, dark)
    panel.root.evaluate("panel => panel.scrollIntoView({block: 'center'})")
    assert panel.find(".stx-scroll").evaluate("sheet => { sheet.scrollTop = 1e6; return sheet.scrollTop }") > 0
    for part in (".stx-toolbar", ".stx-input-L_b", ".stx-input-M_u", ".st-banner", ".stx-plot", ".stx-scroll"):
        expect(panel.find(part)).to_be_in_viewport(ratio=0.99)
    assert panel.root.bounding_box()["height"] < WINDOW["height"] - 120
    ink = "rgb(228, 231, 235)" if dark else "rgb(31, 41, 51)"
    expect(panel.find(".xtick text").first).to_have_css("fill", ink)


def test_the_picker_of_checks_opens_a_beam_column_with_its_diagram(page):
    panel = Panel(page, 1)
    panel.find(".stx-menu input").fill("e.090 beam_column")
    panel.find(".stx-menu input").press("Enter")
    expect(panel.find(".stx-tabs [aria-selected=true]")).to_contain_text(re.compile("P.M|nteraction"))
    before = panel.plotted()
    panel.type("P_u", "123")
    expect(panel.find(".stx-verdict")).to_contain_text("123 kN")
    assert panel.plotted() != before


def test_it_works_when_anywidget_gives_up_on_a_busy_page(page):
    page.evaluate("""() => {
        const timeout = AbortSignal.timeout.bind(AbortSignal);
        window.restore = () => { AbortSignal.timeout = timeout };
        AbortSignal.timeout = (wait) => {
            if (wait !== 2000) return timeout(wait);
            const controller = new AbortController();
            queueMicrotask(() => controller.abort());
            return controller.signal;
        };
    }""")
    page.locator(".stx").first.evaluate("panel => panel.classList.add('old')")
    command(page, "notebook:run-all-cells")
    page.wait_for_selector(".stx.old", state="detached")
    late = Panel(page)
    page.evaluate("restore()")
    late.type("section", "W14X61")
    expect_capacity(late, section="W14X61")


def test_a_condition_is_amber_until_a_click_confirms_it(page):
    panel = Panel(page)
    panel.find(".stx-lang button").first.click()
    panel.find(".stx-units button").first.click()
    for name, text in (("L_b", "3 m"), ("M_u", "9 kN m"), ("section", "WT6X13")):
        panel.type(name, text)
    expect(panel.find(".st-doubt .st-badge")).to_have_text("OK with conditions")
    panel.press("Confirm")
    expect(panel.find(".st-pass .st-badge")).to_have_text("OK")
    panel.type("M_u", START["M_u"])
    expect(panel.find(".st-fail .st-badge")).to_be_visible()
