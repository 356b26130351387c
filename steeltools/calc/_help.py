"""What ``help()``, Shift-Tab and an editor say about a check."""

import json
import textwrap
from typing import TYPE_CHECKING

from steeltools._style import Style
from steeltools._text import Text, reference, say
from steeltools.calc._inputs import Input
from steeltools.calc._specs import Spec

if TYPE_CHECKING:
    from steeltools.calc._provision import Provision

_WIDTH = 88


def _takes(spec: Spec, how: Style) -> str:
    """The unit of an input, or its options."""
    if spec.form == "choice":
        return " | ".join(map(_literal, spec.choices))
    if spec.form == "list":
        return f"{_takes(spec.items[0], how) or '#'}; …"
    if spec.form == "tuple":
        return ", ".join(_takes(item, how) or "#" for item in spec.items)
    return spec.kind.unit(how.units).text if spec.form == "number" else ""


def _literal(value: object) -> str:
    return json.dumps(value, ensure_ascii=False) if isinstance(value, str) else repr(value)


def _default(item: Input, how: Style) -> Text:
    if item.required:
        return Text("required")
    if item.default is None or (item.spec.form == "list" and not item.default):
        return Text("optional")
    plainly = item.spec.form in ("choice", "flag")
    return Text("default {value}", value=_literal(item.default) if plainly else item.shown(item.default, how))


def _wrapped(text: str, first: str = "", others: str = "") -> list[str]:
    return textwrap.wrap(text, _WIDTH, initial_indent=first, subsequent_indent=others, break_on_hyphens=False)


def _example(check: "Provision") -> list[str]:
    lines = [f"    {check.id}("]
    for name, value in check.example.items():
        argument = f"{name}={_literal(value)}, "
        if len(lines[-1] + argument) > _WIDTH:
            lines.append(" " * 8)
        lines[-1] += argument
    return [line.rstrip() for line in (*lines[:-1], lines[-1].removesuffix(", ") + ")")]


def help_text(check: "Provision", how: Style) -> str:
    """A check's title, then each input with its label, unit and default, an example to copy, and its description."""
    where = f"{say(check.standard.name, how) if check.standard else ''} {reference(check.clause, how)}".strip()
    lines = [say(check.title or check.id, how, check.scope) + (f" ({where})" if where else ""), ""]
    width = max(map(len, check.inputs), default=0)
    for name, item in check.inputs.items():
        takes = _takes(item.spec, how)
        words = f"{say(item.label, how, check.scope)} {f'[{takes}]' if takes else ''}".strip()
        text = "; ".join(filter(None, (words, say(_default(item, how), how))))
        lines += _wrapped(text, f"    {name:{width}}  ", " " * (width + 6))
    if check.example:
        lines += ["", say("Example:", how), "", *_example(check)]
    if check.description:
        lines += ["", *_wrapped(say(check.description, how, check.scope))]
    return "\n".join(lines)
