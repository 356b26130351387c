import os
import subprocess
import sys

import pytest

from scripts.mutants._package import ROOT, Package
from scripts.mutants._sites import mutants

ONE_TEST = """
from steeltools import aisi96, e090
from tests.standards.cases import assert_values

def test_bearing():
    assert_values(e090.steel_bearing(A_pb="20 cm2", F_y="250 MPa"), {"capacity": "675 kN"})

def test_that_reads_a_declaration_and_runs_no_step():
    assert aisi96.bearing_stiffener.inputs["K"].spec.assumed[0].alternative == 2

def test_that_always_fails():
    assert_values(e090.steel_bearing(A_pb="20 cm2", F_y="250 MPa", method="ASD"), {"capacity": "1 kN"})
"""


@pytest.mark.skipif(not hasattr(os, "fork"), reason="Each mutant runs in a fork")
def test_only_the_constants_that_a_passing_test_depends_on_are_caught(tmp_path):
    file = ROOT / "steeltools/standards/e090/bases.py"
    text = file.read_text(encoding="utf-8")
    steps = {"milled_bearing", "allowable_bearing", "HeldFlanges"}
    chosen = [str(item) for item in mutants(Package()) if steps & {*item.statement.names}]
    (tmp_path / "earlier.txt").write_text("\n".join(chosen), encoding="utf-8")
    (tmp_path / "test_one.py").write_text(ONE_TEST, encoding="utf-8")
    options = ["--survivors", tmp_path / "earlier.txt", "--tests", tmp_path / "test_one.py"]
    run = subprocess.run(
        [sys.executable, "-m", "scripts.mutants", *options], cwd=ROOT, capture_output=True, encoding="utf-8"
    )
    *survivors, summary = run.stdout.splitlines()
    assert [line.split()[1:4] for line in chosen if line not in survivors] == [
        ["2", "->", "2.1"],
        ["0.75", "->", "0.7875"],
        ["1.8", "->", "1.89"],
    ]
    assert survivors and summary.startswith(f"3 of {len(chosen)} caught")
    assert "test_that_always_fails" in run.stderr
    assert file.read_text(encoding="utf-8") == text


def test_a_table_that_is_made_again_is_extended_again(tmp_path, monkeypatch):
    (tmp_path / "table.py").write_text('ROWS = {"a": 2.0}\nROWS |= {"b": 3.0}\n', encoding="utf-8")
    monkeypatch.setattr("scripts.mutants._package.ROOT", tmp_path)
    monkeypatch.setattr("scripts.mutants._package.STANDARDS", tmp_path)
    package = Package()
    made, extended = package.statements
    assert [user for user, _ in package.uses_of(made)] == [extended]
