"""Ordinary calls that once had the wrong verdict. The right ones are model-derived from the texts."""

import json
from pathlib import Path

import pytest

import steeltools as st

CASES = json.loads(Path(__file__).with_name("verdicts.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["check"])
def test_the_verdict_is_right(case):
    result = st.find(case["check"])(**case["inputs"])
    verdict = "conditional" if result.conditions else result.status
    allowed = {
        "pass": ["pass"],
        "fail": ["fail"],
        "not pass": ["fail", "incomplete"],
        "not a plain pass": ["fail", "incomplete", "conditional"],
    }
    assert verdict in allowed[case["right"]], case["why"]
