"""What sizing found: the sections that pass, and what became of the others."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from html import escape
from math import inf, nan
from typing import TYPE_CHECKING, Any, Literal

from steeltools._errors import InputError
from steeltools._style import Style
from steeltools._text import Text, say, show
from steeltools.calc import Condition, Result, dress
from steeltools.calc._evaluate import Evaluator, Gap
from steeltools.calc._statements import PASSES, UNCHECKED, Outcome, state_name
from steeltools.sizing._stock import Item, Stock
from steeltools.units import Area, Inertia, Length, MassPerLength, Modulus, quantity
from steeltools.units._kinds import column_heading, kind_of
from steeltools.views._cell import bare_words, cell_html

if TYPE_CHECKING:
    from pandas import DataFrame
    from plotly.graph_objects import Figure

Status = Literal["pass", "fail", "incomplete", "skipped"]
_NAMED = 6  # Sections that a remark names before it only counts them.
_OF_A_SECTION = tuple(kind_of(kind) for kind in (Area, Modulus, Inertia))


def _status(found: Outcome | Gap, limit: float) -> Status:
    if isinstance(found, Gap):
        return "skipped"
    if found.ok is False or (found.ratio or 0) > limit * PASSES:
        return "fail"
    return "pass" if found.ok else "incomplete"


class Candidate:
    """One section that was tried. ``status`` is "pass", "fail", "incomplete" or "skipped"."""

    def __init__(self, sizing: "Sizing", item: Item, found: Outcome | Gap, status: Status) -> None:
        self._sizing, self._item, self._found = sizing, item, found
        self.name, self.status = item.name, status
        self.ratio: float | None = None if isinstance(found, Gap) else found.ratio

    @property
    def section(self) -> Any:
        """The section, to give to a check."""
        return dress(self._item.section)

    @property
    def mass(self) -> Any:
        """Its mass per unit length."""
        return quantity(self._item.mass, MassPerLength)

    @property
    def depth(self) -> Any:
        """Its overall depth."""
        return quantity(self._item.depth, Length)

    @property
    def governing(self) -> str:
        """The name of the limit state that decides."""
        found = self._found
        if isinstance(found, Gap) or found.governing is None:
            return ""
        return state_name(found.states[found.governing], self._sizing._how, self._sizing.check.scope)

    @property
    def reason(self) -> str:
        """Why it neither passes nor fails, or ""."""
        found, how = self._found, self._sizing._how
        if isinstance(found, Gap):
            return found.reason(how)
        if self.status != "incomplete":
            return ""
        if found.ok:
            return " ".join(condition.text_in(how) for condition in self.conditions)
        left = [state for state in found.states if state[0] is UNCHECKED] or found.states
        names = dict.fromkeys(state_name(state, how, self._sizing.check.scope) for state in left)
        return say(Text("Not checked: {names}.", names="; ".join(names) or "—"), how)

    @cached_property
    def conditions(self) -> tuple[Condition, ...]:
        """The assumptions that its pass rests on."""
        if isinstance(self._found, Gap):
            return ()
        return self._sizing._evaluator.conditions({self._sizing._name: self._item.section}, self._found)

    @cached_property
    def result(self) -> Result:
        """Its whole calculation."""
        return self._sizing._evaluator.result({self._sizing._name: self._item.section})

    def __repr__(self) -> str:
        return f"Candidate({self.name!r}, mass={self.mass}, ratio={self.ratio}, status={self.status!r})"


class Sizing(Sequence[Candidate]):
    """The lightest passing sections, in order; among equal masses, the lowest ratio first. Empty if none passes."""

    def __init__(
        self,
        evaluator: Evaluator,
        name: str,
        stock: Stock,
        outcomes: list[Outcome | Gap],
        how: Style,
        limit: float,
        top: int | None,
        strict: bool = False,
    ) -> None:
        self.check = evaluator.check
        self._evaluator, self._name, self._unread, self._how, self._limit = evaluator, name, stock.unread, how, limit
        pairs = zip(stock.items, outcomes, strict=True)
        tried = [Candidate(self, item, found, _status(found, limit)) for item, found in pairs]
        for candidate in tried if strict else ():
            if candidate.status == "pass" and candidate.conditions:
                candidate.status = "incomplete"
        self._tried = sorted(tried, key=lambda it: (it._item.mass, inf if it.ratio is None else it.ratio))
        self._passing = [it for it in self._tried if it.status == "pass"]
        self._listed = self._passing[:top]

    def __len__(self) -> int:
        return len(self._listed)

    def __getitem__(self, index: Any) -> Any:
        return self._listed[index]

    @property
    def best(self) -> Result:
        """The calculation of the lightest passing section. If none passes, this raises ``InputError``."""
        if not self._listed:
            raise InputError("", self._finding())
        return self._listed[0].result

    @property
    def skipped(self) -> dict[str, str]:
        """Why each section that neither passes nor fails was left aside, by its name."""
        unread = {name: error.text(self._how) for name, error in self._unread}
        return unread | {it.name: it.reason for it in self._undecided()}

    @property
    def table(self) -> "DataFrame":
        """The listed sections. Numbers are in the display system, with the unit in the heading."""
        import pandas

        from steeltools.views._frames import translated

        return translated(pandas.DataFrame(self._columns(self._listed)), self._how)

    @property
    def all(self) -> "DataFrame":
        """Every section that was tried, lightest first, with its ``status`` and the ``reason`` for leaving it aside."""
        import pandas

        from steeltools.views._frames import translated

        more: dict[str, list[Any]] = {
            "status": [it.status for it in self._tried],
            "reason": [it.reason for it in self._tried],
        }
        columns = self._columns(self._tried) | more
        for name, error in self._unread:
            row = {
                "section": name,
                "governing": "",
                "conditions": "",
                "status": "skipped",
                "reason": error.text(self._how),
            }
            for heading, values in columns.items():
                values.append(row.get(heading, nan))
        return translated(pandas.DataFrame(columns), self._how)

    @cached_property
    def figure(self) -> "Figure":
        """Mass against ratio for every section tried, as a plotly figure. A pass with conditions is amber."""
        from steeltools.sizing._scatter import scatter
        from steeltools.views._plotly import as_figure

        plot = scatter(self)
        if isinstance(plot, Text):
            raise InputError("", plot)
        return as_figure(plot)

    def _columns(self, rows: list[Candidate]) -> dict[str, list[Any]]:
        columns: dict[str, list[Any]] = {"section": [it.name for it in rows]}
        for name, kind in (("mass", MassPerLength), ("depth", Length)):
            heading, size = column_heading(name, kind_of(kind), self._how)
            columns[heading] = [float(f"{getattr(it._item, name) / size:.12g}") for it in rows]
        columns["ratio"] = [nan if it.ratio is None else it.ratio for it in rows]
        columns["governing"] = [it.governing for it in rows]
        conditions = [" ".join(condition.text_in(self._how) for condition in it.conditions) for it in rows]
        return columns | ({"conditions": conditions} if any(conditions) else {})

    def _undecided(self) -> list[Candidate]:
        return [it for it in self._tried if it.status in ("incomplete", "skipped")]

    def _finding(self) -> Text:
        """How many pass, or how near the best of them came."""
        total = len(self._tried) + len(self._unread)
        failing = [it for it in self._tried if it.status == "fail"]
        if self._passing:
            found = Text("Sections that pass: {count} of {total}.", count=len(self._passing), total=total)
        elif failing:
            near = min(failing, key=lambda it: inf if it.ratio is None else it.ratio)
            found = Text(
                "No section passes, of {total} tried. The nearest is {name}: ratio {ratio}, governed by “{state}”.",
                total=total,
                name=near.name,
                ratio=near.ratio,
                state=near.governing,
            )
        else:
            found = Text("No section passes: none of the {total} could be checked in full.", total=total)
        if self._limit == 1:
            return found
        return Text("{finding} The ratio is limited to {limit}.", finding=found, limit=self._limit)

    def _reasons(self) -> Iterator[Text]:
        """A remark for each reason that left sections aside. It is worded for the first of them."""
        groups: dict[Any, list[Candidate]] = {}
        for it in self._undecided():
            key = it._found.cause if isinstance(it._found, Gap) else tuple(c.input for c in it.conditions) or it.reason
            groups.setdefault(key, []).append(it)
        for first, *others in groups.values():
            remark = Text("{name} was skipped. {reason}", name=first.name, reason=first.reason)
            if others:
                names = [it.name for it in others[:_NAMED]] + ["…"] * (len(others) > _NAMED)
                remark = Text("{remark} Likewise {count} more: {names}", remark=remark, count=len(others), names=names)
            yield remark
        for name, error in self._unread:
            yield Text("{name} was skipped. {reason}", name=name, reason=error)

    def _held(self) -> Iterator[Text]:
        """A net area, say, may have been worked out for one section only."""
        inputs = self._evaluator.inputs
        kinds = {name: item.spec.kind for name, item in self.check.inputs.items() if inputs[name]}
        if names := [name for name, kind in kinds.items() if kind in _OF_A_SECTION or name == "x_bar"]:
            yield Text("Held the same for every section: {names}. Check that they suit the one you adopt.", names=names)

    def _warnings(self) -> Iterator[str]:
        """The warnings of the listed sections, each once."""
        owners: dict[str, list[str]] = {}
        for it in self._listed:
            for warning in it.result.warnings_in(self._how):
                owners.setdefault(warning, []).append(it.name)
        for warning, names in owners.items():
            yield warning if len(names) == len(self) else f"{', '.join(names)}: {warning}"
        if self._listed and (left := self.best.sheet(self._how).left_to_check):
            yield left

    def _shown(self) -> tuple[str, list[list[str]], list[str]]:
        """The finding, the table with its headings, and the remarks under it."""
        how = self._how
        headings = [Text("Section"), Text("Mass"), Text("Depth"), Text("Ratio"), Text("Governing limit state")]
        rows: list[list[Any]] = [
            headings,
            *([it.name, it.mass, it.depth, it.ratio, it.governing] for it in self._listed),
        ]
        if any(it.conditions for it in self._listed):
            words = [Text("OK with conditions") if it.conditions else Text("OK") for it in self._listed]
            rows = [[*row, word] for row, word in zip(rows, [Text("Verdict"), *words], strict=True)]
        remarks = [*self._warnings(), *(say(remark, how) for remark in (*self._held(), *self._reasons()))]
        return say(self._finding(), how), [[show(cell, how) for cell in row] for row in rows if self], remarks

    def __repr__(self) -> str:
        finding, rows, remarks = self._shown()
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
        return "\n".join([f"{self.check.id}: {finding}", *lines, *(f"- {remark}" for remark in remarks)])

    def _repr_html_(self) -> str:
        finding, rows, remarks = self._shown()

        def line(row: list[str], tag: str, amber: bool = False) -> str:
            sides = zip(row, ("left", "right", "right", "right", "left", "left"), strict=False)
            cells = "".join(f"<{tag} style=text-align:{side}>{escape(it)}</{tag}>" for it, side in sides)
            return f"<tr{' style=background:#e08a0030' * amber}>{cells}</tr>"

        body = "".join(line(row, "td", bool(it.conditions)) for row, it in zip(rows[1:], self._listed, strict=True))
        table = f'<table style="margin-left:0"><thead>{line(rows[0], "th")}</thead>{body}</table>' if rows else ""
        title = escape(say(self.check.title, self._how, self.check.scope))
        items = "".join(f"<li>{escape(remark)}</li>" for remark in remarks)
        rich = (
            f'<div class="tex2jax_ignore mathjax_ignore"><p><b>{title}.</b> {escape(finding)}</p>{table}'
            f"{f'<ul>{items}</ul>' if items else ''}</div>"
        )
        return cell_html(rich, bare_words(rich))
