"""The first page on paper: the title block, its revisions and the boxes to sign."""

from collections.abc import Iterator

from steeltools.reports._blocks import PAD, TINY, Block, Cell, Grid, Picture, Strip, Words, typed
from steeltools.reports._document import Document
from steeltools.reports._tables import cell

_LOGO = (40.0, 18.0)
_BLANK = "\u00a0"


def _field(label: str, *values: str, span: int = 1) -> Cell:
    return Cell([Words(typed(label, colour="soft"), TINY), *(Words(typed(text or _BLANK)) for text in values)], span)


def title_block(document: Document, room: float) -> Iterator[Block]:
    """All that stands above the notice of review, and the notice."""
    title = [Words(typed(document.title, True, "navy"), 18)]
    title += [Words(typed(document.firm, colour="soft"))] if document.firm else []
    top = [Cell(title, 4)]
    if logo := document.logo:
        scale = min(_LOGO[0] / logo.width, _LOGO[1] / logo.height)
        top = [Cell(title, 3), Cell([Picture(logo, logo.width * scale, logo.height * scale)])]
    project, client, *others = document.fields
    rows = [top, [_field(*project, span=2), _field(*client, span=2)], [_field(*other) for other in others]]
    if editions := document.editions:
        rows.append([_field(*editions, span=4)])
    last = _LOGO[0] + 6 + 2 * PAD
    yield Grid([(room - last) * share for share in (0.37, 0.37, 0.26)] + [last], list(map(Strip, rows)), "framed")
    if table := document.revisions:
        headings = Strip([cell(typed(name, colour="soft"), size=TINY) for name in table.headings], "wash", keep=True)
        body = [Strip([cell(typed(text or _BLANK)) for text in row]) for row in table.rows]
        yield Grid([room * share for share in (0.1, 0.16, 0.52, 0.22)], [headings, *body], "framed")
    if document.signatures:
        boxes = [
            [_field(*signer, "", ""), _field(*number, "", ""), _field(signature, "", "", ""), _field(stamp, "", "", "")]
            for signer, number, signature, stamp in document.signatures
        ]
        yield Grid([room * share for share in (0.25, 0.25, 0.25, 0.25)], list(map(Strip, boxes)), "framed")
    if document.notice:
        yield Words(typed(document.notice, italic=True))
