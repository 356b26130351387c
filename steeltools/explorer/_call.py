"""The Python that repeats a result."""

import json
from typing import Any

from steeltools._errors import InputError
from steeltools._style import Style
from steeltools.calc import Input, Result, plain
from steeltools.designs._format import exact_text
from steeltools.units._parse import typed


def input_text(item: Input, value: Any, how: Style) -> str:
    """Text that reads back as the very same value. A size that is sold goes by its name."""
    return (item.sizes.name(value) if item.sizes and value else "") or exact_text(item, value, how)


def _argument(item: Input, value: Any, how: Style) -> str:
    if value is None or isinstance(value, bool | int | float):
        return repr(value)
    if item.spec.form == "any":
        return repr(typed(value, Style(), 13) if hasattr(value, "dimensions") else value)
    try:
        text = input_text(item, value, how)
        if item.spec.form != "subject" or plain(item.read(text)) == plain(value):
            return json.dumps(text, ensure_ascii=False)
    except InputError:
        pass
    # An object built in Python has no text that stands for it, so the call names a variable.
    return item.name


def python_call(result: Result, how: Style, explore: bool = False) -> str:
    """Code that gives the same result, without needless defaults; or an explorer with just what was stated."""
    check = result.check
    given = [
        f"{name}={_argument(item, result.inputs[name], how)}"
        for name, item in check.inputs.items()
        if (name in result._given if explore else result._needs(name))
    ]
    call = f"{check.id}({', '.join(given)})"
    if len(call) > 100:
        call = "\n".join([f"{check.id}(", *(f"    {argument}," for argument in given), ")"])
    if explore:
        imports = ", ".join(filter(None, (check.scope, "explore")))
        return f'from steeltools import {imports}\n\nexplore({call}, lang="{how.lang}", units="{how.units}")'
    return f"from steeltools import {check.scope}\n\n{call}" if check.scope else call
