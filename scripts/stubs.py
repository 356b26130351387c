"""The files that let editors and readers find a check: each standard's stub, and its index by clause."""

import json
import re
import textwrap
from collections.abc import Iterator
from pathlib import Path

import steeltools
from steeltools._style import Style
from steeltools.calc import Input, Provision
from steeltools.calc._help import help_text
from steeltools.calc._specs import Spec
from steeltools.standards import KEYS, checks

PACKAGE = Path(steeltools.__file__).parent
_HEAD = """\
# Written by `python -m scripts.reference` from the checks themselves.
{typing}
from steeltools.calc import Provision, Result
{subjects}from steeltools.units import Quantity

_Number = Quantity | float | str
"""


def _type(spec: Spec) -> str:
    """Every input also takes text, as a user types it."""
    if spec.form == "choice":
        listed = f"Literal[{', '.join(json.dumps(choice, ensure_ascii=False) for choice in spec.choices)}] | str"
        return listed if len(listed) < 85 else "str"
    if spec.form == "subject":
        return f"{spec.cls.__name__} | str"
    simple = {"number": "_Number", "count": "int | str", "flag": "bool | str", "text": "str"}
    return simple.get(spec.form, "Any")


def _parameter(item: Input) -> str:
    hint = _type(item.spec) + (" | None" if item.spec.optional or not item.required else "")
    if item.required:
        return f"{item.name}: {hint}"
    simple = item.default is None or type(item.default) in (bool, int, float) or item.spec.form == "choice"
    default = json.dumps(item.default, ensure_ascii=False) if isinstance(item.default, str) else repr(item.default)
    return f"{item.name}: {hint} = {default if simple and len(hint + default) < 90 else '...'}"


def _declaration(check: Provision) -> Iterator[str]:
    yield f"class _{check.__name__}(Provision):\n    def __call__(\n        self,"
    yield from (f"        {_parameter(item)}," for item in check.inputs.values())
    text = textwrap.indent(help_text(check, Style()).replace("\\", "\\\\"), " " * 8).strip()
    yield f'    ) -> Result:\n        """{text}\n        """\n\n{check.__name__}: _{check.__name__}\n'


def stub(key: str) -> str:
    """A standard's checks, each with a signature and a docstring of its own."""
    body = "\n".join(line for check in checks(key) for line in _declaration(check))
    classes = {item.spec.cls for check in checks(key) for item in check.inputs.values() if item.spec.form == "subject"}
    subjects = ""
    for home in ("materials", "sections"):
        if names := sorted(cls.__name__ for cls in classes if f".{home}." in cls.__module__):
            subjects += f"from steeltools.{home} import {', '.join(names)}\n"
    typing = ", ".join(name for name in ("Any", "Literal") if re.search(rf": {name}\b", body))
    return _HEAD.format(typing=f"from typing import {typing}\n" if typing else "", subjects=subjects) + "\n" + body


def file_of(check: Provision) -> str:
    """The file that declares a check, from its standard's folder."""
    return "/".join(check.__module__.split(".")[3:]) + ".py"


def _order(check: Provision) -> list[tuple[str, int]]:
    clause = re.sub(r"^(Appendix|Chapter|Table) (A-)?", "", check.clause)
    return [(word, int(number or 0)) for word, number in re.findall(r"(\D*)(\d*)", clause)]


def index(key: str) -> str:
    """Where each check is, in the order of the clauses. The package reads it to import one check alone."""
    rows = (f'"{check.clause}",{check.__name__},{file_of(check)}\n' for check in sorted(checks(key), key=_order))
    return "clause,check,file\n" + "".join(rows)


def files() -> dict[Path, str]:
    """Each generated file by its path."""
    stubs = {PACKAGE / f"{key}.pyi": stub(key) for key in KEYS}
    return stubs | {PACKAGE / "standards" / key / "index.csv": index(key) for key in KEYS}
