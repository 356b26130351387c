from dataclasses import replace
from html import unescape

import pytest

from steeltools import e090
from steeltools._style import Style
from steeltools.calc import plain
from steeltools.explorer._call import python_call
from steeltools.units import MPa


@pytest.fixture
def screen(show, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return show(e090.compression, section="W14X90", lang="es")


def test_saving_never_overwrites_and_offers_a_download(screen, tmp_path):
    theirs = tmp_path / "e090-compression-W14X90.html"
    theirs.write_text("mine")
    assert "e090-compression-W14X90-2.html" in screen.press("save")
    saved = (tmp_path / "e090-compression-W14X90-2.html").read_bytes()
    assert theirs.read_text() == "mine" and b"CUMPLE" in saved
    screen.panel._toolbar.actions[0].download.click()
    assert screen.downloads == [("e090-compression-W14X90-2.html", saved)]


def test_a_stale_result_is_neither_saved_nor_shown_as_code(screen, tmp_path):
    screen.type("KL_x", "-1")
    assert "No se guardó" in screen.press("save")
    assert "Corrija" in screen.press("call")
    assert not list(tmp_path.iterdir())


def test_a_folder_that_cannot_be_written_still_gives_a_download(screen, monkeypatch):
    def refuse(*args):
        raise PermissionError(13, "Permission denied")

    monkeypatch.setattr("steeltools.explorer._actions._write_new", refuse)
    assert "Permission denied" in screen.press("save")
    assert not screen.panel._toolbar.actions[0].download.disabled


def test_the_app_writes_nothing_on_its_server(screen, tmp_path, monkeypatch):
    monkeypatch.setenv("SERVER_SOFTWARE", "voila/0.5")
    screen.press("save")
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
