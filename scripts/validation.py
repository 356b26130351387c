"""Run the published cases of AISC 360, for the tests and for docs/validation-aisc360.md.

Each ``tests/standards/aisc360/published_*.json`` is a list of cases with these keys:

    id, source      a name, and where the values are published
    check, inputs   the call
    expect          the published values, each by its symbol on the sheet, by the English name of a limit state (for
                    its strength), or as "capacity", "ratio" or "value"
    asd             optional: the same for the call with method="ASD"
    rtol            the tolerance that the source's rounding needs
    editions        optional: those for which the values hold, if not both
    remark          optional: what a reader of the page should know
"""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from steeltools._style import Style
from steeltools.calc import Result
from steeltools.standards import find
from steeltools.units import magnitude, parse

ROOT = Path(__file__).resolve().parent.parent
Case = dict[str, Any]


class Compared(NamedTuple):
    """A published value and ours, both in the unit of the source."""

    name: str
    published: str
    ours: float
    unit: str

    @property
    def difference(self) -> float:
        """Ours over the published value, less one."""
        return self.ours / float(self.published) - 1 if float(self.published) else self.ours


def cases() -> dict[str, list[Case]]:
    """The cases of each file, by the last word of its name."""
    paths = sorted((ROOT / "tests" / "standards" / "aisc360").glob("published_*.json"), reverse=True)
    return {path.stem.partition("_")[2]: json.loads(path.read_text(encoding="utf-8")) for path in paths}


def editions(case: Case) -> list[int]:
    """Those for which a case holds, the newest first."""
    return case.get("editions", [2022, 2016])


def _found(result: Result, name: str) -> Any:
    if name in ("capacity", "ratio", "value"):
        return getattr(result, name)
    named = [state.capacity for state in result.limit_states if state.label(Style()) == name]
    return min(named) if named else result[name]


def compare(case: Case, edition: int) -> Iterator[Compared]:
    """Each of a case's values under one edition."""
    check = find(f"aisc360.{case['check']}")
    inputs = ({"edition": edition} if "edition" in check.inputs else {}) | case["inputs"]
    for key, method, suffix in (("expect", {}, ""), ("asd", {"method": "ASD"}, " (ASD)")):
        if key in case:
            result = check(**inputs | method)
            for name, published in case[key].items():
                number, _, unit = str(published).partition(" ")
                ours = _found(result, name) / (parse(f"1 {unit}") if unit else 1)
                assert not hasattr(ours, "dimensions"), f"{name} is not in {unit or 'plain numbers'}"
                yield Compared(name + suffix, number, magnitude(ours), unit)


def _rows(case: Case) -> Iterator[str]:
    source = case["source"].partition(" (transcribed")[0].partition(", as quoted")[0]
    lead = (
        f"{source}. {case.get('remark', '')}".strip(),
        f"`{case['check']}` {case['inputs'].get('section', '').partition(' [')[0]}".strip(),
    )
    for row in compare(case, editions(case)[0]):
        values = f"{row.published} {row.unit}".strip(), f"{float(f'{row.ours:.4g}'):g}", f"{row.difference:+.1%}"
        yield f"| {' | '.join((*lead, row.name, *values))} |"
        lead = "", ""


def page() -> str:
    """The published values beside ours."""
    blocks = [
        "# AISC 360: published values",
        "Each row is a test, run under every edition for which its value holds. The sources round each step to three "
        "figures. The files `tests/standards/aisc360/published_*.json` hold the inputs, the tolerances and where each "
        "source was read, and `python -m scripts.reference` writes this page from them. [Validation](validation.md) "
        "has the other evidence.",
    ]
    for name, listed in cases().items():
        rows = "\n".join(row for case in listed for row in _rows(case))
        head = "| Source | Check | Value | Published | Ours | Difference |\n|---|---|---|---|---|---|"
        blocks += [f"## {name.capitalize()}", f"{head}\n{rows}"]
    return "\n\n".join(blocks) + "\n"
