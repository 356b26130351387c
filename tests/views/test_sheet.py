import re
from base64 import b64decode
from html.parser import HTMLParser
from io import BytesIO
from xml.etree import ElementTree

import pytest

from steeltools import checks, e090
from steeltools._style import Style
from steeltools.calc._sheets.rows import Number
from steeltools.units._kinds import DEGREE, NO_UNIT, display_unit
from steeltools.views import font_css, inputs_html, prose, result_html, row_html, row_parts, sheet_html, verdict_html
from steeltools.views._mathml import number_mathml, template_mathml
from tests.views.samples import HOSTILE, everything

RESULT = everything(**everything.example)
COLUMN = e090.flexural_buckling(KL="4.5 m", r="94 mm", A_g="171 cm2", F_y="345 MPa", P_u="3000 kN")


def tree(markup):
    return ElementTree.fromstring(f"<all>{markup}</all>")


def words(node):
    return "".join(node.itertext()).replace("\xa0", " ")


def of_class(node, name):
    return [item for item in node.iter() if name in item.get("class", "").split()]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("F_y", "F<sub>y</sub>"),
        ("h/t_w is high", "h/t<sub>w</sub> is high"),
        ("(KL_x)", "(KL<sub>x</sub>)"),
        ("phi_P_n and lambda_c.", "φP<sub>n</sub> and λ<sub>c</sub>."),
        ("0.6F_y, φM_n", "0.6F<sub>y</sub>, φM<sub>n</sub>"),
        ("roof_beam", "roof_beam"),
        ("viga_techo_A_1", "viga_techo_A_1"),
        ("a < b & c\x00", "a &lt; b &amp; c\ufffd"),
    ],
)
def test_symbols_in_prose_get_subscripts(text, expected):
    assert prose(text) == expected


@pytest.mark.parametrize(
    ("number", "expected"),
    [
        (Number("345", 0, display_unit("MPa")), "345 MPa"),
        (Number("-2,5", 0, display_unit("mm"), True), "(−2,5 mm)"),
        (Number("30", 0, DEGREE), "30°"),
        (Number("64", -6, NO_UNIT), "64×10−6"),
    ],
)
def test_numbers(number, expected):
    assert words(tree(number_mathml(number))) == expected


def test_a_number_under_a_power_is_one_element():
    power = tree("<mn>3</mn>".join(template_mathml("= ◻^{2}"))).find(".//msup")
    assert [words(child) for child in power] == ["3", "2"]


def test_a_decimal_comma_stays_inside_its_number():
    assert "<mn>0,877</mn>" in template_mathml("= 0{,}877")[0]


@pytest.mark.parametrize("how", [Style(), Style("es", "mks", True), Style("en", "us")])
def test_every_row_and_number_is_marked(how):
    sheet = RESULT.sheet(how)
    rows = of_class(tree(sheet_html(sheet)), "st-row")
    assert [row.get("data-key") for row in rows] == [row.key for row in sheet.rows]
    for shown, row in zip(rows, sheet.rows, strict=True):
        digits = [number.digits for piece in row.math for number in piece.numbers] + list(sum(row.cells, ()))
        for marked, expected in zip(of_class(shown, "st-n"), digits, strict=True):
            assert words(marked).replace("−", "-").lstrip("(").startswith(expected)
        assert "\\" not in words(shown)


def test_a_line_reads_as_a_hand_calculation():
    row = next(row for row in COLUMN.sheet().rows if row.ref == "5.2-4")
    shown = tree(row_html(row))
    assert words(of_class(shown, "st-symbol")[0]) == "λc"
    assert [words(root) for root in shown.iter("msqrt")] == ["FyE", "345 MPa200000 MPa"]
    # 4500 / (94 π) · √(345 / 200000)
    assert words(of_class(shown, "st-result")[0]) == "=0.6329"


def test_a_moved_input_changes_numbers_and_not_structure():
    before, after = ([row_parts(row) for row in it.sheet().rows] for it in (COLUMN, COLUMN.replace(KL="5 m")))
    assert [row.signature for row in before] == [row.signature for row in after]
    assert [row.numbers for row in before] != [row.numbers for row in after]


def test_a_changed_verdict_changes_the_structure():
    before, after = (row_parts(it.sheet().rows[-1]) for it in (COLUMN, COLUMN.replace(P_u="9000 kN")))
    assert before.key == after.key
    assert "st-pass" in before.signature and "st-fail" in after.signature


@pytest.mark.parametrize(
    ("demand", "css", "word", "bar"),
    [
        ("3000 kN", "st-pass", "OK", "56.6%"),
        ("9000 kN", "st-fail", "NOT OK", "100.0%"),
        (None, "st-open", "not checked", ""),
    ],
)
def test_verdict(demand, css, word, bar):
    markup = verdict_html(COLUMN.replace(P_u=demand).sheet())
    banner = of_class(tree(markup), "st-banner")[0]
    assert css in banner.get("class")
    assert words(banner[0]) == word
    assert "φPn = 4241 kN" in words(banner)
    assert "".join(re.findall(r"width:([\d.]+%)", markup)) == bar


def test_the_governing_state_is_marked_and_warnings_are_listed():
    shown = tree(verdict_html(RESULT.sheet()))
    assert len(of_class(shown, "st-bar")) == 4
    assert ["Yielding" in words(bar) for bar in of_class(shown, "st-governing")] == [True]
    assert words(of_class(shown, "st-alert")[-1]) == "Not checked: Fatigue."


def test_inputs_follow_the_style():
    shown = words(tree(inputs_html(COLUMN.sheet(Style("es", "mks", True)))))
    assert "Datos" in shown and "r = 9,4 cm" in shown and "Fy = 3518 kgf/cm²" in shown


def test_text_stays_text():
    tags, texts = [], []
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, attributes: tags.append(tag)
    parser.handle_data = texts.append
    parser.feed(result_html(RESULT))
    assert "script" not in tags
    # The note, the warning twice, a table cell, a drawing's label and a legend; then the plain form's four.
    assert "".join(texts).count(HOSTILE) == 6 + 4


def test_a_notebook_cell_is_whole_and_small():
    page = COLUMN._repr_html_()
    sheet = COLUMN.sheet()
    assert sheet.edition.rstrip(".") in page and sheet.disclaimer in page and "@font-face" in page
    assert len(page.encode()) < 80_000


def test_the_font_has_the_glyphs_and_stretches():
    font = pytest.importorskip("fontTools.ttLib").TTFont(
        BytesIO(b64decode(re.search(r"base64,([^)]+)", font_css())[1]))
    )
    glyphs = font.getBestCmap()
    stretchy = font["MATH"].table.MathVariants.VertGlyphCoverage.glyphs
    assert all(glyphs[ord(sign)] in stretchy for sign in "√()[]|⌈⌉⌊⌋")
    sheets = [RESULT.sheet(), *(check(**check.example).sheet(Style("es", "mks", True)) for check in checks())]
    nodes = (node for sheet in sheets for node in tree(sheet_html(sheet)).iter())
    signs = {sign for node in nodes if node.tag in ("mo", "mn", "mtext") for sign in node.text or ""}
    assert {sign for sign in signs if ord(sign) not in glyphs} == set()


def test_the_banner_names_the_class_where_there_is_no_limit_state():
    classified = e090.classification(**e090.classification.example)
    assert '<b data-st="class">No compacto</b>' in verdict_html(classified.sheet(Style(lang="es")))
    assert 'data-st="class"' not in verdict_html(COLUMN.sheet(Style()))
