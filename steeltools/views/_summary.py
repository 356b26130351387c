"""What stands around the rows of a sheet: title, verdict, inputs and notice."""

from collections.abc import Sequence
from itertools import zip_longest

from steeltools._text import Text, say
from steeltools.calc._sheets.rows import Bar, Given, Sheet
from steeltools.calc._sheets.symbols import symbol_html
from steeltools.views._markup import element, literal, prose
from steeltools.views._sheet import STATE

FULL_BAR = 1.25  # The ratio that fills a bar. The stylesheet puts the mark for 1.0 to match.


def status_class(status: str) -> str:
    """The class that colours a verdict."""
    return {"pass": "st-pass", "fail": "st-fail", "incomplete": "st-doubt", "conditional": "st-doubt"}.get(
        status, "st-open"
    )


def source(sheet: Sheet) -> str:
    """The standard and clause, as plain text."""
    return " · ".join(filter(None, (sheet.standard, sheet.clause)))


def title_html(sheet: Sheet) -> str:
    """The title, clause and description."""
    title = element("span", "st-title", prose(sheet.title)) + element("span", "st-source", literal(source(sheet)))
    return element("div", "st-head", title) + element("div", "st-description", prose(sheet.description))


def _bar(bar: Bar, sheet: Sheet) -> str:
    css = STATE[bar.ok] + " st-governing" * bar.governing + " st-secondary" * bar.secondary
    name = f"{prose(bar.name)} {element('span', 'st-ref', literal(bar.ref))}"
    if bar.governing and len(sheet.verdict.bars) > 1:
        name += " " + element("span", "st-tag", literal(say("governs", sheet.style)))
    amounts = literal(" / ".join(filter(None, (bar.demand, bar.capacity))))
    if bar.ratio is None:
        gauge = element("span", "st-said", literal(bar.word))
    else:
        fill = f'<span style="width:{100 * min(bar.ratio / FULL_BAR, 1):.1f}%"></span>'
        gauge = f'<span class="st-track" role="img" aria-label="{literal(bar.word)}">{fill}</span>'
        gauge += element("span", "st-ratio", literal(bar.ratio_text))
    cells = f'<span class="st-name">{name}</span><span class="st-amounts">{amounts}</span>{gauge}'
    return element("div", f"st-bar {css}", cells)


def headline_html(sheet: Sheet) -> str:
    """The capacity, or what the check returns unless that is the ratio."""
    verdict = sheet.verdict
    if not verdict.value or _is_ratio(verdict.value, verdict.ratio):
        return ""
    symbol = f"<i>{symbol_html(verdict.symbol)}</i> = " if verdict.symbol else ""
    return f'{symbol}<b data-st="value">{literal(verdict.value)}</b>'


def _cause(sheet: Sheet) -> str:
    """What fails, or what is missing. A broken rule has no ratio, so the ratio alone would not tell."""
    verdict = sheet.verdict
    if verdict.status not in ("fail", "incomplete"):
        return ""
    fails = verdict.status == "fail"
    bars = [bar for bar in verdict.bars if bar.ok is (False if fails else None) and not bar.secondary]
    names = list(dict.fromkeys(bar.name for bar in sorted(bars, key=lambda bar: not bar.governing)))
    said = "; ".join(names[:2]) + (f" (+{len(names) - 2})" if names[2:] else "")
    words = Text("Fails: {names}", names=said) if fails else Text("Not checked: {names}.", names=said)
    return said and say(words, sheet.style)


def verdict_html(sheet: Sheet, actions: Sequence[str] = ()) -> str:
    """The verdict, its conditions, a bar for each limit state, the warnings and what is not covered.

    ``actions`` is markup to put after each condition.
    """
    verdict = sheet.verdict
    banner = element("span", "st-badge", literal(verdict.word))
    if verdict.ratio:
        words = literal(say("Demand/capacity", sheet.style))
        banner += element("span", "st-figure-of-merit", f'{words} <b data-st="ratio">{literal(verdict.ratio)}</b>')
    if not verdict.bars and verdict.governing not in ("", verdict.value):
        banner += element("span", "st-figure-of-merit", f'<b data-st="class">{prose(verdict.governing)}</b>')
    banner += element("span", "st-figure-of-merit", headline_html(sheet))
    banner += element("span", "st-cause", prose(_cause(sheet)))
    bars = element("div", "st-bars", "".join(_bar(bar, sheet) for bar in verdict.bars))
    pairs = zip_longest(sheet.conditions, actions, fillvalue="")
    conditions = "".join(element("div", "st-alert st-condition-of-pass", prose(text) + more) for text, more in pairs)
    warnings = "".join(element("div", "st-alert", prose(text)) for text in sheet.warnings[len(sheet.conditions) :])
    warnings += element("div", "st-uncovered", prose(sheet.left_to_check))
    banner = element("div", f"st-banner {status_class(verdict.status)}", banner)
    return element("div", "st-verdict", banner + conditions + bars + warnings)


def _is_ratio(value: str, ratio: str) -> bool:
    """Whether the headline is only the ratio again, rounded another way."""
    try:
        return abs(float(value.replace(",", ".")) - float(ratio.replace(",", "."))) < 0.0011
    except ValueError:
        return False


def _symbol(given: Given) -> str:
    return f"<i>{symbol_html(given.symbol)}</i> = " if given.symbol else ""


def _inputs(inputs: Sequence[Given]) -> str:
    rows = (
        f'<div><span class="st-label">{prose(given.label)}</span>'
        f'<span class="st-value">{_symbol(given)}{literal(given.text)}</span></div>'
        for given in inputs
    )
    return element("div", "st-givens", "".join(rows))


def properties_html(name: str, values: Sequence[Given]) -> str:
    """The properties of one section or material."""
    cells = "".join(f'<span title="{literal(it.label)}">{_symbol(it)}{literal(it.text)}</span>' for it in values)
    return cells and element("div", "st-subhead", literal(name)) + element("div", "st-properties", cells)


def inputs_html(sheet: Sheet) -> str:
    """The inputs, then the properties of each section and material."""
    inputs = _inputs(sheet.inputs)
    heading = element("div", "st-subhead", literal(say("Inputs", sheet.style))) if inputs else ""
    return element("div", "st-inputs", heading + inputs + "".join(properties_html(*item) for item in sheet.properties))


def notice_html(sheet: Sheet) -> str:
    """The edition used, and that an engineer must review the results."""
    parts = (sheet.edition.rstrip(".") + "." if sheet.edition else "", sheet.disclaimer)
    return element("div", "st-notice", literal(" ".join(filter(None, parts))))
