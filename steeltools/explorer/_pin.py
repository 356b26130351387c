"""The present result beside a pinned one."""

from collections.abc import Iterator
from typing import Any

from steeltools._style import Style, number_text, ratio_text
from steeltools._text import say, show
from steeltools.calc import Result, plain
from steeltools.calc._sheets.build import _headline
from steeltools.calc._sheets.symbols import symbol_html
from steeltools.calc._trace import is_number
from steeltools.views._markup import element, literal


def _change(before: float | None, now: float | None, how: Style, good: int) -> str:
    """In per cent. It is coloured by whether its sign is the ``good`` one, if there is such a sign."""
    if not before or now is None:
        return ""
    share = round(100 * (now - before) / abs(before), 1)
    mood = "stx-level" if not share * good else "stx-better" if share * good > 0 else "stx-worse"
    sign = "+" if share > 0 else "−" if share else ""
    return " " + element("b", mood, f"{sign}{number_text(abs(share), how)} %")


def _pair(name: str, before: str, now: str, change: str = "") -> str:
    return f"<span>{name} {literal(before)} → {literal(now)}{change}</span>"


def _main(result: Result) -> Any:
    found = result.value if result.capacity is None else result.capacity
    return found if is_number(found) and not isinstance(found, bool) and plain(found) != result.ratio else None


def _outcomes(pinned: Result, result: Result, how: Style) -> Iterator[str]:
    if pinned.ratio is not None or result.ratio is not None:
        before, now = ("—" if it.ratio is None else ratio_text(it.ratio, how) for it in (pinned, result))
        yield _pair(literal(say("Ratio", how)), before, now, _change(pinned.ratio, result.ratio, how, -1))
    old, new = _main(pinned), _main(result)
    # Where shear takes over from flexure, the two capacities do not compare.
    if old is not None and new is not None and getattr(old, "dimensions", 0) == getattr(new, "dimensions", 0):
        symbol, was = _headline(result, how)[0], _headline(pinned, how)[0]
        name = symbol_html(symbol) if symbol and symbol == was else literal(say("Capacity", how)) if symbol else ""
        change = _change(plain(old), plain(new), how, int(result.capacity is not None))
        yield _pair(name, show(old, how), show(new, how), change)
    before, now = (it.governing_state.label(how) if it.governing_state else "—" for it in (pinned, result))
    if before != now:
        yield _pair("", before, now)


def comparison_html(pinned: Result, result: Result, how: Style) -> str:
    """The change in ratio, capacity and governing limit state, and the inputs that made it."""
    inputs = [
        _pair(symbol_html(name) if item.spec.form in ("number", "count") else "", *shown)
        for name, item in result.check.inputs.items()
        if plain(pinned.inputs[name]) != plain(result.inputs[name])
        for shown in [[item.shown(it.inputs[name], how) for it in (pinned, result)]]
    ]
    if not inputs:
        return literal(say("This result is pinned. Change an input to compare with it.", how))
    title = f"<b>{literal(say('Pinned → now', how))}</b>"
    return f"<div>{title}{''.join(_outcomes(pinned, result, how))}</div><div>{''.join(inputs)}</div>"
