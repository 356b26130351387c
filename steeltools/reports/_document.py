"""A report as data, in one language and unit system and in no format. Every string is plain text."""

import datetime
import os
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import count
from typing import Any

from steeltools._errors import InputError
from steeltools._settings import one_of
from steeltools._style import Style
from steeltools._text import Text, say
from steeltools._version import __version__
from steeltools.calc import Result, Subject
from steeltools.calc._sheets.rows import Row, Sheet
from steeltools.calc.figures import Figure
from steeltools.reports._handcalcs import latex_of, rows_of
from steeltools.reports._items import Calculation, Equations, Given, Heading, Item, PageBreak, Results, Table
from steeltools.reports._logo import Logo, read_logo
from steeltools.study._curves import curve

PAPERS = ("a4", "letter")
SUMMARY = (Text("Check"), Text("Governing limit state"), Text("Result"), Text("D/C ratio"), Text("Verdict"))


@dataclass(frozen=True, kw_only=True)
class Options:
    """What a user can choose besides the style. ``date`` is today's unless given."""

    title: str = ""
    project: str = ""
    author: str = ""
    checker: str = ""
    date: str | datetime.date | None = None
    logo: str | os.PathLike[str] | bytes | None = None
    notes: str = ""
    paper: str = "A4"
    brief: bool = False
    plots: bool = True
    contents: bool | None = None
    summary: bool = True
    strict: bool = False


@dataclass(frozen=True)
class Chapter:
    """One result. ``name`` is the user's own, or ""; ``scope`` is for translating its figures."""

    number: int
    name: str
    paragraphs: tuple[str, ...]
    sheet: Sheet
    figures: tuple[Figure, ...]
    scope: str

    @property
    def subjects(self) -> str:
        """The names of its sections and materials."""
        return ", ".join(name for name, _ in self.sheet.properties)


@dataclass(frozen=True)
class Statement:
    """A problem without its solution: only the ``inputs`` and ``properties`` of its sheet may be shown."""

    name: str
    paragraphs: tuple[str, ...]
    sheet: Sheet


@dataclass(frozen=True)
class Working:
    """The user's own equations. They have no verdict, and the summary leaves them out."""

    name: str
    rows: tuple[Row, ...]


Part = Chapter | Statement | Working | Heading | PageBreak | Table | str


@dataclass(frozen=True)
class Document:
    """A whole report. ``fields`` are the title block's labels and values; a brief report leaves out the rows.

    ``paragraphs`` come before the contents and the summary, and ``parts`` after them; a string is a paragraph.
    """

    style: Style
    title: str
    fields: tuple[tuple[str, str], ...]
    logo: Logo | None
    paragraphs: tuple[str, ...]
    parts: tuple[Part, ...]
    editions: tuple[str, ...]
    notice: str
    generator: str
    paper: str
    brief: bool
    contents: bool
    summary: bool

    @property
    def chapters(self) -> list[Chapter]:
        """The solved results."""
        return [part for part in self.parts if isinstance(part, Chapter)]


def _text(value: Any) -> str:
    return re.sub(r"\r\n?", "\n", "" if value is None else str(value)).strip()


def _paragraphs(text: Any) -> tuple[str, ...]:
    return tuple(filter(None, map(str.strip, re.split(r"\n[ \t]*\n", _text(text)))))


def _recognised(item: Any) -> Any:
    return Equations(item) if latex_of(item) else item


def _listed(results: Results) -> list[Item]:
    items: list[Any]
    if isinstance(results, Mapping):
        items = [
            replace(value, name=name)
            if isinstance(value, Calculation | Given | Equations)
            else Calculation(value, name)
            for name, value in zip(results, map(_recognised, results.values()), strict=True)
        ]
    else:
        # A pair is one item only if it is a function's LaTeX and its value.
        paired = isinstance(results, tuple) and latex_of(results) and not isinstance(_recognised(results[1]), Item)
        several = isinstance(results, Iterable) and not isinstance(results, Item) and not paired
        items = [_recognised(item) for item in (results if several else [results])]  # type: ignore[union-attr]
    for number, item in enumerate(items, 1):
        found, expected = (item.result, Result) if isinstance(item, Calculation | Given) else (item, Item)
        if not isinstance(found, expected):
            raise InputError(
                "results",
                "Item {number} is of type {kind}, not a result. Call a check and pass what it returns.",
                number=number,
                kind=type(found).__name__,
            )
    if all(isinstance(item, str | PageBreak) for item in items):
        raise InputError("results", "There is no result to report.")
    return [Calculation(item) if isinstance(item, Result) else item for item in items]


def _figures(result: Result, how: Style, plots: bool) -> tuple[Figure, ...]:
    chart = curve(result, how=how) if plots else None
    return (*result.figures, chart) if chart else result.figures


def _statement(item: Given, how: Style) -> Statement:
    sheet, hidden = item.result.sheet(how), [item.hide] if isinstance(item.hide, str) else list(item.hide)
    for name in hidden:
        item.result.check.named(name)
    inputs = tuple(given for given in sheet.inputs if given.name not in hidden)
    # Properties would give away a hidden section or material, and any that the solution chose.
    shown = [value for name, value in item.result.inputs.items() if name not in hidden]
    names = {value.text(how) for value in shown if isinstance(value, Subject)}
    properties = tuple(entry for entry in sheet.properties if entry[0] in names)
    return Statement(_text(item.name), _paragraphs(item.notes), replace(sheet, inputs=inputs, properties=properties))


def _table(table: Table) -> Table:
    headings, rows = tuple(map(_text, table.headings)), []
    for number, row in enumerate(table.rows, 1):
        rows.append(tuple(map(_text, row if isinstance(row, Iterable) and not isinstance(row, str) else [row])))
        if len(rows[-1]) != len(headings):
            raise InputError(
                "results",
                "Row {number} of a table has {cells} cells, for {headings} headings.",
                number=number,
                cells=len(rows[-1]),
                headings=len(headings),
            )
    if not headings:
        raise InputError("results", "A table needs at least one heading.")
    return Table(headings, rows, _text(table.caption))


def _parts(items: list[Item], how: Style, options: Options) -> Iterator[Part]:
    numbers = count(1)
    for item in items:
        if isinstance(item, Calculation):
            result = item.result._strictly() if options.strict else item.result
            words, figures = (_text(item.name), _paragraphs(item.notes)), _figures(result, how, options.plots)
            yield Chapter(next(numbers), *words, result.sheet(how), figures, result.check.scope)
        elif isinstance(item, Given):
            yield _statement(item, how)
        elif isinstance(item, Equations):
            yield Working(_text(item.name), rows_of(item.source))
        elif isinstance(item, Table):
            yield _table(item)
        elif isinstance(item, Heading):
            yield Heading(_text(item.text))
        elif isinstance(item, PageBreak):
            yield item
        else:
            yield from _paragraphs(item)


def _units(how: Style) -> str:
    return {"si": "SI (kN, mm, MPa)", "mks": "MKS (tonf, cm, kgf/cm²)", "us": "US (kip, in, ksi)"}[how.units]


def build_document(results: Results, how: Style, options: Options) -> Document:
    """The report of one item, of several, or of a mapping from names to results."""
    paper = one_of("paper", options.paper, PAPERS) or PAPERS[0]
    logo = None if options.logo is None or options.logo == "" else read_logo(options.logo)
    parts = tuple(_parts(_listed(results), how, options))
    sheets = [part.sheet for part in parts if isinstance(part, Chapter | Statement)]
    solved = [part.sheet for part in parts if isinstance(part, Chapter)]
    fields = (
        (say("Project", how), options.project),
        (say("Prepared by", how), options.author),
        (say("Checked by", how), options.checker),
        (say("Date", how), datetime.date.today() if options.date is None else options.date),
        (say("Units", how), _units(how)),
    )
    return Document(
        style=how,
        title=_text(options.title) or say("Calculation report", how),
        fields=tuple((label, _text(value)) for label, value in fields),
        logo=logo,
        paragraphs=_paragraphs(options.notes),
        parts=parts,
        editions=tuple(dict.fromkeys(sheet.edition for sheet in sheets if sheet.edition)),
        notice=solved[0].disclaimer if solved else "",
        generator=say(Text("Made with steeltools {version}", version=__version__), how),
        paper=paper,
        brief=bool(options.brief),
        contents=len(solved) > 1 if options.contents is None else bool(options.contents),
        summary=bool(options.summary and solved),
    )
