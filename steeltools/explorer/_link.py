"""A check and its stated inputs as the end of an address: ``#e090.flexure/es/mks?section=W14X90&L_b=6+m``.

An address comes from anybody. It is only read as typed inputs are, and one with any fault is refused whole, since a
load that was dropped would give a verdict on another member.
"""

from dataclasses import replace
from typing import NamedTuple
from urllib.parse import parse_qsl, urlencode

from steeltools._errors import InputError
from steeltools._settings import one_of
from steeltools._style import LANGUAGES, SYSTEMS, Style
from steeltools.calc import Provision
from steeltools.explorer._session import Session
from steeltools.standards import find

LONGEST = 30_000


class Link(NamedTuple):
    """What an address holds. With no check it is the first page, and with no inputs, the check's example."""

    check: Provision | None
    how: Style
    inputs: dict[str, str]


def address(session: Session, at_home: bool) -> str:
    """The address of a session. Inputs that were not stated stay out, so that their conditions stay open."""
    style = f"/{session.how.lang}/{session.how.units}"
    return f"#{style}" if at_home else f"#{session.check.id}{style}?{urlencode(session.texts())}"


def read_link(text: str, how: Style) -> Link:
    """Read an address, or raise ``InputError``."""
    if len(text) > LONGEST:
        raise InputError("", "It is too long.")
    path, _, query = text.removeprefix("#").partition("?")
    id, lang, units, *_ = *(part[:80] for part in path.split("/", 3)), "", ""
    how = replace(
        how,
        lang=one_of("lang", lang or None, LANGUAGES) or how.lang,
        units=one_of("units", units or None, SYSTEMS) or how.units,
    )
    if not id:
        return Link(None, how, {})
    check, inputs = find(id), {}
    for name, value in parse_qsl(query, keep_blank_values=True):
        if check.named(name[:80]).name in inputs:
            raise InputError(name, "This input was given twice.")
        inputs[name] = value
    if inputs:
        check.bind(**inputs)
    return Link(check, how, inputs)
