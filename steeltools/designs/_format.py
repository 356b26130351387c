"""What a design file may hold, and a check's inputs as the text that stands for them."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, replace
from difflib import get_close_matches
from typing import Any

from steeltools._errors import InputError
from steeltools._settings import one_of
from steeltools._style import LANGUAGES, SYSTEMS, Style
from steeltools._text import Text
from steeltools.calc import Input, Provision, Result, plain
from steeltools.designs._toml import Key, Source, at_line
from steeltools.reports._chapters import DETAILS
from steeltools.reports._document import PAPERS, revision_rows
from steeltools.reports._office import colour_of, file_beside

VERSION = 1
_TEXT, _FLAG = (str,), (bool,)
OPTIONS: dict[str, tuple[type, ...]] = {
    **dict.fromkeys(("title", "project", "client", "firm", "author", "checker"), _TEXT),
    **dict.fromkeys(("registration", "checker_registration"), (str, int)),
    "date": (str, datetime.date),
    "revision": (str, int, list),
    **dict.fromkeys(("logo", "template", "office", "colour", "shade"), _TEXT),
    **dict.fromkeys(("notes", "lang", "units", "paper", "detail"), _TEXT),
    **dict.fromkeys(("decimal_comma", "brief", "plots", "contents", "summary", "basis", "signature"), _FLAG),
}
FILES = ("logo", "template", "office")
_CHOICES = {"lang": LANGUAGES, "units": SYSTEMS, "paper": PAPERS, "detail": DETAILS}
_TOP = {"version": (int,), "report": (dict,), "check": (list,)}
_ENTRY = {"id": _TEXT, "name": _TEXT, "notes": _TEXT, "inputs": (dict,)}
_WANTED = {
    str: Text("This must be text between quotes."),
    bool: Text("This must be true or false, without quotes."),
    dict: Text("This must be a table, such as [report] or [check.inputs]."),
    list: Text("Begin each check with [[check]], in double brackets."),
}


@dataclass(frozen=True)
class Entry:
    """One check of a design: its id, the user's name and paragraphs for it, and its inputs as typed."""

    id: str
    name: str
    notes: str
    inputs: Mapping[str, Any]


def _refuse(name: str, value: Any, allowed: Mapping[str, tuple[type, ...]]) -> None:
    if name not in allowed:
        if near := get_close_matches(name.lower(), allowed, 1):
            raise InputError(name, "A design file has no such key here. Did you mean {near}?", near=near)
        if allowed is _ENTRY:
            raise InputError(
                name, "A check takes the keys {names}. Its inputs go under [check.inputs].", names=[*allowed]
            )
        raise InputError(name, "A design file has no such key here. It takes: {names}.", names=[*allowed])
    if type(value) not in allowed[name]:
        raise InputError(name, _WANTED[allowed[name][0]])


def validate_option(name: str, value: Any) -> None:
    """Refuse what the title block cannot hold."""
    _refuse(name, value, OPTIONS)
    if name in _CHOICES:
        one_of(name, value, _CHOICES[name])
    if name in FILES and value:
        file_beside(name, value)
    if name in ("colour", "shade") and value:
        colour_of(name, value)
    if name == "revision":
        revision_rows(value)


def validate(source: Source) -> None:
    """Refuse a file of another version, or with a key or a kind of value that the format lacks."""
    data = source.data
    key: Key = ("version",)
    try:
        _validate_version(data.get("version"))
        for name, value in data.items():
            key = (name,)
            _refuse(name, value, _TOP)
        for name, value in data.get("report", {}).items():
            key = ("report", name)
            validate_option(name, value)
        for index, entry in enumerate(data.get("check", [])):
            key = ("check", index)
            if not isinstance(entry, dict):
                raise InputError("", _WANTED[list])
            for name, value in entry.items():
                key = ("check", index, name)
                _refuse(name, value, _ENTRY)
            if "id" not in entry:
                key = ("check", index)
                raise InputError("", 'This check lacks its id, such as id = "e090.flexure".')
    except InputError as error:
        raise at_line(source.line(key), error) from None


def _validate_version(version: Any) -> None:
    if type(version) is not int or version < 1:
        raise InputError("", "A design file begins with version = {version}.", version=VERSION)
    if version > VERSION:
        raise InputError(
            "",
            "The file has format version {found}, and this steeltools reads up to {version}. Update steeltools.",
            found=version,
            version=VERSION,
        )


def _is_data(value: Any) -> bool:
    return all(map(_is_data, value)) if type(value) in (list, tuple) else type(value) in (str, int, float, bool)


def _is_blank(value: Any) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def bound(check: Provision, inputs: Mapping[str, Any]) -> dict[str, Any]:
    """Read an entry's inputs. Those left out stay out, and so take their defaults, never the example's values."""
    for name, value in inputs.items():
        item = check.named(name)
        if not _is_data(value) or (isinstance(value, list) and not item.spec.items):
            raise InputError(name, _WANTED[str])
        # A blank left to fill in must not turn a demand into "not checked".
        if _is_blank(value) and not (item.spec.optional and (item.required or item.default is not None)):
            raise InputError(name, "The value is empty. Give one, or leave the input out.")
    return check.stated(check.bind(**inputs), inputs)


def exact_text(item: Input, value: Any, how: Style) -> str:
    """Text that reads back as the very same value: short and in the display system, if that can be."""
    systems = dict.fromkeys((how.units, *SYSTEMS))
    for digits in (6, 13):
        for system in systems:
            text = item.typed(value, replace(how, units=system, decimal_comma=False), digits)
            if plain(item.read(text)) == plain(value):
                return text
    return item.typed(value, Style(), 13)


def _as_data(item: Input, value: Any, how: Style) -> Any:
    if type(value) in (bool, int, float):
        return value
    if item.spec.form == "any" and hasattr(value, "dimensions"):
        raise InputError(item.name, "Annotate this input with its kind, such as Length, so that it can be saved.")
    try:
        text = exact_text(item, value, how)
        if item.spec.form not in ("subject", "record", "any") or plain(item.read(text)) == plain(value):
            return text
    except InputError:
        pass
    raise InputError(item.name, "An object built in Python cannot be saved. Give this input as text.")


def as_typed(result: Result, given: Mapping[str, Any], how: Style) -> dict[str, Any]:
    """Inputs for a file: as ``given`` where that is text or numbers, and else exact text. A default is left out."""
    found, values = {}, result.inputs
    for name, item in result.check.inputs.items():
        if _is_data(text := given.get(name)) and not _is_blank(text):
            found[name] = _lists(text)
        elif result._needs(name):
            found[name] = _as_data(item, values[name], how)
    return found


def _lists(value: Any) -> Any:
    return [_lists(item) for item in value] if isinstance(value, list | tuple) else value
