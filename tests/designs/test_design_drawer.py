import datetime
from pathlib import Path

import pytest

import steeltools as st
from steeltools import e090
from tests.designs.test_design import SMALL, TEXT, same

FILE = Path("design.toml")


class Drawer:
    def __init__(self, screen):
        screen.panel._toolbar.buttons["design"].click()
        screen.say("taken")
        self.screen, self.panel, self.it = screen, screen.panel, screen.panel._toolbar._open

    def press(self, name):
        assert not self.it.buttons[name].disabled
        self.it.buttons[name].click()
        self.screen.say("taken")
        return self.it.text.value

    def upload(self, name, text):
        when, content = datetime.datetime.now(datetime.UTC), memoryview(text.encode())
        self.it.upload.value = ({"name": name, "type": "", "size": 0, "last_modified": when, "content": content},)
        self.screen.say("taken")
        return self.it.text.value


@pytest.fixture
def drawer(show, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return Drawer(show(e090.flexure, units="mks"))


def test_inputs_are_saved_as_typed_and_replaced_in_place(drawer):
    drawer.screen.type("L_b", "15 ft")
    drawer.screen.drag("M_u", 40)
    drawer.it.title.value, drawer.it.notes.value, drawer.it.block["project"].value = "V-1", "One.\n\nTwo.", "Shed"
    assert "Saved as check 1" in drawer.press("add")
    design = st.open_design(FILE)
    assert design.options == {"lang": "en", "units": "mks", "project": "Shed"}
    assert design.entries[0].inputs.items() >= {"L_b": "15 ft", "M_u": "40 tonf·m"}.items()
    assert design.entries[0].notes == "One.\n\nTwo." and same(design["V-1"], drawer.panel.result)
    design.add(e090.shear, **e090.shear.example)
    FILE.write_text(f"# Mine\n{design}", encoding="utf-8")
    drawer.screen.type("L_b", "3")
    drawer.press("replace")
    after = st.open_design(FILE)
    assert after.entries[0].inputs["L_b"] == "3 m" and after.entries[1] == design.entries[1] and "# Mine" in str(after)


def test_every_check_of_a_file_opens_and_goes_back_unchanged(drawer):
    FILE.write_text(TEXT, encoding="utf-8")
    drawer.press("open")
    for position, result in enumerate(st.open_design(FILE)):
        drawer.it.entries.index = position
        drawer.press("show")
        assert same(drawer.panel.result, result)
        assert "Saved as" in drawer.press("replace")
    assert FILE.read_text(encoding="utf-8") == TEXT


def test_unsaved_work_is_not_discarded_at_the_first_press(drawer):
    FILE.write_text(SMALL)
    drawer.press("open")
    drawer.screen.type("section", "W8X10")
    assert "not saved" in drawer.press("show") and drawer.panel.inputs["section"].name == "W8X10"
    drawer.press("show")
    assert drawer.panel.inputs["section"].name == "W14X90" and drawer.panel.result.ratio is None


def test_nothing_in_the_file_is_lost(drawer):
    FILE.write_text("[tool]\n")
    assert "Nothing was saved" in drawer.press("add") and FILE.read_text() == "[tool]\n"
    FILE.write_text(f"{SMALL}[report]\nproject = 'Theirs'\n")
    drawer.press("add")
    assert st.open_design(FILE).options == {"project": "Theirs"} and len(st.open_design(FILE)) == 2
    theirs = FILE.read_text(encoding="utf-8").replace("A992", "A36")
    FILE.write_text(theirs, encoding="utf-8")
    assert "changed in the file" in drawer.press("replace")
    drawer.screen.type("L_b", "-1")
    assert "Nothing was saved" in drawer.press("add") and FILE.read_text(encoding="utf-8") == theirs


def test_an_upload_never_replaces_a_file(drawer):
    FILE.write_text(SMALL)
    assert "design-2.toml: 7" in drawer.upload("../design.toml", TEXT) and FILE.read_text() == SMALL
    assert "line 1: &lt;b&gt;" in drawer.upload("bad.toml", "<b>") and not Path("bad.toml").exists()


def test_under_voila_the_servers_files_are_left_alone(show, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("SERVER_SOFTWARE", "voila/0.5")
    FILE.write_text(TEXT, encoding="utf-8")
    drawer = Drawer(show(e090.compression))
    assert "open" not in drawer.it.buttons and drawer.it.file.options == []
    drawer.upload("design.toml", SMALL)
    drawer.press("add")
    ((name, content),) = drawer.screen.downloads
    assert name == "design.toml" and content.startswith(SMALL.encode()) and len(st.open_design(content)) == 2
    assert [path.read_text(encoding="utf-8") for path in tmp_path.iterdir()] == [TEXT]
