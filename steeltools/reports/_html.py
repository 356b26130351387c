"""A report as one HTML file that needs nothing else."""

from base64 import b64encode
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from steeltools._style import Style
from steeltools._text import Text, say
from steeltools.calc.figures import Drawing
from steeltools.reports._chapters import Chapter, Listing
from steeltools.reports._document import SUMMARY, Document, Part, Statement, Working
from steeltools.reports._items import Heading, PageBreak, Table
from steeltools.views import ROOT, font_css, inputs_html, prose, stylesheet
from steeltools.views._markup import element, literal
from steeltools.views._result import _pictures, body_html
from steeltools.views._sheet import row_html, table_html
from steeltools.views._summary import headline_html, source, status_class

# The page can load nothing and run nothing, whatever text it holds.
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:"


def _heading(chapter: Chapter) -> str:
    title = prose(chapter.sheet.title)
    return f"{literal(chapter.name)} — {title}" if chapter.name else title


def _field(label: str, *values: str) -> str:
    return f"<div><dt>{literal(label)}</dt><dd>{'<br>'.join(map(literal, values))}</dd></div>"


def _title_block(document: Document) -> str:
    fields = "".join(_field(*field) for field in (*document.fields, document.editions) if field)
    logo = f'<img alt="" src="data:image/png;base64,{b64encode(document.logo.png).decode()}">' if document.logo else ""
    title = f"<span>{literal(document.title)}{element('small', 'st-firm', literal(document.firm))}</span>"
    block = f'<h1>{title}{logo}</h1><dl class="st-fields">{fields}</dl>'
    if table := document.revisions:
        rows = (list(map(literal, row)) for row in table.rows)
        block += table_html(map(literal, table.headings), rows, "st-table st-own st-revisions")
    boxes = ((signer, number, (signature,), (stamp,)) for signer, number, signature, stamp in document.signatures)
    block += element("dl", "st-signatures", "".join(_field(*field) for row in boxes for field in row))
    return f"<header>{block}{element('p', 'st-review', literal(document.notice))}</header>"


def _listing(listing: Listing | None) -> str:
    if listing is None:
        return ""
    rows = (list(map(prose, row)) for row in listing.rows)
    table = table_html(
        map(literal, listing.headings), rows, "st-table st-own st-listing" + " st-doubt" * bool(listing.tone)
    )
    return f'<h2 id="{listing.anchor}">{literal(listing.title)}</h2>{table}'


def _summary_row(chapter: Chapter) -> list[str]:
    sheet, verdict = chapter.sheet, chapter.sheet.verdict
    about = element("div", "st-label", literal(" · ".join(filter(None, (source(sheet), chapter.subjects)))))
    word = element("span", f"st-word {status_class(verdict.status)}", literal(verdict.word))
    if sheet.warnings:
        count = say(Text("Warnings: {count}", count=len(sheet.warnings)), sheet.style)
        word += element("div", "st-label", literal(count))
    link = f'<a href="#check-{chapter.number}">{_heading(chapter)}</a>'
    return [
        str(chapter.number),
        link + about,
        prose(verdict.governing),
        headline_html(sheet),
        literal(verdict.ratio),
        word,
    ]


def _summary(document: Document) -> str:
    how = document.style
    cells = ["#", *(literal(say(heading, how)) for heading in SUMMARY)]
    table = table_html(cells, map(_summary_row, document.chapters), "st-table st-summary")
    return f"<h2>{literal(say('Summary', how))}</h2>{table}"


def _contents(document: Document) -> str:
    entries = ""
    for position, part in enumerate(document.parts):
        if isinstance(part, Heading):
            entries += f'<li class="st-part"><a href="#part-{position}">{literal(part.text)}</a></li>'
        elif isinstance(part, Chapter):
            entries += f'<li><a href="#check-{part.number}">{part.number}. {_heading(part)}</a></li>'
    entries += "".join(
        f'<li class="st-part"><a href="#{it.anchor}">{literal(it.title)}</a></li>' for it in document.closing
    )
    return f"<nav><h2>{literal(say('Contents', document.style))}</h2><ul>{entries}</ul></nav>"


def _paragraphs(texts: Iterable[str]) -> str:
    return "".join(element("p", "st-paragraph", literal(text)) for text in texts)


def _chapter(chapter: Chapter) -> str:
    sheet = replace(chapter.sheet, conditions=chapter.referrals, warnings=chapter.referrals + chapter.sheet.warnings)
    heading = f"<h2>{chapter.number}. {_heading(chapter)}</h2>" + element("span", "st-source", literal(source(sheet)))
    content = element("div", "st-head", heading) + element("div", "st-description", prose(sheet.description))
    content += _paragraphs(chapter.paragraphs)
    content += body_html(sheet, chapter.figures, chapter.scope, heading=chapter.working)
    return f'<section id="check-{chapter.number}">{content}</section>'


def _part(position: int, part: Part, how: Style) -> str:
    if isinstance(part, Chapter):
        return _chapter(part)
    if isinstance(part, Statement):
        return element("h3", "st-problem", literal(part.name)) + _paragraphs(part.paragraphs) + inputs_html(part.sheet)
    if isinstance(part, Working):
        steps = element("div", "st-sheet", "".join(map(row_html, part.rows)))
        return element("h3", "st-problem", literal(part.name)) + steps
    if isinstance(part, Heading):
        return f'<h2 class="st-part" id="part-{position}">{literal(part.text)}</h2>'
    if isinstance(part, Table):
        rows = (
            [element("span", f"st-word st-{tone}", literal(cell)) if tone else literal(cell) for cell in row]
            for row, tone in zip(part.rows, part.tones, strict=True)
        )
        table = table_html(map(literal, part.headings), rows, "st-table st-own")
        return element("div", "st-subhead", literal(part.caption)) + table
    if isinstance(part, Drawing):
        return _pictures([part], how, "")
    return '<hr class="st-break">' if isinstance(part, PageBreak) else _paragraphs([part])


def write_html(document: Document) -> str:
    """The whole page."""
    own = (Path(__file__).parent / "report.css").read_text(encoding="utf-8")
    page = f'@page{{size:{document.paper};@bottom-left{{content:"{document.generator}"}}}}'
    front = _title_block(document) + _paragraphs(document.paragraphs)
    front += (_contents(document) if document.contents else "") + _listing(document.basis)
    front += _summary(document) if document.summary else ""
    page += "main.st{" + "".join(f"--st-{name}:#{value};" for name, value in document.colours.items()) + "}"
    parts = "\n".join(_part(position, part, document.style) for position, part in enumerate(document.parts))
    footer = "".join(map(_listing, document.closing)) + element("footer", "st-notice", literal(document.generator))
    return (
        f'<!DOCTYPE html>\n<html lang="{document.style.lang}"><head><meta charset="utf-8">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{literal(document.title)}</title>\n<style>{font_css()}\n{stylesheet()}\n{own}{page}</style></head>\n"
        f'<body><main class="{ROOT}">{front}\n'
        f"{parts}\n{footer}</main></body></html>\n"
    )
