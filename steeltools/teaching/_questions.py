"""The values on a sheet that a student can be asked for."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from steeltools._style import Style
from steeltools._text import Text, reference, say
from steeltools.calc import Result
from steeltools.calc._inputs import LABELS
from steeltools.calc._records import STANDARDS
from steeltools.calc._sheets.symbols import symbol_text
from steeltools.calc._trace import is_number
from steeltools.units import Angle
from steeltools.units._kinds import NUMBER, Kind, kind_of
from steeltools.units._quantity import Quantity, magnitude

RATIO = "ratio"
_MOST = 5  # Steps asked for, when the teacher names none.
# A line under a condition is often labelled with its range, which is the student's to find.
_RANGE = re.compile(r"(?i)^(?!.*(?:modulus|limit|length))(?:.*\b(?:(?:in)?elastic|plastic|yielding)\b|large |small )")
_NEUTRAL = {"F_cr": Text("Critical stress"), "M_n": Text("Nominal moment"), "V_n": Text("Nominal shear strength")}


@dataclass(frozen=True, eq=False)
class Question:
    """One value of a sheet. ``key`` is its symbol, with #1, #2 where the sheet sets the symbol several times.

    ``path`` holds the headings over it. With ``governing``, the student must find under which heading it is.
    """

    key: str
    symbol: str
    label: Any
    ref: str
    standard: str
    path: tuple[Any, ...]
    position: int
    kind: Kind
    worked: bool
    value: Any = field(repr=False)
    governing: bool = False
    branched: bool = False

    @property
    def shown(self) -> str:
        """The symbol as plain text; the ratio has none."""
        return "D/C" if self.symbol == RATIO else symbol_text(self.symbol)

    def prompt(self, how: Style, scope: str) -> str:
        """What is asked, in words that do not tell which branch or limit state applies."""
        label = self.label
        if self.symbol in _NEUTRAL or (self.branched and _RANGE.match(say(label, Style()))):
            label = _NEUTRAL.get(self.symbol, LABELS.get(self.symbol))
        where = [Text("for the governing limit state")] if self.governing else self.path[-2:]
        # The equation of a line under a condition, or of the governing limit state, would tell which one applies.
        if not label and not (self.governing or self.branched):
            where = [*where, Text("{name}", name=reference(self.ref, how))]
        words = dict.fromkeys(say(part, how, scope) for part in (label, *where) if part)
        return " · ".join(words)

    def described(self, how: Style, scope: str) -> str:
        """Its symbol, label and clause."""
        other = STANDARDS.get(self.standard) if self.standard != scope else None
        clause = f"{say(other.name, how, scope) if other else ''} {reference(self.ref, how)}".strip()
        where = () if self.governing else self.path[-1:]
        words = dict.fromkeys(say(part, how, scope) for part in (*where, self.label) if part)
        details = "; ".join(filter(None, (*words, clause)))
        return f"{self.shown} ({details})" if details else self.shown


class Questions:
    """Every value that a result's sheet shows, in its order."""

    def __init__(self, result: Result) -> None:
        self.result = result
        self.all: list[Question] = []
        self._governing: tuple[Any, ...] = ()
        self._leaves: dict[int, list[Any]] = {}
        self._branched = False
        governing = result._outcome.governing
        deciding = None if governing is None else result._trace.stated[governing][2]
        headings: list[Any] = []
        for entry in result._trace.entries:
            del headings[entry.depth :]
            path = tuple(heading.label for heading in headings)
            pairs: list[tuple[str, Any]] = []
            kind, worked = NUMBER, False
            if entry.kind == "heading":
                headings.append(entry)
            elif entry.kind == "line":
                name, line, angle = entry.content
                pairs, kind = [(name, line.value)], kind_of(Angle) if angle else NUMBER
                leaves = (it for leaf in line.leaves for it in (leaf if type(leaf) is tuple else (leaf,)))
                self._leaves[len(self.all)] = [leaf for leaf in leaves if is_number(leaf)]
                worked = bool(entry.remark or (line.formula and not line.formula.is_leaf))
            elif entry.kind == "given" and (entry.label or entry.remark):
                pairs, worked = list(entry.content), bool(entry.remark)
            if entry is deciding:
                self._governing = path
            ref = entry.ref or next((heading.ref for heading in reversed(headings) if heading.ref), "")
            for name, value in pairs:
                self._add(name, entry.label, ref, entry.standard, path, kind, worked, value)
            self._branched = entry.kind == "condition" or (self._branched and entry.kind != "heading")
        if result.symbol in result.values and not self.named(result.symbol):
            self._add(result.symbol, LABELS.get(result.symbol, ""), "", "", (), NUMBER, True, result[result.symbol])
        if result.ratio is not None:
            self._add(RATIO, Text("Demand/capacity"), "", "", (), NUMBER, True, float(result.ratio))
        times, seen = Counter(item.symbol for item in self.all), Counter[str]()
        for item in self.all:
            seen[item.symbol] += 1
            if times[item.symbol] > 1:
                self.all[item.position] = replace(item, key=f"{item.symbol}#{seen[item.symbol]}")

    def _add(
        self, name: str, label: Any, ref: str, standard: str, path: Any, kind: Kind, worked: bool, value: Any
    ) -> None:
        kind, check = value.kind if isinstance(value, Quantity) else kind, self.result.check
        ref, standard = (ref, standard) if ref else (check.clause, check.scope)
        line = Question(
            name, name, label, ref, standard, path, len(self.all), kind, worked, value=value, branched=self._branched
        )
        self.all.append(line)

    def named(self, symbol: str) -> list[Question]:
        """Every setting of a symbol."""
        return [item for item in self.all if item.symbol == symbol]

    def meant(self, key: str) -> list[Question]:
        """What a symbol stands for: the check's own value, or that of the governing limit state, or else each one."""
        if "#" in key:
            return [item for item in self.all if key in (item.key, f"{item.key}#1")]
        found = self.named(key)
        if len({item.path for item in found}) == 1 and len({str(item.label) for item in found}) > 1 and found[0].path:
            return found
        if own := [item for item in found if not item.path]:
            return [replace(own[-1], key=key)]
        if len({magnitude(item.value) for item in found}) == 1:
            return [replace(found[0], key=key, path=found[0].path if len(found) == 1 else ())]
        if self._governing and (led := [item for item in found if self._leads(item)]):
            return [replace(led[-1], key=key, governing=True)]
        return found

    def _leads(self, item: Question) -> bool:
        return item.path[: len(self._governing)] == self._governing

    def asked(self, keys: Sequence[str]) -> list[Question]:
        """The questions for some symbols, in the sheet's order; the main steps if it has none of them."""
        return in_order(item for key in keys for item in self.meant(key)) or self._main()

    def _sources(self, item: Question) -> list[Question]:
        """The steps whose values a step uses. The least or greatest of several comes from that one alone."""
        found = []
        for value in self._leaves.get(item.position, ()):
            earlier = [it for it in self.all[: item.position] if magnitude(it.value) == magnitude(value)]
            found += [it for it in earlier if it.kind.dimension == getattr(value, "kind", NUMBER).dimension][-1:]
        return [it for it in found if magnitude(it.value) == magnitude(item.value)][:1] or found

    def _main(self) -> list[Question]:
        """The result, the steps that lead to it most directly, and the ratio."""
        capacity = None if self.result.capacity is None else magnitude(self.result.capacity)
        returned = self.named(self.result.symbol)
        strength = [item for item in self.all if magnitude(item.value) == capacity and item.symbol != RATIO]
        queue = (strength if strength and not set(strength) & set(returned) else returned or self.all)[-1:]
        chosen: dict[float, Question] = {}
        for item in queue:
            # Of two steps with one value, the earlier would only tell which limit state governs.
            if item.worked or not chosen:
                chosen.setdefault(magnitude(item.value), item)
            queue += [source for source in self._sources(item) if source not in queue]
        found = []
        for item in list(chosen.values())[:_MOST]:
            found.append(next((it for it in self.meant(item.symbol) if it.position == item.position), item))
        return in_order([*found, *(item for item in self.named(RATIO) if item.value not in chosen)])


def in_order(questions: Iterable[Question]) -> list[Question]:
    """Each question once, in the order of the sheet."""
    return sorted({item.position: item for item in questions}.values(), key=lambda item: item.position)
