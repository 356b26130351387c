import datetime
import os
import shutil
from dataclasses import replace
from pathlib import Path

import pytest
from PIL import Image

import steeltools as st
from steeltools import aisi96, cirsoc701, e090, lrfd_notes
from steeltools.calc import limit_state, plain
from steeltools.units import Force, MPa, ft, kN

FIXTURE = Path(__file__).parent / "files" / "version-1.toml"
TEXT = FIXTURE.read_text(encoding="utf-8")
BEAM = {"section": "W14X90", "steel": "A992", "L_b": "6 m", "M_u": "500 kN m"}
SMALL = """version = 1
[[check]]
id = "e090.flexure"
name = "B-1"
[check.inputs]
section = "W14X90"
steel = "A992"
L_b = "6 m"
"""


def same(one, other):
    return one.check is other.check and plain(dict(one.inputs)) == plain(dict(other.inputs))


@pytest.fixture
def path(tmp_path):
    return Path(shutil.copy(FIXTURE, tmp_path / "nave.toml"))


def test_version_1_reads_as_it_always_has():
    design = st.open_design(FIXTURE)
    expected = [
        e090.flexure("W14X90", "A992", "4572 mm", C_b=1.14, M_u="60.5 tonf m"),
        e090.beam("I 450x200x14x8", "345/450 MPa", L="9 m", w_D="8 kN/m", w_L="1000 kgf/m", braces="3; 6 m"),
        lrfd_notes.bolt_group(4, 2, "3 in", "8 in", gauge="3 in", angle=30, d="0.75 in", P_u="38 kip"),
        lrfd_notes.bolt_pattern(bolts="0, 0 in; 0, 3 in; 3, 3 in", e="4 in"),
        lrfd_notes.effective_length(1, 1.8, "yes"),
        aisi96.flexure("C 200x75x20x1.5 R3", "A653-50", "2.5 m", method="ASD", M_u="4 kN m"),
        cirsoc701.compression("I 150x100x5x4", "6061-T6", "2.4 m", "1.2 m", P_u="180 kN"),
    ]
    assert all(same(*pair) for pair in zip(design, expected, strict=True))
    assert same(design["Correa"], design[-2])
    assert design.options["date"] == datetime.date(2026, 3, 14)
    assert design.entries[0].notes == r"Apoyada en los ejes A y B; ver \planos."
    assert str(design) == TEXT


@pytest.mark.parametrize("check", st.checks(), ids=lambda check: check.id)
def test_every_example_comes_back_from_a_file(check):
    assert not {"name", "notes"} & check.inputs.keys()
    design = st.Design()
    result = design.add(check, **check.example)
    design.add(result)
    opened = st.open_design(bytes(design))
    typed = {name: text for name, text in check.example.items() if isinstance(text, str)}
    assert opened.entries[0].inputs.items() >= typed.items()
    assert plain(check.bind(**opened._bound(0)[1])) == plain(dict(result.inputs))
    assert same(opened[1], result) and opened[1]._outcome[:4] == result._outcome[:4]


@pytest.mark.parametrize(
    "content",
    [
        TEXT.encode("utf-8-sig"),
        TEXT.encode("utf-16"),
        TEXT.encode("utf-16-be"),
        TEXT.encode("cp1252"),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.replace("\n", "\r").encode(),
        TEXT.replace(" = ", "\xa0=\xa0").encode(),
        TEXT.replace('= """', "= “““").replace('"""', "”””").replace('= "', "= “").replace('"\n', "”\n").encode(),
    ],
    ids="bom utf16 utf16be cp1252 crlf cr nbsp curly".split(),
)
def test_a_file_as_people_save_it(content):
    found, clean = st.open_design(content), st.open_design(FIXTURE)
    assert (found.options, found.entries) == (clean.options, clean.entries)


def test_curly_quotes_inside_a_value_stay():
    design = st.open_design(SMALL.replace('"B-1"', "“The “long” one”").replace('"6 m"', "“240””").encode())
    assert design.entries[0].name == "The “long” one" and design[0]["L_b"] == 20 * ft


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("version = 1", "version = 2\nshapes = 3", "line 1: .*version 2.*Update"),
        ("version = 1", "", "begins with version = 1"),
        ("version = 1", "version = true", "begins with version = 1"),
        ("version = 1", "version = 1\n[report]\nproyect = 'x'", "line 3: proyect: .*Did you mean project"),
        ("version = 1", "version = 1\nzzz = 1", "line 2: zzz: .*It takes: version, report, check"),
        ("version = 1", "version = 1\n[report]\nunits = 'cgs'", "line 3: units: “cgs” is not an option"),
        ("version = 1", "version = 1\n[report]\nbrief = 'no'", "line 3: brief: .*true or false"),
        ("[[check]]", "[check]", r"line 2: check: .*double brackets"),
        ("[check.inputs]\n", "", r"line 5: section: .*under \[check.inputs\]"),
        ('id = "e090.flexure"\n', "", "line 2: .*lacks its id"),
        ("e090.flexure", "os.system", r"line 3, check 1 \(B-1\): There is no check"),
        ("L_b =", "Lb =", "line 8, check 1 .*Did you mean L_b"),
        ('"6 m"', "6", "line 8, .*L_b: 6 needs a unit"),
        ('"6 m"', "6 m", "line 8: L_b = 6 m cannot be read"),
        ('"6 m"', '"6""', "line 8: .*inches as in"),
        ('"6 m"', '"__import__(1)"', "line 8, .*not a number"),
        ('"6 m"', "{ a = 1 }", "line 8, .*must be text"),
        ('"6 m"', "[" * 2000, "line 8: "),
        ('"6 m"', '"6 m"\nM_u = ""', "line 9, .*M_u: The value is empty"),
        ('"6 m"', '"6 m"\nL_b = "7 m"', "line 9: .*repeats"),
        ('L_b = "6 m"\n', "", "line 2, .*L_b: This input is required"),
        ('"B-1"', '"C:\\path"', "line 4: .*backslash"),
        ('"B-1"', '"""a\n\\input\n"""', "line 5: .*backslash"),
        ('"B-1"', '"""never closed', "line 4: "),
        ("W14X90", "L4X4X1/2", "line 2, .*Outside the scope"),
        ("B-1", "\0", "not a text file"),
        ("B-1", "x" * 2_000_000, "larger than 2 MB"),
    ],
    ids=lambda text: text[:20].replace("\0", ""),
)
def test_a_fault_is_named_with_its_line(old, new, words):
    with pytest.raises(st.InputError, match=words):
        list(st.open_design(SMALL.replace(old, new).encode()))


def test_edits_keep_the_rest_of_the_file(path):
    path.write_bytes(TEXT.replace("\n", "\r\n").encode("cp1252"))
    design = st.open_design(path)
    design.replace("Viga V-1", design[0].replace(section="W16X77", M_u=None, method="ASD"), notes="")
    design.replace(2, rows=5)
    design.replace(4, G_A=2, name="K")
    design.set(project="Otra", checker=None, logo=Path("logo.png"))
    design.add(e090.flexure, name="Nueva", **BEAM | {"L_b": 20 * ft})
    design.save()
    saved = path.read_bytes().decode()
    assert saved.count("\n") == saved.count("\r\n")
    gone = [line.partition(" =")[0] for line in TEXT.splitlines() if line not in saved.splitlines()]
    assert gone == ["project", "checker", "notes", "section", "M_u", "inputs", "inputs.G_A"]
    assert '"W16X77"  # Catalogue name' in saved and "# M_u: Del modelo" in saved
    assert "# Con arriostres\r\n[[check]]" in saved and "# Las vigas\r\n[[check]]" in saved
    again = st.open_design(path)
    assert again["Nueva"]["L_b"] == 20 * ft and again["K"]["G_A"] == 2 and again[0].ratio is None


@pytest.mark.parametrize(
    "text", ['a "b" \\input', "it's \"\"\" '''", '\nline\n\nline"', "bell\a\x1b\ttab", "“q” ñ 😀", "a\\\nb"]
)
def test_any_text_comes_back(text):
    design = st.Design(project=text)
    design.add(e090.flexure, text, text, **BEAM)
    opened = st.open_design(bytes(design))
    assert opened.options["project"] == opened.entries[0].name == opened.entries[0].notes == text


def test_saving_never_replaces_what_it_has_not_read(path):
    design = st.open_design(path)
    design.set(project="Mine")
    path.write_text(TEXT + "# theirs\n", encoding="utf-8")
    with pytest.raises(st.InputError, match="changed since it was opened"):
        design.save()
    with pytest.raises(st.InputError, match="already exists"):
        st.Design().save(path)
    with pytest.raises(st.InputError, match=r"ends in \.toml"):
        design.save(path.with_suffix(".ipynb"))
    assert path.read_text(encoding="utf-8").endswith("# theirs\n")
    assert st.open_design(design.save(overwrite=True)).options["project"] == "Mine"


def test_a_failed_write_leaves_the_old_file(path, monkeypatch):
    def full(*args):
        raise OSError(28, "No space left on device")

    design = st.open_design(path)
    design.set(project="New")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(st.InputError, match="No space"):
        design.save()
    assert path.read_bytes() == FIXTURE.read_bytes() and list(path.parent.iterdir()) == [path]


def test_what_cannot_be_saved_changes_nothing():
    design, beam = st.open_design(SMALL.encode()), e090.flexure(**BEAM)
    with pytest.raises(st.InputError, match="steel: An object built in Python"):
        design.add(beam, steel=replace(beam.inputs["steel"], F_y=300 * MPa))
    with pytest.raises(st.InputError, match="does not pick one check"):
        design.replace("B-2", beam)
    assert str(design) == SMALL
    with pytest.raises(st.InputError, match="cannot be edited safely"):
        st.open_design(b'version = 1\ncheck = [{ id = "e090.flexure" }]').add(beam)


@st.check("1")
def hanger(P_n: Force, P_u: Force):
    limit_state("Tension", P_n, P_u)
    return P_n


def test_a_check_of_ones_own_must_be_handed_over():
    design = st.Design()
    design.add(hanger(10 * kN, "5 kN"))
    assert st.open_design(bytes(design), checks=[hanger])[0].ratio == design[0].ratio == 0.5
    with pytest.raises(st.InputError, match="no check “hanger”"):
        st.open_design(bytes(design))[0]


@pytest.fixture
def with_logo(tmp_path):
    def opened(name):
        (tmp_path / "job" / "a.toml").write_text(f"{SMALL}[report]\nlogo = '{name}'\n")
        return st.open_design(tmp_path / "job" / "a.toml")

    (tmp_path / "job" / "art").mkdir(parents=True)
    for name in ("outside.png", "job/art/logo.png"):
        Image.new("RGB", (8, 8)).save(tmp_path / name)
    (tmp_path / "job" / "text.png").write_text("private")
    return opened


def test_the_logo_is_found_from_the_design(with_logo, tmp_path):
    assert "data:image/png" in with_logo("art\\logo.png").report(tmp_path / "a.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "name", ["../outside.png", "{}/outside.png", "C:\\a.png", "a.toml", "text.png", "no.png", "link.png"]
)
def test_the_logo_is_the_only_file_it_reads(with_logo, tmp_path, name):
    if name == "link.png":
        try:
            (tmp_path / "job" / name).symlink_to(tmp_path / "outside.png")
        except OSError:
            pytest.skip("There are no symbolic links here.")
    with pytest.raises(st.InputError, match="a.toml: line 10: logo: "):
        with_logo(name.format(tmp_path)).report(tmp_path / "a.html")
    assert not (tmp_path / "a.html").exists()


def test_a_released_file_with_every_check_opens_whole():
    design = st.open_design(Path(__file__).parent / "files" / "every_released_check.toml")
    assert len(design) == 453 and design.options["lang"] == "es"
    assert [result.check.id for result in design] == [entry.id for entry in design.entries]
