"""The user's logo, as a small PNG that every format can hold."""

import os
import warnings
from hashlib import sha256
from io import BytesIO
from pathlib import Path
from typing import NamedTuple

from steeltools._errors import InputError
from steeltools.reports._extra import optional

_MEGABYTES, _MEGAPIXELS = 10, 40
_KINDS = ("PNG", "JPEG", "GIF", "BMP", "WEBP")
_KEPT = (1200, 600)  # Pixels: over 600 to the inch at the printed size.


class Logo(NamedTuple):
    """A PNG and its size in pixels."""

    png: bytes
    width: int
    height: int

    @property
    def name(self) -> str:
        """A file name that follows from the picture, so that it never replaces another."""
        return f"logo-{sha256(self.png).hexdigest()[:10]}.png"


def _content(source: object) -> bytes:
    if isinstance(source, bytes | bytearray | memoryview):
        return bytes(source)
    if not isinstance(source, str | os.PathLike):
        raise InputError("logo", "Give the path of a picture, or its bytes.")
    path = Path(os.path.expanduser(source))
    if not os.path.isfile(path):
        raise InputError("logo", "There is no picture at “{path}”.", path=str(source))
    try:
        with path.open("rb") as file:
            return file.read(_MEGABYTES * 10**6 + 1)
    except OSError as error:
        raise InputError("logo", "The picture cannot be read ({reason}).", reason=error.strerror) from error


def read_logo(source: object) -> Logo:
    """A picture from a path or from bytes."""
    content = _content(source)
    pictures, turns = optional("PIL.Image", "pillow"), optional("PIL.ImageOps", "pillow")
    too_large = InputError(
        "logo",
        "The picture is too large. A logo may have up to {size} MB and {pixels} million pixels.",
        size=_MEGABYTES,
        pixels=_MEGAPIXELS,
    )
    if len(content) > _MEGABYTES * 10**6:
        raise too_large
    try:
        with warnings.catch_warnings(action="ignore"):
            picture = pictures.open(BytesIO(content), formats=_KINDS)
        if picture.width * picture.height > _MEGAPIXELS * 10**6:
            raise pictures.DecompressionBombError
        picture = turns.exif_transpose(picture)
        if picture.mode.startswith("I"):  # Sixteen bits of grey, which a plain conversion clips to white.
            picture = picture.point(lambda grey: grey / 257)
        picture = picture.convert("RGBA")
    except pictures.DecompressionBombError:
        raise too_large from None
    except (OSError, SyntaxError, ValueError) as error:
        raise InputError("logo", "The file is damaged, or is not a picture of kind {kinds}.", kinds=_KINDS) from error
    picture.thumbnail(_KEPT)
    picture.info.clear()
    picture.save(png := BytesIO(), "PNG")
    return Logo(png.getvalue(), *picture.size)
