"""One problem under several texts or methods, side by side."""

from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import product
from types import MappingProxyType
from typing import TYPE_CHECKING, Any

from steeltools._errors import InputError
from steeltools._settings import style
from steeltools._style import Style
from steeltools._text import Text, say, show
from steeltools.calc import Input, Provision, Result
from steeltools.calc._sheets.build import summary
from steeltools.standards import KEYS, checks, find
from steeltools.study._alignment import Aligned, align
from steeltools.views._cell import cell_html, font_once
from steeltools.views._markup import element, literal, prose
from steeltools.views._portable import bare_html, markdown_words, sheet_markdown
from steeltools.views._result import ROOT
from steeltools.views._sheet import row_html
from steeltools.views._summary import inputs_html, notice_html, verdict_html

if TYPE_CHECKING:
    from pandas import DataFrame

_WORDS = {"parts": Text("They part here"), "follows": Text("Differs as a result"), "unmatched": Text("Not in all")}
_CSS = (
    ".st-sides{display:grid;grid-auto-flow:column;grid-auto-columns:minmax(0,1fr);gap:0 1em;"
    "border-left:4px solid transparent;padding-left:.4em}"
    ".st-parts{border-color:var(--st-red);background:color-mix(in srgb,var(--st-red) 9%,transparent)}"
    ".st-follows{border-color:var(--st-amber)}.st-unmatched{border-color:var(--st-blue)}"
    ".st-key{display:flex;flex-wrap:wrap;gap:.3em 1.5em;margin:.4em 0;font-size:.9em}"
    ".st-key>span{padding-right:.5em}"
)


class Comparison:
    """Results side by side. In a notebook it shows their verdicts and sheets, with the lines where they part."""

    def __init__(self, results: Mapping[str, Result], how: Style, notes: Sequence[str] = ()) -> None:
        self.results = MappingProxyType(dict(results))
        self.notes = tuple(notes)
        self._how = how
        self._lines = align(list(results.values()), how)

    @property
    def table(self) -> "DataFrame":
        """A row for each result: its capacity or value as a quantity, its ratio, verdict and governing limit state."""
        import pandas

        from steeltools.views._frames import translated

        rows = {
            name: {
                "capacity": result.value if result.status == "computed" else result.capacity,
                "ratio": result.ratio,
                "ok": result.ok,
                "governing": result.sheet(self._how).verdict.governing,
            }
            for name, result in self.results.items()
        }
        if any(result.conditions for result in self.results.values()):
            for name, result in self.results.items():
                rows[name]["conditions"] = " ".join(item.text_in(self._how) for item in result.conditions)
        return translated(
            pandas.DataFrame.from_dict(rows, orient="index", dtype=object).astype({"ratio": float}), self._how
        )

    @property
    def differences(self) -> "DataFrame":
        """The lines whose values differ by more than 0.5 %, or that a sheet lacks, with each sheet's value."""
        import pandas

        from steeltools.views._frames import translated

        rows = []
        for line in self._lines:
            first = next(filter(None, line.cells))
            if line.relation != "same" and first.symbol:
                values = [cell and cell.value for cell in line.cells]
                rows.append([first.symbol, first.row.label, line.relation, *values])
        return translated(
            pandas.DataFrame(rows, columns=["symbol", "label", "relation", *self.results], dtype=object), self._how
        )

    def _line_html(self, line: Aligned) -> str:
        cells = "".join(f'<div class="st-sheet">{row_html(cell.row) if cell else ""}</div>' for cell in line.cells)
        return f'<div class="st-sides st-{line.relation}">{cells}</div>'

    def _repr_html_(self) -> str:
        how = self._how
        sheets = [result.sheet(how) for result in self.results.values()]

        def sides(columns: Any) -> str:
            return element("div", "st-sides", "".join(f"<div>{column}</div>" for column in columns))

        names = zip(self.results, sheets, strict=True)
        titles = sides(element("div", "st-title", literal(name)) + prose(sheet.title) for name, sheet in names)
        key = "".join(element("span", f"st-sides st-{css}", literal(say(word, how))) for css, word in _WORDS.items())
        shared = len({(sheet.inputs, sheet.properties) for sheet in sheets}) == 1
        content = (
            "".join(element("div", "st-alert", literal(note)) for note in self.notes)
            + titles
            + sides(map(verdict_html, sheets))
            + (inputs_html(sheets[0]) if shared else sides(map(inputs_html, sheets)))
            + element("div", "st-subhead", literal(say("Calculation", how)))
            + element("div", "st-key", key)
            + sides(f"<b>{literal(name)}</b>" for name in self.results)
            + "".join(map(self._line_html, self._lines))
            + sides(map(notice_html, sheets))
        )
        plain = "".join(f"<div>{literal(note)}</div>" for note in self.notes)
        for name, sheet in zip(self.results, sheets, strict=True):
            plain += f"<div><b>{literal(name)}</b></div><blockquote>{bare_html(sheet)}</blockquote>"
        rich = f'<style>{_CSS}</style><div class="{ROOT}" lang="{how.lang}">{content}</div>'
        return cell_html(rich, plain, font_once())

    def _repr_markdown_(self) -> str:
        sheets = (
            f"## {markdown_words(it)}\n\n{sheet_markdown(self.results[it].sheet(self._how))}" for it in self.results
        )
        return "\n\n".join([*map(markdown_words, self.notes), *sheets])

    def __repr__(self) -> str:
        verdicts = (f"{name}: {summary(result, self._how)}" for name, result in self.results.items())
        return "\n".join([*verdicts, *self.notes])


def _checks(source: Any) -> list[Provision]:
    """A check, one by its id, or every standard's check of one name."""
    if isinstance(source, Provision):
        return [source]
    if not isinstance(source, str):
        raise InputError("", "Give compare results or checks.")
    return [item for key in KEYS for item in checks(key) if "." not in source and item.__name__ == source] or [
        find(source)
    ]


def _results(check: Provision, given: dict[str, Any]) -> list[Result]:
    """A result for each value of the inputs given as lists."""
    varied = [name for name, value in given.items() if type(value) is list and not check.inputs[name].spec.items]
    points = product(*(given[name] for name in varied))
    return [check(**{**given, **dict(zip(varied, values, strict=True))}) for values in points]


def _worth_passing(item: Input, value: Any) -> bool:
    """A default is left to each check's own, unless stating it settles an assumption."""
    return value is not None and (value != item.default or bool(item.spec.assumed))


def _run(sources: Sequence[Any], inputs: dict[str, Any], how: Style) -> tuple[list[Result], list[str]]:
    """The results, and notes on what was left out. A check takes the inputs given, then those of the first result."""
    first = next((source for source in sources if isinstance(source, Result)), None)
    base = {k: v for k, v in first._given.items() if _worth_passing(first.check.inputs[k], v)} if first else {}
    items = [item for source in sources for item in ([source] if isinstance(source, Result) else _checks(source))]
    known = [item.check if isinstance(item, Result) else item for item in items]
    for name in inputs:
        if known and not any(name in check.inputs for check in known):
            known[0].named(name)
    found, notes = [], []
    for item, check in zip(items, known, strict=True):
        given = {**(item._given if isinstance(item, Result) else base), **inputs}
        try:
            found += _results(check, {name: value for name, value in given.items() if name in check.inputs})
        except InputError as error:
            if check.__name__ not in sources:
                raise
            notes.append(Text("{check} is left out. {reason}", check=check.id, reason=error.text(how)))
        else:
            if unused := [name for name in given if name not in check.inputs]:
                notes.append(Text("{check} does not use: {names}.", check=check.id, names=unused))
    return found, [say(note, how) for note in notes]


def _names(results: Sequence[Result], how: Style) -> list[str]:
    """Each result's standard, with whatever tells it from the others of that standard."""
    names = []
    for result in results:
        check = result.check
        kin = [other for other in results if other.check.standard == check.standard]
        parts = [say(check.standard.name, how)] if check.standard else []
        if not parts or any(other.check is not check for other in kin):
            parts.append(say(check.title or check.id, how, check.scope))
        for name, value in result.inputs.items():
            if any(other.check is check and other.inputs[name] != value for other in kin):
                text = check.inputs[name].shown(value, how)
                parts.append(text if check.inputs[name].spec.form in ("choice", "subject") else f"{name} = {text}")
        names.append(" · ".join(parts))
    counts = Counter(names)
    return [f"{name} ({show(i, how)})" if counts[name] > 1 else name for i, name in enumerate(names, 1)]


def compare(*sources: Any, lang: str | None = None, units: str | None = None, **inputs: Any) -> Comparison:
    """Show one problem under several texts or methods.

    ``compare(r1, r2)`` and ``compare({"name": r1, ...})`` take results. ``compare(e090.block_shear,
    lrfd_notes.block_shear, **inputs)`` runs checks, each on the inputs it has, and ``compare("block_shear", ...)``
    runs every standard's check of that name that can take them. A check after a result takes that result's inputs.
    A list, as in ``method=["LRFD", "ASD"]``, gives a column to each value.
    """
    how = style(lang, units)
    named = sources[0] if len(sources) == 1 and isinstance(sources[0], Mapping) else None
    listed = sources[0] if len(sources) == 1 and isinstance(sources[0], list | tuple) else sources
    results, notes = _run(list(named.values() if named else listed), inputs, how)
    if len(results) < 2:
        reason = Text("A comparison needs at least two results, checks or values of one input.")
        raise InputError("", "{reason}", reason=" ".join([say(reason, how), *notes]))
    names = list(map(str, named)) if named and len(named) == len(results) else _names(results, how)
    return Comparison(dict(zip(names, results, strict=True)), how, notes)
