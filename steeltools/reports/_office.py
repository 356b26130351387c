"""An office's own file: its names, logo, colours and Word template, kept once for all its reports."""

import os
import re
import tomllib
from pathlib import Path, PureWindowsPath
from typing import Any

from steeltools._errors import InputError
from steeltools.files._cells import _decoded

KEYS = "firm author registration checker checker_registration logo template colour shade paper".split()
_FILES = {"logo": (".png", ".jpg", ".jpeg"), "template": (".docx", ".dotx"), "office": (".toml",)}
_MOST_BYTES = 100_000


def read_file(option: str, source: object, most: int) -> bytes:
    """The content of the file that an option names, or the bytes given in its place."""
    if isinstance(source, bytes | bytearray | memoryview):
        content = bytes(source)
    elif not isinstance(source, str | os.PathLike) or not os.path.isfile(os.path.expanduser(source)):
        raise InputError(option, "There is no file “{path}”.", path=str(source))
    else:
        try:
            with open(os.path.expanduser(source), "rb") as file:
                content = file.read(most + 1)
        except OSError as error:
            raise InputError(
                option, "“{path}” cannot be read: {reason}.", path=str(source), reason=error.strerror
            ) from error
    if len(content) > most:
        raise InputError(option, "The file is too large: the most is {size} MB.", size=most / 10**6)
    return content


def file_beside(option: str, name: str, folder: Path | None = None) -> Path:
    """The file that a design or an office file names. Neither its name nor a link may lead out of the ``folder``."""
    typed = PureWindowsPath(name)  # It takes both kinds of slash.
    inside = not (typed.anchor or ".." in typed.parts or "\0" in name) and typed.suffix.lower() in _FILES[option]
    path = Path(*typed.parts)
    if inside and folder is not None:
        path = Path(os.path.realpath(folder / path))
        inside = path.is_relative_to(os.path.realpath(folder))
    if not inside:
        raise InputError(option, "Name a file of kind {kinds} in this file's folder or below it.", kinds=_FILES[option])
    return path


def colour_of(option: str, value: object) -> str:
    """A colour such as "#17375E", as its six digits."""
    if not isinstance(value, str) or not re.fullmatch("#?[0-9A-Fa-f]{6}", value.strip()):
        raise InputError(option, 'Give a colour as six hexadecimal digits, such as "#17375E".')
    return value.strip()[-6:].upper()


def read_office(path: Any) -> dict[str, Any]:
    """The options of a report that an office's file holds."""
    if not isinstance(path, str | os.PathLike):
        raise InputError("office", "There is no file “{path}”.", path=type(path).__name__)
    try:
        found = tomllib.loads(_decoded(read_file("office", path, _MOST_BYTES)))
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise InputError("office", "“{path}” cannot be read: {reason}.", path=str(path), reason=str(error)) from None
    for name, value in found.items():
        if name not in KEYS or not isinstance(value, str):
            raise InputError(
                "office", "“{name}” is not one of its keys with a text in quotes: {names}.", name=name, names=KEYS
            )
    folder = Path(os.path.expanduser(path)).absolute().parent
    return {name: file_beside(name, text, folder) if name in _FILES else text for name, text in found.items() if text}
