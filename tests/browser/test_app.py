import pytest
from playwright.sync_api import expect

from tests.browser.driver import WINDOW, Panel, serve, visit


@pytest.fixture(scope="module")
def app(tmp_path_factory):
    with serve(["steeltools", "app", "--lang=es", "--units=mks"], tmp_path_factory.mktemp("app")) as address:
        yield address


@pytest.fixture(scope="module")
def page(browser, app):
    with visit(browser, app) as opened:
        yield opened


def found(panel, text):
    panel.find(".stx-menu input").fill(text)
    return panel.find(".stx-menu [role=option]").all_inner_texts()


def test_it_fills_the_window_with_no_code_and_no_other_server(page):
    panel = Panel(page)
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
    assert found(panel, "zzzz") == []
    found(panel, "")
    for name in ("AISI 1996", "Corte"):
        panel.find(".stx-filters").get_by_text(name, exact=True).click()
    lines = panel.find(".stx-menu [role=option]").all_inner_texts()
    assert lines and all("AISI 1996" in line and "· Corte ·" in line for line in lines)
    panel.find(".stx-menu input").press("Escape")


def test_two_people_do_not_see_each_other(browser, app, page):
    first = Panel(page)
    first.type("L_b", "9")
    expect(first.box("L_b")).to_have_value("9")
    with visit(browser, app) as other:
        second = Panel(other)
        expect(second.box("L_b")).to_have_value("7.5")
        second.press("EN")
        second.press("US")
        expect(second.box("L_b")).to_have_value("24.6063")
        second.type("L_b", "12")
        expect(second.find(".stx-verdict")).to_contain_text("kip·ft")
        expect(second.find(".stx-verdict")).to_contain_text("Demand/capacity")
        first.type("M_u", "50")
        expect(first.find(".stx-verdict")).to_contain_text("50 tonf·m")
        expect(first.find(".stx-verdict")).to_contain_text("Demanda/capacidad")
        expect(first.box("L_b")).to_have_value("9")
        expect(second.box("L_b")).to_have_value("12")
        assert other.outside == []
