"""A design: a title block and a list of checks, kept in a TOML file."""

import os
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from copy import deepcopy
from itertools import count, cycle, pairwise
from pathlib import Path
from typing import Any

from steeltools._errors import InputError
from steeltools._settings import style
from steeltools._style import Style
from steeltools._text import Text
from steeltools.calc import Provision, Result, plain
from steeltools.designs._format import FILES, VERSION, Entry, as_typed, bound, validate, validate_option
from steeltools.designs._toml import Source, assign, at_line
from steeltools.files._atomic import write_atomically
from steeltools.files._cells import _decoded
from steeltools.reports._items import Calculation
from steeltools.reports._logo import read_logo
from steeltools.reports._office import file_beside
from steeltools.reports._report import report
from steeltools.standards import find

MOST_BYTES = 2_000_000
FilePath = str | os.PathLike[str]


class Design:
    """Checks with their inputs as typed. Keywords fill the title block, as for ``report``.

    A check is picked by its position, from zero, or by its name. Edits leave the rest of the file as it was, with its
    comments, and reach the disk on ``save``.
    """

    def __init__(self, **options: Any) -> None:
        self.path: Path | None = None
        self._source = Source(f"version = {VERSION}\n")
        self._name, self._newline = "", "\n"
        self._on_disk: bytes | None = None
        self._own: dict[str, Provision] = {}
        self.set(**options)

    @property
    def options(self) -> dict[str, Any]:
        """The title block and the report's settings."""
        return dict(self._source.data.get("report", {}))

    @property
    def entries(self) -> tuple[Entry, ...]:
        """The checks as the file has them."""
        return tuple(map(self._entry, range(len(self))))

    def __len__(self) -> int:
        return len(self._source.data.get("check", ()))

    def __getitem__(self, key: int | str) -> Result:
        """Run one check."""
        index = self._index(key)
        check, inputs = self._bound(index)
        with self._blaming(index):
            return check(**inputs)

    def __iter__(self) -> Iterator[Result]:
        return (self[index] for index in range(len(self)))

    def __bytes__(self) -> bytes:
        return str(self).replace("\n", self._newline).encode("utf-8")

    def __str__(self) -> str:
        return self._source.text

    __repr__ = __str__

    def set(self, **options: Any) -> None:
        """Change the title block or the report's settings. None removes one."""
        import tomlkit

        values = {name: _plain_text(value) for name, value in options.items() if value is not None}
        for name, value in values.items():
            validate_option(name, value)
        block = {
            name: value for name, value in (self.options | values).items() if name in values or name not in options
        }
        if block == self.options:
            return
        source = self._source
        if "report" in source.data:
            start, end = source.span(("report",))
        else:
            start = end = source.span(("version",))[1]
        document = tomlkit.parse("\n".join([*(source.lines[start:end] or ["", "[report]"]), ""]))
        assign(document["report"], values, drop=options)
        self._commit(start, end, document.as_string(), {**source.data, "report": block})

    def add(self, source: Result | Provision | str, /, name: str = "", notes: str = "", **inputs: Any) -> Result:
        """Add a result, or a check and its inputs, at the end; give its result. Typed text is kept as it is."""
        result = _computed(source, inputs)
        self._put(len(self), result, inputs, name, notes, style())
        return result

    def replace(
        self,
        key: int | str,
        source: Result | Provision | str | None = None,
        /,
        name: str | None = None,
        notes: str | None = None,
        **inputs: Any,
    ) -> Result:
        """Put another calculation in a check's place or, with no ``source``, change some of its inputs."""
        index = self._index(key)
        old = self._entry(index)
        if source is None:
            source = self._check(old.id)
            inputs = {name: value for name, value in {**old.inputs, **inputs}.items() if value is not None}
        result = _computed(source, inputs)
        name, notes = old.name if name is None else name, old.notes if notes is None else notes
        self._put(index, result, inputs, name, notes, style())
        return result

    def rename(self, key: int | str, name: str) -> None:
        """Give a check another name; an empty one removes it."""
        import tomlkit

        index, source = self._index(key), self._source
        named = {"name": _plain_text(str(name))} if name else {}
        entries = list(source.data["check"])
        entries[index] = {key: value for key, value in entries[index].items() if key != "name"} | named
        start, end = source.span(("check", index))
        document: Any = tomlkit.parse("\n".join([*source.lines[start:end], ""]))
        assign(document["check"][0], named, drop=("name",))
        self._commit(start, end, document.as_string(), {**source.data, "check": entries})

    def duplicate(self, key: int | str, name: str | None = None) -> None:
        """Put a copy of a check, with its comments, after it. Without a ``name``, B-1 gives B-1 (2)."""
        index, names = self._index(key), [entry.name for entry in self.entries]
        if name is None and (stem := re.sub(r" \(\d+\)$", "", names[index])):
            name = next(it for number in count(2) if (it := f"{stem} ({number})") not in names)
        self._arrange(index, index + 1, [index, index])
        self.rename(index + 1, name or "")

    def move(self, key: int | str, position: int) -> None:
        """Take a check, with its comments, to another position."""
        index, target = self._index(key), self._index(position)
        first, last = min(index, target), max(index, target) + 1
        order = [at for at in range(first, last) if at != index]
        order.insert(target - first, index)
        self._arrange(first, last, order)

    def remove(self, key: int | str) -> None:
        """Delete a check, and the comments that touch it."""
        index = self._index(key)
        self._arrange(index, index + 1, [])

    def save(self, path: FilePath | None = None, *, overwrite: bool = False) -> Path:
        """Write the file, whole or not at all. Without ``overwrite``, no file is replaced but the one that was read."""
        target = self.path if path is None else Path(os.path.expanduser(path)).absolute()
        if target is None or target.suffix.lower() != ".toml":
            raise InputError("path", "Give the design file a name that ends in .toml.")
        content = bytes(self)
        _refuse_above(len(content))
        if not overwrite and os.path.isfile(target):
            same = self.path is not None and os.path.realpath(target) == os.path.realpath(self.path)
            if _read(target) not in (content, self._on_disk if same else None):
                changed = Text("“{path}” has changed since it was opened.", path=str(target))
                raise InputError(
                    "path",
                    "{reason} Open it to add to it, choose another name, or pass overwrite=True.",
                    reason=changed if same else Text("“{path}” already exists.", path=str(target)),
                )
        write_atomically(target, content)
        self.path, self._name, self._on_disk = target, target.name, content
        return target

    def report(self, path: FilePath, **options: Any) -> Path:
        """Write the report of every check. Keywords are those of ``report``, and win over the file's."""
        return report(self._calculations(), path, **self._settings(options))

    def _calculations(self) -> list[Calculation]:
        if not len(self):
            raise InputError(self._name, "The design has no checks. Begin each with [[check]].")
        pairs = zip(self, self.entries, strict=True)
        return [Calculation(result, entry.name, entry.notes) for result, entry in pairs]

    def _settings(self, given: Mapping[str, Any]) -> dict[str, Any]:
        """The options of ``report``, with the logo read and the other files found."""
        found = self.options | {name: value for name, value in given.items() if value is not None}
        for name in (name for name in FILES if found.get(name) and given.get(name) is None):
            try:
                if self.path is None:
                    raise InputError(name, "Save the design in the folder of that file first.")
                path = file_beside(name, found[name], self.path.parent)
                found[name] = read_logo(path).png if name == "logo" else path
            except InputError as error:
                raise InputError(self._name, at_line(self._source.line(("report", name)), error).message) from None
        return found

    def _index(self, key: int | str) -> int:
        names = [entry.get("name", "") for entry in self._source.data.get("check", ())]
        if isinstance(key, int) and -len(names) <= key < len(names):
            return key % len(names)
        if names.count(key) == 1:
            return names.index(key)
        raise InputError(
            "",
            "“{key}” does not pick one check. Give a position, from 0, or a name that only one has: {names}.",
            key=str(key),
            names=[name or "—" for name in names],
        )

    def _entry(self, index: int) -> Entry:
        found = self._source.data["check"][index]
        return Entry(found["id"], found.get("name", ""), found.get("notes", ""), deepcopy(found.get("inputs", {})))

    def _check(self, id: str) -> Provision:
        return self._own.get(id) or find(id[:200])

    def _bound(self, index: int) -> tuple[Provision, dict[str, Any]]:
        """An entry's check, and the inputs that it states, as read."""
        entry = self._entry(index)
        with self._blaming(index, "id"):
            check = self._check(entry.id)
        with self._blaming(index):
            return check, bound(check, entry.inputs)

    @contextmanager
    def _blaming(self, index: int, key: str = "") -> Iterator[None]:
        """Name the entry and the line in an error, which keeps its class."""
        try:
            yield
        except InputError as error:
            entry = self._entry(index)
            inner = (key,) if key else ("inputs", error.name) if error.name in entry.inputs else ()
            where = {"line": self._source.line(("check", index, *inner)), "number": index + 1}
            message = Text(
                "line {line}, check {number} ({name}): {reason}", **where, name=entry.name or entry.id, reason=error
            )
            raise InputError(self._name, message) from error

    def _put(self, index: int, result: Result, given: Mapping[str, Any], name: str, notes: str, how: Style) -> None:
        """Write a result as the entry at a position, or as a new one just past the last."""
        import tomlkit

        check, source = result.check, self._source
        entries = list(source.data.get("check", ()))
        before = entries[index].get("inputs", {}) if index < len(entries) else {}
        kept = {
            key: text
            for key, text in before.items()
            if key in result._given and _means(check, key, text, result.inputs)
        }
        inputs = as_typed(result, kept | dict(given), how)
        head = {"id": check.id} | {key: _plain_text(str(it)) for key, it in (("name", name), ("notes", notes)) if it}
        if index < len(entries):
            start, end = source.span(("check", index))
            text = "\n".join([*source.lines[start:end], ""])
        else:
            start = end = len(source.lines) - (source.lines[-1] == "")
            text = "\n[[check]]\n"
        document: Any = tomlkit.parse(text)
        table = document["check"][0]
        assign(table, head, drop=("name", "notes"))
        assign(table.setdefault("inputs", tomlkit.table()), inputs, drop=before)
        entries[index : index + 1] = [head | {"inputs": inputs}]
        self._commit(start, end, document.as_string(), {**source.data, "check": entries})
        if not check.scope:
            self._own[check.id] = check

    def _arrange(self, first: int, last: int, order: list[int]) -> None:
        """Put some of the checks from ``first`` up to ``last`` in their places. What lies between them stays."""
        source = self._source
        lines, entries = source.lines, list(source.data["check"])
        blocks = {at: source.block(("check", at)) for at in range(first, last)}
        gaps = [lines[above[1] : below[0]] for above, below in pairwise(blocks.values())] + [[""]]
        start, end = blocks[first][0], blocks[last - 1][1]
        found = [line for at, gap in zip(order, cycle(gaps)) for line in (*lines[slice(*blocks[at])], *gap)][:-1]
        start -= not order and start > 0 and not lines[start - 1].strip() and not "".join(lines[end : end + 1]).strip()
        entries[first:last] = [entries[at] for at in order]
        expected = {key: value for key, value in {**source.data, "check": entries}.items() if value or key != "check"}
        self._commit(0, len(lines), "\n".join([*lines[:start], *found, *lines[end:]]), expected)

    def _commit(self, start: int, end: int, text: str, expected: dict[str, Any]) -> None:
        """Take an edit only if the whole text then reads as it should."""
        try:
            edited = self._source.spliced(start, end, text)
            if edited.data == expected:
                self._source = edited
                return
        except InputError:
            pass
        raise InputError(
            self._name,
            "The file is laid out in a way that cannot be edited safely. "
            "Put the title block under [report], and each check under its own [[check]].",
        )


def _plain_text(value: Any) -> Any:
    if isinstance(value, list | tuple):
        return list(map(_plain_text, value))
    value = os.fspath(value) if isinstance(value, os.PathLike) else value
    return value.replace("\r\n", "\n").encode("utf-8", "replace").decode() if isinstance(value, str) else value


def _means(check: Provision, name: str, text: Any, values: Mapping[str, Any]) -> bool:
    """Whether what a file has for an input still stands for its value."""
    try:
        return name in values and plain(check.inputs[name].read(text)) == plain(values[name])
    except InputError:
        return False


def _computed(source: Result | Provision | str, inputs: Mapping[str, Any]) -> Result:
    if isinstance(source, Result):
        return source.replace(**inputs) if inputs else source
    check = find(source) if isinstance(source, str) else source
    if not isinstance(check, Provision):
        raise InputError("", "Give a result, or a check and its inputs.")
    return check(**inputs)


def _refuse_above(size: int) -> None:
    if size > MOST_BYTES:
        raise InputError("", "The file is larger than {most} MB. Split it.", most=MOST_BYTES // 10**6)


def _read(path: Path) -> bytes:
    if not os.path.isfile(path):
        raise InputError("", "There is no file “{path}”.", path=str(path))
    try:
        with path.open("rb") as file:
            return file.read(MOST_BYTES + 1)
    except OSError as error:
        raise InputError("", "“{path}” cannot be read: {reason}.", path=str(path), reason=error.strerror) from error


def open_design(source: FilePath | bytes, checks: Iterable[Provision] = ()) -> Design:
    """Read a design file, from its path or its bytes. ``checks`` are your own checks that it may name."""
    design = Design()
    if isinstance(source, bytes | bytearray | memoryview):
        content = bytes(source)
    else:
        design.path = Path(os.path.expanduser(source)).absolute()
        design._name, design._on_disk = design.path.name, (content := _read(design.path))
    try:
        _refuse_above(len(content))
        text = _decoded(content).rstrip("\x1a\0")
        if "\0" in text:
            raise InputError("", "This is not a text file.")
        design._source = Source(text)
        validate(design._source)
    except InputError as error:
        raise InputError(design._name, error.message) from None
    design._newline = "\r\n" if "\r\n" in text else "\n"
    design._own = {check.id: check for check in checks}
    return design
