from html import unescape

import pytest

from tests.designs.test_design import FIXTURE, SMALL


def test_it_renders_a_design_in_its_own_language(cli, tmp_path):
    status, out, err = cli("report", FIXTURE, "-o", tmp_path / "a.html")
    page = unescape((tmp_path / "a.html").read_text(encoding="utf-8"))
    assert (status, err) == (0, "") and out.startswith("1. Viga V-1: CUMPLE") and "7. Puntal" in out
    for words in ("Nave Ñuñoa #2 <fase 1> & $", r"ver \planos", "Cargas según E.020.", "60,5", "kgf/cm²"):
        assert words in page


def test_options_win_over_the_file_and_a_failure_is_still_reported(cli, tmp_path):
    (tmp_path / "a.toml").write_text(f'{SMALL}M_u = "5000 kN m"\n[report]\nlang = "es"\nunits = "mks"\n')
    status, out, _ = cli("report", tmp_path / "a.toml", "-o", tmp_path / "a.html", "--lang", "en", "--units", "us")
    assert status == 1 and "B-1: NOT OK" in out and "kip" in (tmp_path / "a.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("text", "arguments", "words"),
    [
        (SMALL.replace("6 m", "6 kN"), "a.toml -o a.html", "a.toml: line 8, check 1 (B-1): L_b: 6 kN is a force"),
        (SMALL.replace("6 m", "6"), "a.toml -o a.html --lang es", "línea 8, verificación 1"),
        ("version = 1", "a.toml -o a.html", "no checks"),
        (SMALL, "a.toml", "-o: Name the report's file"),
        (SMALL, "a.toml -o a.toml", "extension of a report"),
        (SMALL, "-o a.html", "Name a design file"),
        (SMALL, "b.toml -o a.html", "There is no file"),
    ],
    ids=range(7),
)
def test_bad_input_writes_nothing(cli, tmp_path, monkeypatch, text, arguments, words):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a.toml").write_text(text)
    status, out, err = cli("report", *arguments.split())
    assert (status, out, err.count("\n")) == (2, "", 1) and words in err
    assert [path.read_text() for path in tmp_path.iterdir()] == [text]
