"""Write docs/reference/, docs/readings.md, the stubs and the indexes from the checks themselves.

Usage: python -m scripts.reference
"""

import ast
import pkgutil
import re
from collections.abc import Iterator
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any

from scripts import stubs, validation
from steeltools._style import Style
from steeltools._text import show
from steeltools.calc import Input, Provision, Reading, Record, Rules
from steeltools.calc._specs import Spec
from steeltools.calc._written import Written
from steeltools.standards import KEYS, TOPICS, checks

DOCS = Path(__file__).resolve().parent.parent / "docs"
HOW = Style()
ORIGIN = "`python -m scripts.reference` writes this page from the code."


def _cell(text: str) -> str:
    return re.sub(r"([|*<])", r"\\\1", text)


def _takes(spec: Spec) -> str:
    if spec.form == "choice":
        return ", ".join(map(str, spec.choices))
    if spec.form == "list":
        return f"a list, each {_takes(spec.items[0])}"
    if spec.form == "tuple":
        return f"({', '.join(map(_takes, spec.items))})"
    if spec.form not in ("number", "count"):
        return {"flag": "yes or no", "subject": "a name"}.get(spec.form, "text")
    words = "a whole number" if spec.form == "count" else spec.kind.name.render(HOW)
    if spec.limits is None:
        return words
    ends = [
        f"{sign} {show(end, HOW)}" for sign, end in (("≥", spec.limits.low), ("≤", spec.limits.high)) if end is not None
    ]
    return f"{words}, {' and '.join(ends) or 'of either sign'}"


def _input_row(item: Input) -> str:
    default = (
        "required" if item.required else "optional" if item.default in (None, ()) else item.shown(item.default, HOW)
    )
    default += "".join(f". Assumes that {assumed.that}" for assumed in item.spec.assumed)
    default += ", the safe side" if item.spec.stance and item.spec.stance.safe else ""
    return f"| `{item.name}` | {_cell(item.label)} | {_cell(_takes(item.spec))} | {_cell(default)} |"


def _reached(written: Written, seen: dict[Written, None]) -> dict[Written, None]:
    seen[written] = None
    scope = written._program().scope
    for value in map(scope.value, scope.paths):
        if isinstance(value, Written) and value not in seen:
            _reached(value, seen)
    return seen


@cache
def _refusals(written: Written) -> list[str]:
    """The messages of a function's own OutOfScope errors, with … for each value."""
    calls = (node for node in ast.walk(written.source.tree()) if isinstance(node, ast.Call))
    messages = (call.args[-1] for call in calls if getattr(call.func, "id", "") == "OutOfScope")
    return [re.sub(r"\{\w+\}", "…", str(node.value)) for node in messages if isinstance(node, ast.Constant)]


def _entry(check: Provision) -> Iterator[str]:
    covers = (
        f" Computes in full: {', '.join(check.covers)}." if check.covers and check.covers != (check.clause,) else ""
    )
    level = "Design check" if check.design else "Clause calculation"
    source = f"../../steeltools/standards/{check.scope}/{stubs.file_of(check)}"
    yield f"### {check.__name__}"
    yield f"**{_cell(check.title)}.** {level}{', ' if check.clause else ''}{check.clause}.{covers} [Source]({source})"
    yield _cell(check.description)
    if check.inputs:
        rows = "\n".join(map(_input_row, check.inputs.values()))
        yield f"| Input | Meaning | Takes | Default |\n|---|---|---|---|\n{rows}"
    if check.design and (left := check(**check.example).not_covered_in(HOW)):
        yield f"Not covered, in its example: {_cell('; '.join(left))}."
    if limits := dict.fromkeys(text for written in _reached(check, {}) for text in _refusals(written)):
        yield "May refuse as out of scope:\n\n" + "\n".join(f"- {_cell(text)}" for text in limits)


def _standard(key: str) -> Any:
    return import_module(f"steeltools.standards.{key}").STANDARD


def standard_page(key: str) -> str:
    """The reference of one standard, by topic."""
    standard = _standard(key)
    topics = {topic: [check for check in checks(key) if check.topic == topic] for topic in TOPICS}
    topics = {topic: listed for topic, listed in topics.items() if listed}

    def link(check: Provision) -> str:
        return f"[{f'**{check.__name__}**' if check.design else check.__name__}](#{check.__name__.lower()})"

    index = "\n".join(f"| {topic} | {', '.join(map(link, listed))} |" for topic, listed in topics.items())
    blocks = [
        f"# {standard.name}",
        " ".join([f"{standard.edition.render(HOW)}.", *(notice.render(HOW) for notice in standard.notices)]),
        f"Each check is `steeltools.{key}.<name>`; design checks are in bold. A number must be above zero unless its "
        f"row says otherwise. See also the [readings of damaged text](../readings.md). {ORIGIN}",
        f"| Topic | Checks |\n|---|---|\n{index}",
    ]
    for topic, listed in topics.items():
        blocks += [f"## {topic}", *(block for check in listed for block in _entry(check))]
    return "\n\n".join(filter(None, blocks)) + "\n"


def _readings_in(value: Any, key: str) -> Iterator[Reading]:
    if isinstance(value, Reading):
        yield value
    elif isinstance(value, Record) and not (isinstance(value, Rules) and value.standard != key):
        yield from _readings_in([item for name, item in vars(value).items() if not name.startswith("_")], key)
    elif isinstance(value, dict | tuple | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _readings_in(item, key)


def readings(key: str) -> list[Reading]:
    """The readings that one standard's modules hold, in the order of their references."""
    package = import_module(f"steeltools.standards.{key}")
    found: set[Reading] = set()
    for item in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
        values = [value for name, value in vars(import_module(item.name)).items() if not name.startswith("__")]
        found.update(_readings_in(values, key))

    def order(reading: Reading) -> Any:
        return [int(number) for number in re.findall(r"\d+", reading.ref)], reading.ref, reading.reason

    return sorted(found, key=lambda reading: (re.sub(r"^(Table|Appendix) |\d.*", "", reading.ref), order(reading)))


def readings_page() -> str:
    """Every restored, corrected or interpreted passage."""
    blocks = [
        "# Readings of damaged or unclear text",
        "The checks were written from extracted copies of the texts, in which some equations are lost or garbled, "
        "and the texts have misprints of their own. A line that rests on one of these readings says so on its "
        "sheet, and `Result.readings` lists them. All are model-derived and none was compared with the printed page, "
        f"so confirm those that your design rests on. {ORIGIN}",
        "**Restored**: absent from the copy, and taken from the parent specification or from mechanics. **Corrected**: "
        "printed otherwise. **Interpreted**: the text is silent or allows more than one meaning. "
        "**Recalled**: no text was at hand, so it is written from memory.",
    ]
    for key in KEYS:
        rows = "\n".join(f"| {_cell(item.ref)} | {item.status} | {_cell(item.reason)} |" for item in readings(key))
        blocks += [f"## {_standard(key).name}", f"| Where | Reading | What is used, and why |\n|---|---|---|\n{rows}"]
    return "\n\n".join(blocks) + "\n"


def pages() -> dict[Path, str]:
    """Each generated file by its path."""
    reference = {DOCS / "reference" / f"{key}.md": standard_page(key) for key in KEYS}
    evidence = {DOCS / "readings.md": readings_page(), DOCS / "validation-aisc360.md": validation.page()}
    return reference | evidence | stubs.files()


if __name__ == "__main__":
    (DOCS / "reference").mkdir(exist_ok=True)
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8", newline="\n")
