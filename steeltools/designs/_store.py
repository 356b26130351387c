"""Where the explorer keeps a design: in a file beside the notebook or, under Voilà, in memory and in the browser."""

import os
from pathlib import Path, PureWindowsPath

from steeltools._errors import InputError
from steeltools.calc import Provision
from steeltools.designs._design import Design, _refuse_above, open_design
from steeltools.files._atomic import write_new


def on_server() -> bool:
    """Whether the kernel's files are a server's, and none of the user's business."""
    return os.environ.get("SERVER_SOFTWARE", "").startswith("voila")


def file_name(typed: str) -> str:
    """A name as typed, with the extension."""
    name = typed.strip().strip('"')
    if not name:
        raise InputError("", "Give the design file a name that ends in .toml.")
    return name if name.lower().endswith(".toml") else f"{name}.toml"


class Store:
    """``design`` is as it was last read or written. Every change starts from the file, which others may have edited."""

    def __init__(self) -> None:
        self.design = Design()
        self.own: list[Provision] = []

    def nearby(self) -> list[str]:
        """The files that might be designs."""
        return [] if on_server() else sorted(path.name for path in Path().glob("*.toml"))[:200]

    def read(self, name: str, new: bool = False) -> Design:
        """A fresh copy of a design. With ``new``, one that has no file yet is empty."""
        if on_server():
            return open_design(bytes(self.design), self.own)
        if new and not os.path.lexists(os.path.expanduser(name)):
            return Design()
        return open_design(name, self.own)

    def write(self, design: Design, name: str) -> None:
        """Keep a changed design."""
        if on_server():
            _refuse_above(len(bytes(design)))
        else:
            design.save(name)
        self.design = design

    def receive(self, name: str, content: bytes) -> tuple[Design, str]:
        """Keep an uploaded file, never in the place of another. Gives it, and the name that it is under."""
        name = file_name(PureWindowsPath(name).name)
        try:
            design = open_design(content, self.own)
        except InputError as error:
            raise InputError(name, error.message) from None
        if not on_server() and not (os.path.isfile(name) and Path(name).read_bytes() == content):
            name = write_new(name[: -len(".toml")], ".toml", content).name
        return design, name
