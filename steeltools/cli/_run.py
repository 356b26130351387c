"""``steeltools run``."""

import sys
from argparse import Namespace
from typing import Any

from steeltools._errors import InputError
from steeltools._style import Style
from steeltools._text import Text, say
from steeltools.calc import Provision, Result
from steeltools.cli._command import JSON, STRICT, UNITS, Command, Option
from steeltools.cli._console import columns, write, write_json
from steeltools.cli._list import described
from steeltools.cli._plain_sheet import plain_sheet, wrapped
from steeltools.cli._report_options import REPORT_OPTIONS, report_options
from steeltools.standards import find
from steeltools.units import magnitude


def _inputs(check: Provision, words: list[str]) -> dict[str, str]:
    """The name=value words, as text for the check to read."""
    found: dict[str, str] = {}
    for word in words:
        name, equals, value = (piece.strip() for piece in word.partition("="))
        if not (name and equals):
            raise InputError(
                "", '“{word}” is not name=value. Quote a value that has a space, as in L_b="3 m".', word=word
            )
        check.named(name)
        if name in found:
            raise InputError(name, "This input was given twice.")
        # An unset shell variable must not turn a demand into "not checked", whose exit status is 0.
        if not value:
            raise InputError(name, "The value is empty. Give one, or leave the input out.")
        found[name] = value
    required = [name for name, item in check.inputs.items() if item.required and not item.spec.optional]
    if missing := [name for name in required if name not in found]:
        raise InputError(
            "", "Required inputs are missing: {names}. See “steeltools run {id} --help”.", names=missing, id=check.id
        )
    return found


def _as_data(result: Result, how: Style) -> dict[str, Any]:
    return {
        "id": result.check.id,
        "ok": result.ok,
        "ratio": result.ratio,
        "governing": result.governing_state.label(how) if result.governing_state else None,
        "capacity": magnitude(result.capacity),
        "values": {symbol: magnitude(value) for symbol, value in result.values.items()},
        "warnings": list(result.warnings_in(how)),
        "conditions": [{"input": it.input, "ratio": it.ratio, "text": it.text_in(how)} for it in result.conditions],
        "not_covered": list(result.not_covered_in(how)),
    }


def _run(given: Namespace, how: Style) -> int:
    if not given.words or "=" in given.words[0]:
        raise InputError("", "Name a check first, such as e090.flexure. The command “steeltools list” shows them all.")
    check = find(given.words[0])
    result = check(**_inputs(check, given.words[1:]))
    result = result._strictly() if given.strict else result
    options = report_options(given)
    if given.output is not None:
        from steeltools.reports import report

        report([result], given.output, lang=how.lang, units=how.units, **options)
        write(say(Text("Saved {path}", path=given.output), how), sys.stderr if given.json else None)
    if given.json:
        write_json(_as_data(result, how))
    else:
        write(plain_sheet(result.sheet(how)))
    return 1 if result.ok is False else 0


def _quoted(value: str) -> str:
    """A value as one argument, in the quotes that bash, cmd and PowerShell share."""
    value = value.replace('"', " in").replace("'", " ft")
    return value if value.replace(".", "").replace("_", "").isalnum() else f'"{value}"'


def _details(words: list[str], how: Style) -> list[str]:
    if not words:
        return [
            say("“steeltools run ID --help” shows the inputs of one check.", how),
            say("Exit status: 0 passes or not checked, 1 fails, 2 bad input or out of scope.", how),
        ]
    check = find(words[0])
    inputs = [described(check, item, how) for item in check.inputs.values()]
    rows = []
    for item in inputs:
        need = Text("default {value}", value=item["default"]) if item["default"] else Text("optional")
        takes = item["unit"] or " | ".join(map(str, item["choices"]))
        rows.append((item["name"], say(Text("required") if item["required"] else need, how), takes, item["label"]))
    example = " ".join(f"{item['name']}={_quoted(item['example'])}" for item in inputs if item["example"])
    title = f"{check.id}: {say(check.title, how, check.scope)}"
    about = wrapped(say(check.description, how, check.scope))
    return [title, *about, "", *columns(rows), "", f"steeltools run {check.id} {example}"]


COMMAND = Command(
    "run",
    Text("ID name=value ..."),
    Text("Run one check and print its calculation."),
    (
        UNITS,
        JSON,
        STRICT,
        Option(("-o", "--output"), Text("Also save a report in the file F: .html, .pdf, .docx or .tex."), "F"),
        *REPORT_OPTIONS,
    ),
    _run,
    details=_details,
)
