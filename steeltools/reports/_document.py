"""A report as data, in one language and unit system and in no format. Every string is plain text."""

import datetime
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import steeltools
from steeltools._errors import InputError
from steeltools._style import Style, _one_of
from steeltools._text import Text, say
from steeltools.calc import Result
from steeltools.calc._rows import Sheet
from steeltools.calc.figures import Figure
from steeltools.study._curves import curve

Results = Result | Iterable[Result] | Mapping[str, Result]
PAPERS = ("a4", "letter")


@dataclass(frozen=True, kw_only=True)
class Options:
    """What a user can choose besides the style. ``date`` is today's unless given."""

    title: str = ""
    project: str = ""
    author: str = ""
    checker: str = ""
    date: str | datetime.date | None = None
    notes: str = ""
    paper: str = "A4"
    brief: bool = False
    plots: bool = True


@dataclass(frozen=True)
class Chapter:
    """One result. ``name`` is the user's own, or ""; ``scope`` is for translating its figures."""

    number: int
    name: str
    sheet: Sheet
    figures: tuple[Figure, ...]
    scope: str

    @property
    def subjects(self) -> str:
        """The names of its sections and materials."""
        return ", ".join(name for name, _ in self.sheet.properties)


@dataclass(frozen=True)
class Document:
    """A whole report. ``fields`` are the title block's labels and values; a brief report leaves out the rows."""

    style: Style
    title: str
    fields: tuple[tuple[str, str], ...]
    paragraphs: tuple[str, ...]
    chapters: tuple[Chapter, ...]
    editions: tuple[str, ...]
    notice: str
    generator: str
    paper: str
    brief: bool


def _named(results: Results) -> list[tuple[str, Result]]:
    found: list[tuple[str, Any]]
    if isinstance(results, Mapping):
        found = [(str(name), result) for name, result in results.items()]
    elif isinstance(results, Result | str) or not isinstance(results, Iterable):
        found = [("", results)]
    else:
        found = [("", result) for result in results]
    if not found:
        raise InputError("results", "There is no result to report.")
    for number, (_, result) in enumerate(found, 1):
        if not isinstance(result, Result):
            raise InputError(
                "results",
                "Item {number} is of type {kind}, not a result. Call a check and pass what it returns.",
                number=number,
                kind=type(result).__name__,
            )
    return found


def _figures(result: Result, how: Style, plots: bool) -> tuple[Figure, ...]:
    chart = curve(result, how=how) if plots else None
    return (*result.figures, chart) if chart else result.figures


def _units(how: Style) -> str:
    return {"si": "SI (kN, mm, MPa)", "mks": "MKS (tonf, cm, kgf/cm²)", "us": "US (kip, in, ksi)"}[how.units]


def build_document(results: Results, how: Style, options: Options) -> Document:
    """The report of one result, of several, or of a mapping from names to results."""
    paper = _one_of("paper", options.paper, PAPERS) or PAPERS[0]
    chapters = tuple(
        Chapter(number, name, result.sheet(how), _figures(result, how, options.plots), result.check.scope)
        for number, (name, result) in enumerate(_named(results), 1)
    )
    fields = (
        (say("Project", how), options.project),
        (say("Prepared by", how), options.author),
        (say("Checked by", how), options.checker),
        (say("Date", how), datetime.date.today() if options.date is None else options.date),
        (say("Units", how), _units(how)),
    )
    return Document(
        style=how,
        title=str(options.title or say("Calculation report", how)),
        fields=tuple((label, str(value or "")) for label, value in fields),
        paragraphs=tuple(filter(None, map(str.strip, str(options.notes or "").replace("\r\n", "\n").split("\n\n")))),
        chapters=chapters,
        editions=tuple(dict.fromkeys(chapter.sheet.edition for chapter in chapters if chapter.sheet.edition)),
        notice=chapters[0].sheet.disclaimer,
        generator=say(Text("Made with steeltools {version}", version=steeltools.__version__), how),
        paper=paper,
        brief=bool(options.brief),
    )
