"""``steeltools list``."""

from argparse import Namespace
from itertools import groupby
from typing import Any

from steeltools._errors import InputError
from steeltools._style import Style
from steeltools._text import Text, reference, say
from steeltools.calc import Input, Provision
from steeltools.cli._command import JSON, Command
from steeltools.cli._console import columns, write, write_json
from steeltools.standards import checks
from steeltools.standards._search import search


def described(check: Provision, item: Input, how: Style) -> dict[str, Any]:
    """One input. The default and the example are text that ``steeltools run`` takes."""
    example = check.example.get(item.name)
    spec = item.spec
    while spec.items:
        spec = spec.items[0]
    return {
        "name": item.name,
        "label": say(item.label, how, check.scope),
        "type": item.spec.form,
        "unit": spec.kind.unit(how.units).text or None,
        "required": item.required and not item.spec.optional,
        "default": item.typed(item.default, how) or None,
        "choices": list(spec.choices),
        "example": example if example is None or isinstance(example, str) else item.typed(item.read(example), how),
    }


def _entry(check: Provision, how: Style) -> dict[str, Any]:
    return {
        "id": check.id,
        "title": say(check.title, how, check.scope),
        "clause": reference(check.clause, how),
        "covers": list(check.covers),
        "inputs": [described(check, item, how) for item in check.inputs.values()],
    }


def _run(given: Namespace, how: Style) -> int:
    words = " ".join(given.words)
    found = search(checks(), words, described=False) or search(checks(), words) if words else checks()
    if given.json:
        write_json([_entry(check, how) for check in found])
        return 0
    if not found:
        raise InputError("", "No check matches “{words}”.", words=words)
    lines = []
    # A search keeps its order, which mixes the standards.
    for (standard, design), group in groupby(found, lambda check: (None if words else check.standard, check.design)):
        level = Text("design checks") if design else Text("clause calculations")
        rows = [(item.id, reference(item.clause, how), say(item.title, how, item.scope)) for item in group]
        heading = f"{say(standard.edition, how)}: {say(level, how)}" if standard else say(level, how).capitalize()
        lines += [heading, *columns(rows), ""]
    write("\n".join([*lines, say("“steeltools run ID --help” shows the inputs of one check.", how)]))
    return 0


COMMAND = Command("list", Text("[word ...]"), Text("List the checks, or those that match the words."), (JSON,), _run)
