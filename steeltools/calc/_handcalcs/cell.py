"""The source of a ``%%render`` cell that repeats a result, line for line.

Each line is run as it is written. One that would not give the sheet's value enters as that value instead.
"""

import json
import re
from collections.abc import Iterator
from dataclasses import replace
from functools import reduce
from math import ceil, log10, pi
from textwrap import wrap
from typing import TYPE_CHECKING, Any, NamedTuple

from steeltools._settings import style
from steeltools._style import Style
from steeltools._text import Text, say
from steeltools.calc._entries import Entry, Worked
from steeltools.calc._handcalcs.arithmetic import written
from steeltools.calc._handcalcs.spelling import SMALLEST, comment, legible_unit, rounded, stated, unit_of
from steeltools.calc._handcalcs.variables import FROM_CALC, FROM_MATH, Variables, agrees, is_same, keys_in, with_names
from steeltools.calc._inputs import LABELS
from steeltools.calc._records import Literally, Subject
from steeltools.calc._sheets.build import _Builder
from steeltools.calc._sheets.rows import Row
from steeltools.calc._trace import is_number
from steeltools.calc._twins.formula import Term
from steeltools.units._quantity import Quantity, Unit, adopt, magnitude

if TYPE_CHECKING:
    from steeltools.calc._result import Result

IMPORTS = ("import handcalcs.render", "from steeltools.units import *", "from steeltools.calc import pi, sqrt")
_HIDDEN = "ignore"  # handcalcs runs a line that ends so, and does not print it.
_STOP = "other_branch"
_WIDTH = 90  # Characters in a line of text, which LaTeX does not wrap.
_NEARLY = ("number", 1.000000001)


class Line(NamedTuple):
    """Code and its comment. Without code it is printed text, or if ``aside`` a remark that only the source has."""

    code: str
    words: str = ""
    aside: bool = False


class _Source(NamedTuple):
    """A property or an item of a list, which joins its ``block`` at the top once a formula needs it."""

    symbol: str
    value: Any
    label: str
    block: list[Line]


def _text(words: str, aside: bool = False) -> list[Line]:
    return [Line("", part, aside) for part in wrap(comment(words), _WIDTH)]


def _sentence(*parts: str) -> str:
    return "; ".join(filter(None, parts))


def _items(symbol: str, value: Any) -> Iterator[tuple[str, Any]]:
    if is_number(value):
        yield symbol, value
    for number, item in enumerate(value if isinstance(value, tuple | list) else (), 1):
        yield from _items(f"{symbol}_{number}", item)


class _Cell:
    def __init__(self, result: "Result", how: Style) -> None:
        self.result, self.how, self.builder = result, how, _Builder(result, how)
        self.variables = Variables()
        self.inputs: list[Line] = []
        self.properties: dict[str, list[Line]] = {}
        self.body: list[Line] = []
        self.sources: list[_Source] = []

    def assign(self, symbol: str, value: Any, code: str, words: str, block: list[Line] | None = None) -> Term:
        block, key = self.body if block is None else block, self.variables.add(symbol, value, code).key
        block.append(Line(f"{key} = {code}", comment(words)))
        held = self.variables.values[key]
        if isinstance(value, Quantity) and (unit := legible_unit(value, self.how)) != held.shown(self.how)[1].text:
            block.append(Line(f"{key} = {key}.to({json.dumps(unit, ensure_ascii=False)})", _HIDDEN))
            self.variables.values[key] = held.to(unit)
        return "name", key

    def give(self, symbol: str, value: Any, words: str, block: list[Line] | None = None) -> Term:
        return self.assign(symbol, value, stated(value, self.how), words, block)

    def read_inputs(self) -> None:
        for given in self.builder.inputs():
            value = self.result.inputs[given.name]
            if is_number(value):
                self.give(given.name, value, given.label, self.inputs)
                continue
            self.inputs += _text(f"{given.label or given.name}: {given.text}")
            self.sources += [_Source(*item, given.label, self.inputs) for item in _items(given.name, value)]
            if isinstance(value, Subject):
                block, labels = self.properties.setdefault(value.text(self.how), []), {**LABELS, **value.labels}
                for name, held in {**vars(value), **value.properties()}.items():
                    self.sources += [_Source(name, held, self.builder.say(labels.get(name)), block)] * is_number(held)

    def find(self, symbol: str, value: Any, exact: bool = True) -> Term | None:
        """The variable that a value on the sheet stands for."""
        if found := self.variables.named(symbol, value, exact):
            return "name", found.key
        source = next((it for it in self.sources if it.symbol == symbol and agrees(it.value, value)), None)
        if not source and (found := self.variables.origin(value)):
            return "name", found.key
        if not isinstance(value, int):
            source = source or next((it for it in self.sources if is_same(it.value, value)), None)
        # A record may hold a copy, which the sheet shows under the same symbol.
        if found := self.variables.named(*(source[:2] if source else (symbol, value)), exact=False):
            return "name", found.key
        return source and self.give(*source)

    def leaf(self, symbol: str, value: Any, exact: bool = True) -> Term:
        value = int(value) if isinstance(value, bool) else adopt(value)
        if isinstance(value, Unit):
            unit, number = unit_of(value, self.how)
            return unit if rounded(number) == 1 else ("*", ("number", number), unit)
        if symbol == "pi" and value == pi:
            return "name", "pi"
        if type(value) is Literally:
            return "number", float(value)
        if found := self.find(symbol, value, exact):
            return found
        if not symbol and not isinstance(value, Quantity) and float(f"{value:.6g}") == value:
            return "number", value
        return self.give(symbol or "x", value, _sentence(self.builder.say(LABELS.get(symbol)), self.given))

    @property
    def given(self) -> str:
        return say("given value", self.how)

    def code(self, term: Term) -> str:
        return written(term, self.variables.values)

    def call(self, name: str, terms: list[Term]) -> Term:
        if name == "sum":
            return reduce(lambda total, term: ("+", total, term), terms) if terms else ("number", 0)
        if name not in ("min", "max"):
            return "call", name, *terms
        if ("number", 0) in terms:  # Python's own min and max would return the zero without its unit.
            values = (self.variables.run(self.code(term)) for term in terms)
            if like := next(([value] for value in values if isinstance(value, Quantity)), None):
                zero = "*", ("number", 0), unit_of(like[0], self.how)[0]
                terms = [zero if term == ("number", 0) else term for term in terms]
        return terms[0] if len(terms) == 1 else ("call", name, *terms)

    def term(self, worked: Worked, term: Term | None = None) -> Term:
        """A formula with the cell's variables for its leaves."""
        if worked.formula is None:
            return self.leaf("", worked.value)
        term = term or worked.formula.term
        if term[0] == "leaf":
            return self.leaf(worked.symbols[term[1]], worked.leaves[term[1]])
        if term[0] != "call":
            return term if term[0] == "number" else (term[0], *(self.term(worked, part) for part in term[1:]))
        if term[2][0] == "leaf" and isinstance(items := worked.leaves[term[2][1]], tuple):
            symbol = worked.symbols[term[2][1]] or "x"
            return self.call(term[1], [self.leaf(f"{symbol}_{at}", item) for at, item in enumerate(items, 1)])
        return self.call(term[1], [self.term(worked, part) for part in term[2:]])

    def compute(self, symbol: str, value: Any, term: Term | None, words: str) -> Term:
        if term is None:
            return self.give(symbol, value, _sentence(words, self.given))
        if term[0] == "number" or (term[0] == "*" and term[1][0] == "number" and not keys_in(self.code(term))):
            return self.give(symbol, value, words)
        found = self.variables.run(code := self.code(term))
        scale = max((abs(magnitude(self.variables.values[key])) for key in keys_in(code)), default=0)
        if found is None or not agrees(found, value, 0 if value else 1e-10 * scale):
            return self.compute(symbol, value, None, words)
        return self.assign(symbol, value, code, words)

    def line(self, name: str, worked: Worked, words: str) -> None:
        term = None
        if worked.formula and worked.formula.is_leaf and is_number(worked.leaves[0]):
            symbol, value = worked.symbols[0], worked.leaves[0]
            term = self.leaf(symbol, value) if type(value) is Literally else self.find(symbol, value)
        elif worked.formula:
            term = self.term(worked)
        self.compute(name, worked.value, term, words)

    def test(self, left: Term, relation: str, right: Term) -> str | None:
        """A comparison that is true in the cell. On the sheet, values within one part in 10⁹ count as equal."""
        tries = [(left, right), (left, ("*", right, _NEARLY)), (("*", left, _NEARLY), right)]
        codes = (self.code((relation, *sides)) for sides in tries[: 3 if relation in ("<=", ">=") else 1])
        return next((code for code in codes if self.variables.run(code)), None)

    def branch(self, tests: list[str | None], words: str) -> None:
        """The tests that the rest relies on. The cell stops where an edit makes one false."""
        if not tests or None in tests:
            self.body += _text(words)
        for number, code in enumerate(tests, 1):
            label = comment(words) if number == len(tests) and None not in tests else ""
            stop = Line(f"else: raise ValueError({_STOP})", _HIDDEN)
            self.body += [Line(f"if {code}:", label), Line("    pass", _HIDDEN), stop] if code else []

    def limit(self, entry: Entry, row: Row, words: str) -> None:
        state, symbols = self.result.limit_states[entry.content[0]], entry.content[1]
        if state.demand is None or (state.ratio is None and entry.kind == "interaction"):
            self.body += _text(f"{words}: {row.remark}")
            return
        most: Term
        if entry.kind == "interaction":
            value, most = self.leaf(symbols[0], state.demand, False), ("number", state.capacity)
        else:
            most, value = self.leaf(symbols[0], state.capacity, False), self.leaf(symbols[1], state.demand, False)
            if state.capacity:
                value, most = self.compute("ratio", state.ratio, ("/", value, most), words), ("number", 1)
        if state.ok and not self.variables.run(self.code(("<=", value, most))):
            most = "*", most, _NEARLY
        for opening, relation, word in (("if", "<=", Text("OK")), ("elif", ">", Text("NOT OK"))):
            verdict = comment(f"{row.label}: {say(word, self.how)}")
            self.body += Line(f"{opening} {self.code((relation, value, most))}:", verdict), Line("    pass", _HIDDEN)

    def entry(self, entry: Entry) -> None:
        content, row = entry.content, self.builder.row(replace(entry, kind="note") if entry.kind == "line" else entry)
        words = " ".join(filter(None, (row.ref, row.label)))
        if entry.kind == "line":
            self.line(content[0], content[1], _sentence(words, row.remark))
        elif entry.kind == "given":
            for at, (name, value) in enumerate(content):
                source = entry.reads[at] if ".given." in entry.key else name  # An argument, as its caller knew it.
                found = None if entry.remark else self.find(source, value)
                self.compute(name, value, found, _sentence(words, row.remark))
        elif entry.kind in ("condition", "requirement"):
            tests = [self.test(self.term(it.left), it.relation, self.term(it.right)) for it in content]
            self.branch(tests, f"{words}: {row.remark}" if row.remark else words)
        elif entry.kind == "balance":
            left, right = (self.leaf(*side) for side in content)
            allowed = "*", ("number", 0.001), ("call", "abs", right)
            self.branch([self.test(("call", "abs", ("-", left, right)), "<=", allowed)], words)
        elif entry.kind in ("limit", "interaction"):
            self.limit(entry, row, words)
        elif entry.kind == "heading":
            self.body += Line(""), *_text(words)
        elif entry.kind == "unchecked":
            self.body += _text(f"{words}: {row.remark}")
        elif entry.kind in ("note", "reading"):
            self.body += _text(_sentence(row.remark, words), aside=True)

    def lines(self) -> list[Line]:
        self.read_inputs()
        for entry in self.result._trace.entries:
            self.entry(entry)
        sheet, uses = self.result.sheet(self.how), {key for it in self.body for key in keys_in(it.code)}
        found = _text(_sentence(sheet.title, f"{sheet.standard} {sheet.clause}".strip()))
        if any(line.words.endswith(self.given) for line in self.body):
            found += _text(say("A given value does not follow your edits: check it again after each.", self.how))
        for line in self.inputs:
            if line.code and line.words != _HIDDEN and keys_in(line.code)[0] not in uses:
                line = line._replace(words=_sentence(line.words, say("no line below uses it", self.how)))
            found.append(line)
        for name, block in self.properties.items():
            found += [Line(""), *_text(name), *block] if block else []
        found += Line(""), *_nested(self.body), Line("")
        # Unlike the lines above, these words do not follow an edit.
        closing = say(Text("With the original inputs: {verdict}", verdict=sheet.verdict.summary), self.how)
        return found + [line for words in (closing, *sheet.warnings, sheet.left_to_check) for line in _text(words)]

    def decimals(self) -> str:
        """More than handcalcs' three, where a value would have less than two figures."""
        values = (self.variables.values[item.key] for item in self.variables.all if item.value)
        least = min((abs(it.shown(self.how)[0] if isinstance(it, Quantity) else it) for it in values), default=1)
        return f" {min(ceil(-log10(least)) + 1, 12)}" if 0 < least < SMALLEST else ""


def _nested(lines: list[Line]) -> list[Line]:
    """The lines, with the formula that follows a test moved into its branch."""
    found: list[Line] = []
    for line in lines:
        if line.code[:1] == "_" and found[2:] and found[-1].code[:4] == "else" and found[-2].code == "    pass":
            found[-2] = line._replace(code=f"    {line.code}")
        else:
            found.append(line)
    return found


def _source(line: Line, names: dict[str, str]) -> str:
    if not line.code:
        return line.words and f"{'#' if line.aside else '##'} {line.words}"
    return with_names(line.code, names) + f"  # {line.words}" * bool(line.words)


def cell_source(result: "Result", how: Style) -> str:
    """The whole cell. Its first comment is an option of handcalcs, which keeps each result within the page."""
    cell = _Cell(result, how)
    lines = cell.lines()
    code = "\n".join(line.code for line in lines)
    homes = {"math": FROM_MATH, "steeltools.calc": FROM_CALC}
    used = {home: [name for name in names if re.search(rf"\b{name}\(", code)] for home, names in homes.items()}
    further = [f"from {home} import {', '.join(names)}" for home, names in used.items() if names]
    top = [f"%%render{cell.decimals()}", "# long", f"# {'; '.join((*IMPORTS, *further))}"]
    top.append("# " + say("Run the line above in an earlier cell.", how))
    if how.units != style().units:
        top.append("# " + say(Text("To show these units: {call}", call=f'st.configure(units="{how.units}")'), how))
    top += [f"{statement}  # {_HIDDEN}" for statement in further]
    if _STOP in code:
        reason = say("These values take another branch. Give them to the check, and ask it for a new cell.", how)
        top.append(f"{_STOP} = {json.dumps(reason, ensure_ascii=False)}  # {_HIDDEN}")
    names = cell.variables.names(result.values)
    return re.sub(r"\n{3,}", "\n\n", "\n".join([*top, "", *(_source(line, names) for line in lines)])) + "\n"
