"""Sheets and reports as a browser lays them out."""

import pytest

import steeltools as st
from steeltools._style import Style
from steeltools.reports import report_html
from steeltools.views import result_html, row_parts
from tests.views.samples import HOSTILE, everything

RESULT = everything(**everything.example)
A4_TEXT = 661  # Pixels between the margins.
SPILLING = """() => [...document.querySelectorAll(".st-row, .st-math, .st-scroll, .st-properties > *, .st-givens")]
    .filter(node => node.scrollWidth > node.clientWidth + 2)
    .map(node => node.closest("section")?.querySelector("h2").textContent + ": " + node.textContent)"""


@pytest.fixture
def page(browser):
    with browser.new_context() as context:
        yield context.new_page()


def show(page, markup):
    page.set_content(markup)
    page.evaluate("document.fonts.ready.then(() => null)")


def test_brackets_and_roots_stretch_with_the_embedded_font(page):
    show(page, "<!DOCTYPE html>" + result_html(RESULT))
    assert page.evaluate("[...document.fonts].map(font => font.status)") == ["loaded"]
    heights = page.evaluate(
        """[...document.querySelectorAll("mo[fence=true] + mfrac")].map(
            node => [node.previousSibling, node].map(part => part.getBoundingClientRect().height))"""
    )
    assert heights and all(bracket > 0.8 * fraction for bracket, fraction in heights)
    root = page.locator("msqrt:has(mfrac)").first
    assert root.bounding_box()["height"] > root.locator("mfrac").bounding_box()["height"]


def test_patching_numbers_gives_the_new_sheet(page):
    moved = RESULT.replace(b="160 mm")
    show(page, "<!DOCTYPE html>" + result_html(moved))
    expected = page.inner_html(".st-sheet")
    show(page, "<!DOCTYPE html>" + result_html(RESULT))
    page.evaluate(
        """rows => document.querySelectorAll(".st-row").forEach((row, i) =>
            row.querySelectorAll(".st-n").forEach((node, j) => node.innerHTML = rows[i][j]))""",
        [list(row_parts(row).numbers) for row in moved.sheet().rows],
    )
    assert page.inner_html(".st-sheet") == expected


def test_figures_follow_a_dark_theme(page):
    show(page, '<!DOCTYPE html><body data-jp-theme-light="false">' + result_html(RESULT))
    assert page.evaluate("getComputedStyle(document.querySelector('svg text')).fill") == "rgb(100, 176, 246)"


def test_a_narrow_page_does_not_scroll_sideways(page):
    page.set_viewport_size({"width": 400, "height": 800})
    show(page, "<!DOCTYPE html>" + result_html(RESULT))
    assert page.evaluate("document.documentElement.scrollWidth") <= 400


def test_nothing_leaves_a_printed_page(page):
    page.set_viewport_size({"width": A4_TEXT, "height": 1000})
    page.emulate_media(media="print")
    results = [RESULT, *(check(**check.example) for check in st.checks())]
    for first in range(0, len(results), 25):
        show(page, report_html(results[first : first + 25], Style("es", "mks", True), plots=False))
        assert page.evaluate(SPILLING) == []
        assert page.evaluate("document.documentElement.scrollWidth") <= A4_TEXT


def test_a_notebook_cell_keeps_its_mathematics_and_its_text(lab):
    with lab.run("from tests.views.samples import everything\neverything(**everything.example)") as page:
        cell = page.locator(".st-cell")
        cell.locator("msqrt").first.wait_for()
        assert cell.locator(".st-alert").first.inner_text().endswith(HOSTILE)
        assert cell.locator("mjx-container").count() == 0
        assert page.outside == []
