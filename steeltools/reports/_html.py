"""A report as one HTML file that needs nothing else."""

from pathlib import Path

from steeltools._text import Text, say
from steeltools.reports._document import Chapter, Document
from steeltools.views import ROOT, font_css, prose, stylesheet
from steeltools.views._markup import element, literal
from steeltools.views._result import body_html
from steeltools.views._sheet import table_html
from steeltools.views._summary import headline_html, source, status_class

# The page can load nothing and run nothing, whatever text it holds.
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:"


def _heading(chapter: Chapter) -> str:
    title = prose(chapter.sheet.title)
    return f"{literal(chapter.name)} — {title}" if chapter.name else title


def _title_block(document: Document) -> str:
    fields = "".join(
        f"<div><dt>{literal(label)}</dt><dd>{literal(value)}</dd></div>" for label, value in document.fields
    )
    editions = "<br>".join(map(literal, document.editions))
    if editions:
        fields += (
            f'<div class="st-wide"><dt>{literal(say("Standards used", document.style))}</dt><dd>{editions}</dd></div>'
        )
    notice = element("p", "st-review", literal(document.notice))
    return f"<header><h1>{literal(document.title)}</h1><dl>{fields}</dl>{notice}</header>"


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
    headings = (Text("Check"), Text("Governing limit state"), Text("Result"), Text("D/C ratio"), Text("Verdict"))
    cells = ["#", *(literal(say(heading, how)) for heading in headings)]
    table = table_html(cells, map(_summary_row, document.chapters), "st-table st-summary")
    return f"<h2>{literal(say('Summary', how))}</h2>{table}"


def _chapter(chapter: Chapter, document: Document) -> str:
    sheet = chapter.sheet
    heading = f"<h2>{chapter.number}. {_heading(chapter)}</h2>" + element("span", "st-source", literal(source(sheet)))
    content = element("div", "st-head", heading) + element("div", "st-description", prose(sheet.description))
    content += body_html(sheet, chapter.figures, chapter.scope, rows=not document.brief)
    return f'<section id="check-{chapter.number}">{content}</section>'


def write_html(document: Document) -> str:
    """The whole page."""
    own = (Path(__file__).parent / "report.css").read_text(encoding="utf-8")
    page = f'@page{{size:{document.paper};@bottom-left{{content:"{document.generator}"}}}}'
    paragraphs = "".join(element("p", "st-paragraph", literal(text)) for text in document.paragraphs)
    chapters = "\n".join(_chapter(chapter, document) for chapter in document.chapters)
    footer = element("footer", "st-notice", literal(f"{document.generator}. {document.notice}"))
    return (
        f'<!DOCTYPE html>\n<html lang="{document.style.lang}"><head><meta charset="utf-8">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{literal(document.title)}</title>\n<style>{font_css()}\n{stylesheet()}\n{own}{page}</style></head>\n"
        f'<body><main class="{ROOT}">{_title_block(document)}{paragraphs}{_summary(document)}\n'
        f"{chapters}\n{footer}</main></body></html>\n"
    )
