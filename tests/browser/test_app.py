import re
from contextlib import ExitStack

import pytest
from playwright.sync_api import expect

from steeltools._style import Style
from steeltools._text import say
from steeltools.explorer._menu import ordered
from steeltools.standards._search import search
from tests.browser.driver import WINDOW, Panel, serve, visit
from tests.designs.test_design import FIXTURE


@pytest.fixture(scope="module")
def server():
    """Closing it stops the app, as the last test does."""
    with ExitStack() as running:
        yield running


@pytest.fixture(scope="module")
def app(server, tmp_path_factory):
    return server.enter_context(
        serve(["steeltools", "app", "--lang=es", "--units=mks"], tmp_path_factory.mktemp("app"))
    )


@pytest.fixture(scope="module")
def page(browser, app):
    with visit(browser, app) as opened:
        yield opened


def follow(page, link):
    page.evaluate("link => { location.hash = link }", link)


def found(panel, text):
    panel.find(".stx-menu input").fill(text)
    return panel.find(".stx-menu [role=option]").all_inner_texts()


def test_it_opens_on_pictured_tasks_with_no_code_and_no_other_server(page):
    tasks = page.locator(".stx-tasks button:has(svg)")
    expect(tasks).to_have_count(12)
    expect(tasks.last).to_be_in_viewport(ratio=1)
    expect(page.locator(".stx-verdict")).to_be_hidden()
    page.locator(".stx-menu input").click()
    expect(page.locator(".stx-menu [role=option]")).to_have_count(12)
    page.keyboard.press("Escape")
    tasks.filter(has_text="Viga").first.click()
    panel = Panel(page)
    expect(panel.box("w_D")).to_have_value("0.82")
    assert panel.root.bounding_box() == {"x": 0, "y": 0, **WINDOW}
    assert page.title() == "steeltools" and "import steeltools" not in page.content()
    assert page.outside == [] and page.errors == []


def test_search(page):
    panel = Panel(page)
    for text in ("compresion E.090", "COMPRESIÓN e090", "compression member e090"):
        assert any(line.startswith("Miembro en compresión") for line in found(panel, text)[:3])
    for text, shown in (("nsr98", "NSR-98"), ("e090 5.2", "5.2")):
        lines = found(panel, text)
        assert lines and all(shown in line for line in lines) and not any("15.2" in line for line in lines)
    for text in ("columna", "bulones", "plancha de base", "correa"):
        wanted = [say(check.title, Style("es"), check.scope) for check in search(ordered(), text)[:30]]
        assert [line.partition("\n")[0] for line in found(panel, text)[:30]] == wanted
    assert found(panel, "zzzz") == []
    found(panel, "")
    for name in ("AISI 1996", "Corte"):
        panel.find(".stx-filters").get_by_text(name, exact=True).click()
    lines = panel.find(".stx-menu [role=option]").all_inner_texts()
    assert lines and all("AISI 1996" in line and "· Corte ·" in line for line in lines)
    panel.find(".stx-menu input").press("Escape")


def test_a_bolt_is_chosen_by_name_and_a_step_is_undone(page):
    follow(page, "e090.bolted_joint")
    panel = Panel(page)
    expect(panel.box("d")).to_have_value("M20")
    expect(panel.box("t")).to_have_value("12 mm")
    panel.box("d").click()
    panel.root.get_by_role("option", name='3/4"', exact=True).click()
    expect(panel.find(".st-givens")).to_contain_text('3/4" (1.905 cm)')
    panel.type("d", "1 1/8")
    expect(panel.find(".st-cause")).to_contain_text(re.compile("Falla: .*(spaciamiento|borde)"))
    panel.press("Deshacer")
    expect(panel.box("d")).to_have_value('3/4"')
    panel.press("Restablecer")
    expect(panel.box("d")).to_have_value("M20")
    panel.press("Más datos")
    expect(panel.find(".stx-input-surface")).to_have_class(re.compile("stx-idle"))
    panel.find(".stx-input-slip_critical input").check()
    expect(panel.find(".stx-input-surface")).not_to_have_class(re.compile("stx-idle"))
    expect(panel.find(".stx-pending")).to_have_count(0)


def test_a_bad_link_is_refused_whole(page):
    follow(page, "e090.flexure?section=<img src=x>&steel=A992&L_b=3+m")
    expect(page.locator(".stx-tasks-page .stx-message")).to_contain_text("No se puede abrir este enlace")
    expect(page.locator(".stx-verdict")).to_be_hidden()
    expect(page.locator(".stx img")).to_have_count(0)


def test_on_a_phone_the_verdict_stays_in_view_and_nothing_is_cut_off(page):
    follow(page, "e090.flexure")
    page.set_viewport_size({"width": 390, "height": 760})
    panel = Panel(page)
    expect(panel.find(".stx-input-one_third")).to_be_hidden()
    for part in (".stx-input-M_u", ".st-bar >> nth=0", ".stx-canvas", ".st-notice"):
        panel.find(part).scroll_into_view_if_needed()
        expect(panel.find(part)).to_be_in_viewport(ratio=0.9)
        expect(panel.find(".st-banner")).to_be_in_viewport(ratio=1)
    spilling = "nodes => nodes.filter(it => it.scrollWidth > it.clientWidth + 2).map(it => it.textContent)"
    assert panel.find(".st-banner, .stx-body, .stx-toolbar, .st-math").evaluate_all(spilling) == []
    page.set_viewport_size(WINDOW)


def test_a_link_gives_another_person_the_inputs_and_nothing_more(browser, page):
    first = Panel(page)
    first.type("L_b", "9")
    expect(page).to_have_url(re.compile(r"#e090.flexure/es/mks\?.*L_b=9\+m"))
    with visit(browser, page.url) as other:
        second = Panel(other)
        expect(second.box("L_b")).to_have_value("9")
        second.press("EN")
        second.press("US")
        expect(second.box("L_b")).to_have_value("29.5276")
        second.type("L_b", "12")
        expect(second.find(".stx-verdict")).to_contain_text("kip·ft")
        expect(second.find(".stx-verdict")).to_contain_text("Demand/capacity")
        first.type("M_u", "50")
        expect(first.find(".stx-verdict")).to_contain_text("50 tonf·m")
        expect(first.find(".stx-verdict")).to_contain_text("Demanda/capacidad")
        expect(first.box("L_b")).to_have_value("9")
        expect(second.box("L_b")).to_have_value("12")
        assert other.outside == []


def test_the_project_outlasts_a_visit_and_takes_a_force_table(page):
    follow(page, "e090.flexure/es/mks?section=W14X90&steel=A992&L_b=8+m&M_u=50+tonf-m")
    panel, downloads = Panel(page), []
    expect(panel.box("L_b")).to_have_value("8")
    page.on("download", lambda download: downloads.append(download.suggested_filename))
    panel.press("Proyecto")
    with page.expect_file_chooser() as chooser:
        panel.press("Subir")
    chooser.value.set_files(FIXTURE)
    rows = panel.find(".stx-checks tr")
    expect(rows).to_have_count(7)
    panel.press("Añadir al proyecto")
    expect(rows).to_have_count(8)
    rows.last.locator("input").fill("V-9")
    rows.last.locator("input").press("Enter")
    expect(panel.find(".stx-entry-name input")).to_have_value("V-9")
    rows.last.get_by_title("Mover arriba").click()
    expect(rows.nth(6).locator("input")).to_have_value("V-9")
    page.wait_for_function("/V-9[^]*6061/.test(localStorage['steeltools.design'])")
    page.evaluate("history.replaceState(null, '', location.pathname)")
    page.reload()
    expect(page.locator(".stx-tasks button")).to_have_count(12)
    panel.press("Tabla de fuerzas")
    with page.expect_file_chooser() as chooser:
        panel.find(".stb .widget-upload").first.click()
    chooser.value.set_files({"name": "f.csv", "mimeType": "text/csv", "buffer": b"Frame,P (kN),M3 (kN-m)\nA,-9,5"})
    expect(panel.find(".stb")).to_contain_text("ETABS/SAP2000")
    panel.press("Proyecto")
    rows.nth(6).get_by_text("Abrir").click()
    expect(panel.box("L_b")).to_have_value("8")
    panel.find(".stx-choice select").first.select_option("HTML")
    with page.expect_download(timeout=60_000):
        panel.press("Memoria de todas")
    assert panel.find(".stx-toolbar").bounding_box()["height"] < 60
    assert downloads == ["diseño.html"] and page.outside == [] and page.errors == []
    panel.find(".stx-shut").click()


def test_without_the_server_the_verdict_is_marked(page, server):
    panel = Panel(page)
    expect(panel.find(".stx-notice")).to_be_hidden()
    server.close()
    expect(panel.find(".stx-notice")).to_contain_text("se perdió la conexión")
    expect(panel.find(".st-badge")).to_have_css("filter", "grayscale(1)")
