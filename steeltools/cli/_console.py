"""Output that survives any console encoding and a closed pipe."""

import errno
import json
import os
import re
import sys
import unicodedata
from collections.abc import Sequence
from typing import Any, TextIO

_PLAIN = dict(
    zip(
        "≤ ≥ ≠ ≈ √ · × − — – “ ” « » ′ ∞ ° ⌈ ⌉ ⌊ ⌋".split(),
        '<= >= != ~= sqrt * x - - - " " " " \' inf deg ceil( ) floor( )'.split(),
        strict=True,
    )
)
_PLAIN |= {"λ": "lambda", "Λ": "Lambda", "¿": "", "¡": "", "\u0304": "_bar"}
# A run of superscripts is one exponent, so it is replaced whole.
_NOT_ASCII = re.compile("[⁻⁰¹²³⁴-⁹]+|[^\x00-\x7f]")


def _spelled(text: str) -> str:
    if text in _PLAIN:
        return _PLAIN[text]
    name = unicodedata.name(text[0], "")
    if name.startswith("GREEK"):
        return name.split()[-1].title() if "CAPITAL" in name else name.split()[-1].lower()
    bare = unicodedata.normalize("NFKD", text).replace("−", "-").encode("ascii", "ignore").decode()
    return f"^{bare}" if name.startswith("SUPERSCRIPT") else bare or "?"


def _fitted(text: str, encoding: str) -> str:
    """The text, with the characters that an encoding lacks spelled out."""
    return _NOT_ASCII.sub(lambda m: m[0] if all(c.encode(encoding, "ignore") for c in m[0]) else _spelled(m[0]), text)


def write(text: str, stream: TextIO | None = None) -> None:
    """Print some lines. A reader that has stopped reading is no error, and does not change the exit status."""
    stream = stream or sys.stdout
    try:
        print(_fitted(text, getattr(stream, "encoding", None) or "utf-8"), file=stream, flush=True)
    except OSError as error:
        if error.errno not in (errno.EPIPE, errno.EINVAL):  # Windows gives EINVAL for a closed pipe.
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def write_json(data: Any) -> None:
    """Print strict JSON in ASCII, which every encoding carries unchanged."""
    write(json.dumps(data, indent=2, allow_nan=False))


def columns(rows: Sequence[Sequence[str]], indent: str = "  ") -> list[str]:
    """Rows of cells as aligned lines. A column that is empty throughout takes no room."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    padded = ([cell.ljust(width) for cell, width in zip(row, widths, strict=True) if width] for row in rows)
    return [(indent + "  ".join(cells)).rstrip() for cells in padded]
