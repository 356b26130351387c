import json
import os
import shlex
import subprocess
import sys

import pytest

import steeltools as st

COLUMN = ["run", "e090.flexural_buckling", "KL=4,5 m", "r=9.4cm", "A_g=171 cm2", "F_y=345 MPa"]
# λc = 4500/(94π)·√(345/200000) = 0.63289; Fcr = 0.658^λc²·345 = 291.75 MPa; 0.85·17100·Fcr = 4240.6 kN.
CAPACITY = 4_240_600


@pytest.mark.parametrize(
    ("demand", "status", "ok", "ratio"),
    [([], 0, None, None), (["P_u=3000 kN"], 0, True, 0.70745), (["P_u=500 tonf"], 1, False, 1.15628)],
)
def test_json_is_in_newtons_and_millimetres(cli, demand, status, ok, ratio):
    found, out, err = cli(*COLUMN, "--json", "--units", "us", *demand)
    data = json.loads(out)
    assert (found, err) == (status, "")
    assert list(data) == [
        "id",
        "ok",
        "ratio",
        "governing",
        "capacity",
        "values",
        "warnings",
        "conditions",
        "not_covered",
    ]
    assert (data["id"], data["ok"], data["governing"]) == ("e090.flexural_buckling", ok, "Flexural buckling")
    assert data["ratio"] == (ratio and pytest.approx(ratio, rel=1e-4))
    assert data["capacity"] == pytest.approx(CAPACITY, rel=1e-4)
    assert data["values"]["KL"] == 4500 and data["values"]["F_cr"] == pytest.approx(291.75, rel=1e-4)


def test_spanish_json_is_ascii(cli):
    _, out, _ = cli("--lang", "es", *COLUMN[:2], "KL=25 m", *COLUMN[3:], "--json")
    assert out.isascii()
    assert json.loads(out)["governing"] == "Pandeo por flexión"
    assert "KL/r = 266" in json.loads(out)["warnings"][0]


def test_the_sheet_in_plain_text(cli):
    status, out, _ = cli(*COLUMN, "P_u=300 tonf", "--units=mks", "--lang=es")
    assert status == 0
    assert "λ_c = 0.6329 ≤ 1.5" in out and "= 432.4 tonf" in out and "[5.2-2]" in out
    assert "CUMPLE · relación D/C 0.694" in out and "2006" in out and "ingeniero" in out


def test_no_demand_is_never_ok(cli):
    _, out, _ = cli(*COLUMN)
    assert "not checked" in out and "OK" not in out


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["frobnicate"], "no command"),
        (["run"], "Name a check"),
        (["run", "KL=3m"], "Name a check"),
        (["run", "e090.flexural_bukling"], "Did you mean e090.flexural_buckling"),
        (COLUMN[:4], "missing: A_g, F_y"),
        ([*COLUMN, "P_u=300"], "P_u: 300 needs a unit"),
        ([*COLUMN, "P_u=-3 kN"], "negative"),
        ([*COLUMN, "P_u=nan kN"], "not a number"),
        ([*COLUMN, "P_u=1e999 kN"], "finite"),
        ([*COLUMN, "P_u=2,530 kN"], "ambiguous"),
        ([*COLUMN, "P_u=100+200 kN"], "unknown"),
        ([*COLUMN, "P_u=print(1)"], "not a number"),
        ([*COLUMN, "P_u=a\nb"], "not a number"),
        ([*COLUMN, "P_u="], "empty"),
        ([*COLUMN, "P_u=300", "kN"], "Quote a value"),
        ([*COLUMN, "Pu=3 kN"], "Did you mean P_u"),
        ([*COLUMN, "r=1 mm"], "twice"),
        ([*COLUMN, "--units", "imperial"], "si, mks, us"),
        ([*COLUMN, "--units"], "needs a value"),
        ([*COLUMN, "--json=yes"], "takes no value"),
        ([*COLUMN, "--lang", "fr"], "en, es"),
        ([*COLUMN, "--jsn"], "not expected"),
        ([*COLUMN, "P_u=300", "--lang", "es", "--json"], "necesita una unidad"),
        (["list", "no-such-words"], "No check matches"),
    ],
)
def test_bad_input_is_one_line_on_standard_error(cli, arguments, message):
    status, out, err = cli(*arguments)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert message in err


def test_out_of_scope(cli):
    status, out, err = cli("run", "e090.flexure", "section=I 2000x400x20x6", "steel=A36", "L_b=3 m")
    assert (status, out) == (2, "") and "Outside the scope of E.090" in err


def test_a_defect_is_not_taken_for_a_verdict(cli, monkeypatch):
    monkeypatch.setattr("steeltools.cli._run.plain_sheet", lambda sheet: {}["lost"])
    status, _, err = cli(*COLUMN)
    assert status == 3 and "KeyError" in err


def test_a_report_beside_json(cli, tmp_path):
    status, out, _ = cli(*COLUMN, "P_u=500 tonf", "-o", tmp_path / "memoria.html", "--lang", "es", "--json")
    assert status == 1 and json.loads(out)["ok"] is False
    assert "NO CUMPLE" in (tmp_path / "memoria.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["taken/report.html", "report.xyz"])
def test_a_report_that_cannot_be_written(cli, tmp_path, name):
    (tmp_path / "taken").write_text("mine")
    status, out, err = cli(*COLUMN, "-o", tmp_path / name)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert [path.name for path in tmp_path.iterdir()] == ["taken"]


@pytest.mark.parametrize("check", st.checks(), ids=lambda check: check.id)
def test_the_example_in_the_help_runs(cli, check):
    _, out, _ = cli("run", check.id, "--help")
    arguments = shlex.split(out.splitlines()[-1])[1:]
    status, out, err = cli(*arguments, "--json")
    assert (status, err) == (0, "")
    ratio = check(**check.example).ratio
    assert json.loads(out)["ratio"] == (ratio and pytest.approx(ratio, rel=1e-4))
    assert not set("\\{}") & set(cli(*arguments, "--lang", "es")[1])


def test_help_in_spanish(cli):
    assert "Ejecuta una verificación" in cli("--lang", "es")[1]
    status, out, _ = cli("run", "e090.flexural_buckling", "-h", "--lang", "es")
    assert status == 0 and "Uso:" in out and "obligatorio" in out and "required" not in out
    assert cli("--version")[1] == f"steeltools {st.__version__}\n"


def test_a_windows_code_page():
    command = [sys.executable, "-m", "steeltools", *COLUMN, "--lang", "es"]
    done = subprocess.run(command, capture_output=True, env={**os.environ, "PYTHONIOENCODING": "cp1252"})
    out = done.stdout.decode("cp1252")
    assert (done.returncode, done.stderr) == (0, b"")
    assert "lambda_c = 0.6329 <= 1.5" in out and "flexión" in out and "?" not in out


def test_a_closed_pipe_keeps_the_verdict():
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-m", "steeltools", *COLUMN, "P_u=500 tonf"]
    done = subprocess.run(command, stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (done.returncode, done.stderr) == (1, b"")
