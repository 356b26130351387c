"""Writing a file whole or not at all."""

import errno
import os
import shutil
from contextlib import suppress
from itertools import count
from pathlib import Path
from uuid import uuid4

from steeltools._errors import InputError
from steeltools._text import Text


def _reason(error: Exception, path: Path) -> Text | str:
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return Text("the folder “{folder}” does not exist", folder=str(path.parent))
    if os.path.isdir(path):
        return Text("it is a folder")
    if isinstance(error, PermissionError):
        return Text("permission is denied, or another program has it open")
    return getattr(error, "strerror", None) or str(error)


def write_atomically(path: Path, content: bytes) -> None:
    """Write beside the file and then take its place, so that a failure leaves the old one whole."""
    draft = None
    try:
        target = Path(os.path.realpath(path))
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
        draft = target.with_name(f".{uuid4().hex[:12]}.tmp")
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):
            shutil.copymode(target, draft)
        os.replace(draft, target)
    except (OSError, ValueError) as error:
        raise InputError(
            "path", "“{path}” cannot be written: {reason}.", path=str(path), reason=_reason(error, path)
        ) from error
    finally:
        if draft:
            with suppress(OSError):
                draft.unlink()


def write_new(stem: str, suffix: str, data: bytes) -> Path:
    """Write a file in the working folder, which is the notebook's, under the first name that is free."""
    for number in count(1):
        path = Path(f"{stem}{f'-{number}' * (number > 1)}{suffix}").absolute()
        try:
            file = path.open("xb")
        except FileExistsError:
            continue
        try:
            with file:
                file.write(data)
        except OSError:
            path.unlink()
            raise
        break
    return path
