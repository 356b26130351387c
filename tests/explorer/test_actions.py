from dataclasses import replace
from datetime import datetime
from html import unescape
from zipfile import ZipFile

import pytest
from pypdf import PdfReader

from steeltools import e090
from steeltools._style import Style
from steeltools.calc import plain
from steeltools.explorer._call import python_call
from steeltools.units import MPa
from tests.reports.files import picture


@pytest.fixture
def screen(show, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return show(e090.compression, section="W14X90", lang="es")


@pytest.fixture
def drawer(screen):
    screen.panel._toolbar.buttons["save"].click()
    screen.say("taken")
    action = screen.panel._toolbar.actions[0]
    action.format.value = ".html"
    return action


def save(drawer):
    drawer.save.click()
    return drawer.text.value


def upload(drawer, name, content):
    drawer.upload.value = (
        {
            "name": name,
            "type": "",
            "size": len(content),
            "content": memoryview(content),
            "last_modified": datetime.now(),
        },
    )


def test_saving_never_overwrites_and_offers_a_download(screen, drawer, tmp_path):
    theirs = tmp_path / "e090-compression-W14X90.html"
    theirs.write_text("mine")
    assert "e090-compression-W14X90-2.html" in save(drawer)
    saved = (tmp_path / "e090-compression-W14X90-2.html").read_bytes()
    assert theirs.read_text() == "mine" and b"CUMPLE" in saved
    drawer.download.click()
    assert screen.downloads == [("e090-compression-W14X90-2.html", saved)]


def test_the_choices_reach_the_report(drawer, tmp_path):
    assert drawer.detail.value == "governing"
    drawer.format.value, drawer.paper.value, drawer.detail.value, drawer.comma.value = ".pdf", "Letter", "summary", True
    drawer.block["project"].value = "Nave #2"
    upload(drawer, "firm.png", picture())
    save(drawer)
    page, *others = PdfReader(tmp_path / "e090-compression-W14X90.pdf").pages
    text = "".join(it.extract_text() for it in (page, *others))
    assert round(page.mediabox.width) == 612 and len(page.images) == 1
    assert "Nave #2" in text and "4,5 m" in text and "Cálculo" not in text


def test_latex_is_saved_with_its_logo_and_a_bad_logo_is_refused(drawer, tmp_path):
    drawer.format.value = ".tex"
    upload(drawer, "firm.png", picture())
    upload(drawer, "other.png", b"words")
    assert "no es una imagen" in drawer.text.value and drawer.upload.description == "firm.png"
    save(drawer)
    with ZipFile(tmp_path / "e090-compression-W14X90.zip") as archive:
        source, logo = archive.namelist()
        assert logo.encode() in archive.read(source)
    drawer.no_logo.click()
    assert "W14X90.tex" in save(drawer)


def test_a_stale_result_is_neither_saved_nor_shown_as_code(screen, drawer, tmp_path):
    screen.type("KL_x", "-1")
    assert "No se guardó" in save(drawer)
    assert "Corrija" in screen.press("call")
    assert not list(tmp_path.iterdir())


def test_a_folder_that_cannot_be_written_still_gives_a_download(drawer, monkeypatch):
    def refuse(*args):
        raise PermissionError(13, "Permission denied")

    monkeypatch.setattr("steeltools.explorer._actions.write_new", refuse)
    assert "Permission denied" in save(drawer)
    assert not drawer.download.disabled


def test_the_app_writes_nothing_on_its_server(screen, drawer, tmp_path, monkeypatch):
    monkeypatch.setenv("SERVER_SOFTWARE", "voila/0.5")
    save(drawer)
    assert len(screen.downloads) == 1 and not list(tmp_path.iterdir())


@pytest.mark.parametrize("units", ["si", "mks", "us"])
def test_the_python_call_follows_the_inputs_and_repeats_them_exactly(screen, units):
    screen.panel.units = units
    screen.press("call")
    screen.type("KL_y", "3.3333333333")
    code = unescape(screen.panel._toolbar.drawer.children[0].value.removeprefix("<pre>").removesuffix("</pre>"))
    names = {}
    exec(code.replace("e090.compression(", "again = e090.compression("), names)
    assert plain(dict(names["again"].inputs)) == plain(dict(screen.panel.result.inputs))
    assert "KL_z" not in code
    assert screen.press("call") == ""


def test_an_object_that_its_name_does_not_rebuild_is_called_by_a_variable(screen):
    result = screen.panel.result
    changed = result.replace(steel=replace(result.inputs["steel"], F_y=300 * MPa))
    assert "steel=steel" in python_call(changed, Style())


def test_the_handcalcs_cell_follows_the_inputs(screen):
    assert screen.press("handcalcs").startswith("<pre>%%render")
    screen.type("KL_y", "3.25")
    shown = screen.panel._toolbar.drawer.children[0]
    assert "KL_y = (3.25 * m)  # Longitud efectiva" in shown.value
    screen.type("KL_y", "-1")
    assert "Corrija" in shown.value
