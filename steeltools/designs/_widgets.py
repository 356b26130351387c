"""The drawer that saves the present check in a design file, and opens the checks of one."""

from collections.abc import Callable
from functools import partial
from html import escape
from pathlib import PureWindowsPath
from typing import TYPE_CHECKING, Any, NamedTuple

import ipywidgets as w

from steeltools._errors import InputError
from steeltools._text import Text, say
from steeltools.designs._design import Design
from steeltools.designs._format import Entry
from steeltools.designs._store import Store, file_name, on_server
from steeltools.explorer._actions import Action
from steeltools.explorer._picker import Picker
from steeltools.explorer._session import Session, as_input_error
from steeltools.explorer._widgets import update

if TYPE_CHECKING:
    from steeltools.explorer._explorer import Explorer

_BLOCK = {
    "title": Text("Title"),
    "project": Text("Project"),
    "author": Text("Prepared by"),
    "checker": Text("Checked by"),
    "date": Text("Date"),
}
_ROWS = (Text("File"), Text("Title block"), Text("Its checks"), Text("This check"))


class _Origin(NamedTuple):
    """The entry that a session was opened from, or saved as."""

    session: Session
    file: str
    position: int
    entry: Entry


class DesignFile(Action):
    """Each change is written at once, or under Voilà downloaded at once, so a design is never left unsaved."""

    name, label, icon, toggles = "design", Text("Design file"), "folder-open", True

    def __init__(self, explorer: "Explorer") -> None:
        super().__init__(explorer)
        self._built = False

    def _build(self) -> None:
        """Most panels never open this drawer, so its widgets wait for the first press."""
        kit, self._built = self.explorer._kit, True
        self._store, self._said, self._failed = Store(), Text(""), False
        self._file = ""  # The one whose checks are listed.
        self._origin: _Origin | None = None
        self._asked: Any = None
        self._words = ("", "")  # The name and paragraphs as last saved or opened.
        self.file = Picker(value=say("design.toml", self.explorer._session.how), layout=kit.layout)
        self.upload = w.FileUpload(accept=".toml", layout=kit.layout, _dom_classes=["stx-upload"])
        self.upload.observe(self._received, "value")
        self.entries = w.Dropdown(layout=kit.layout, _dom_classes=["stx-entries"])
        self.block = {key: kit.text(_dom_classes=[f"stx-block-{key}"]) for key in _BLOCK}
        self.title = kit.text(_dom_classes=["stx-entry-name"])
        self.notes = w.Textarea(rows=1, layout=kit.layout, _dom_classes=["stx-entry-notes"])
        for box in (self.title, *self.block.values()):
            box.continuous_update = True
        acts: dict[str, tuple[str, Callable[[], None]]] = {
            "open": ("folder-open", self._open_file),
            "fetch": ("download", self._download),
            "show": ("eye", self._show),
            "add": ("plus", partial(self._save, replace=False)),
            "replace": ("save", partial(self._save, replace=True)),
        }
        self.buttons = buttons = {
            key: kit.button(icon, f"stx-design-{key}", partial(self._attempt, act)) for key, (icon, act) in acts.items()
        }
        if on_server():
            kit.discard(buttons.pop("open"))
        self._labels = [kit.html("stx-row-label") for _ in _ROWS]
        rows = (
            [self.file, *filter(None, [buttons.get("open")]), self.upload, buttons["fetch"]],
            list(self.block.values()),
            [self.entries, buttons["show"]],
            [self.title, self.notes, buttons["add"], buttons["replace"]],
        )
        lines = [kit.box([label, *row], "stx-row") for label, row in zip(self._labels, rows, strict=True)]
        self.widgets[:] = [kit.box([*lines, self.text], "stx-rows")]

    def run(self) -> None:
        if not self._built:
            self._build()
        update(self.file, options=self._store.nearby())

    def _attempt(self, act: Callable[[], None]) -> None:
        def guarded() -> None:
            check = self.explorer.check
            self._store.own += [] if check.scope or check in self._store.own else [check]
            self._failed = False
            try:
                act()
            except Exception as error:
                self._said, self._failed = Text("{reason}", reason=as_input_error(error)), True

        self.explorer._edit(guarded, wait=False)

    def _list(self, design: Design, name: str, position: int | None = None) -> None:
        """Show a design's checks and its title block. A field that the user has changed and not saved stays."""
        typed = self._typed_block()
        for key, box in self.block.items():
            if key not in typed:
                update(box, value=str(design.options.get(key, "")))
        self._store.design, self._file = design, name
        options = []
        for number, entry in enumerate(design.entries, 1):
            parts = entry.name, entry.id, str(entry.inputs.get("section", ""))[:40]
            options.append((f"{number}. {' · '.join(filter(None, parts))}", number - 1))
        update(self.file, value=name, options=self._store.nearby())
        update(self.entries, options=tuple(options))
        update(self.entries, index=min(position or 0, len(options) - 1) if options else None)
        self._said = Text("Checks in {name}: {count}.", name=name, count=len(design))

    def _typed_block(self) -> dict[str, str | None]:
        """The fields of the title block that differ from the design on show."""
        before = self._store.design.options
        return {key: box.value or None for key, box in self.block.items() if box.value != str(before.get(key, ""))}

    def _open_file(self) -> None:
        name = file_name(self.file.value)
        self._list(self._store.read(name), name)

    def _received(self, change: Any) -> None:
        if change.new:
            self._attempt(partial(self._uploaded, change.new[0]))

    def _uploaded(self, file: Any) -> None:
        self.upload.value = ()
        design, name = self._store.receive(file["name"], bytes(file["content"]))
        self._list(design, name)

    def _download(self) -> None:
        name = file_name(self.file.value)
        design = self._store.read(name)
        if block := self._typed_block():
            design.set(**block)
            self._keep(design, name, self.entries.index)
        self._send(design, name)

    def _send(self, design: Design, name: str) -> None:
        name = PureWindowsPath(name).name
        self.explorer._display.download(name, bytes(design))
        self._said = Text("Downloaded as {name}.", name=name)

    def _keep(self, design: Design, name: str, position: int | None) -> None:
        self._store.write(design, name)
        for key, box in self.block.items():
            update(box, value=str(design.options.get(key, "")))
        self._list(design, name, position)

    def _unchanged(self, design: Design, name: str, position: int, entry: Entry) -> None:
        if design.entries[position : position + 1] != (entry,):
            self._list(design, name, position)
            self._origin = None
            raise InputError("", "That check has been changed in the file meanwhile. Show it again, or add yours.")

    def _show(self) -> None:
        explorer, position = self.explorer, self.entries.index
        entry = self._store.design.entries[position]
        design = self._store.read(self._file)
        self._unchanged(design, self._file, position, entry)
        check, values = design._bound(position)
        replaced = (explorer._session, explorer._left.get(check.id))
        words = self.title.value, self.notes.value
        question = (self._file, position, dict(explorer._session.values), words)
        if (words != self._words or any(it and it.edited for it in replaced)) and self._asked != question:
            self._asked = question
            raise InputError(
                "", "You have changes that are not saved. Add them first, or press Show again to discard them."
            )
        session = Session(check, values, explorer._session.how, example=False)
        session.typed = dict(entry.inputs)
        explorer._left[explorer.check.id] = explorer._session
        explorer._left.pop(check.id, None)
        explorer._open(session)
        self._settle(session, self._file, position, entry)
        self._said = Text("Showing check {number} of {name}.", number=position + 1, name=self._file)

    def _settle(self, session: Session, name: str, position: int, entry: Entry) -> None:
        self._origin, self._asked, session.edited = _Origin(session, name, position, entry), None, False
        self._words = entry.name, entry.notes
        update(self.title, value=entry.name)
        update(self.notes, value=entry.notes)

    def _save(self, replace: bool) -> None:
        session, origin = self.explorer._session, self._origin
        name = origin.file if replace and origin else file_name(self.file.value)
        try:
            result = session.current()
            design = self._store.read(name, new=not replace)
            position = origin.position if replace and origin else len(design)
            if replace and origin:
                self._unchanged(design, name, position, origin.entry)
            block = self._typed_block()
            if not (len(design) or design.options):
                how = session.how
                block = {key: box.value or None for key, box in self.block.items()}
                design.set(lang=how.lang, units=how.units, decimal_comma=how.decimal_comma or None)
            design.set(**block)
            design._put(position, result, session.typed, self.title.value.strip(), self.notes.value, session.how)
            self._keep(design, name, position)
        except InputError as error:
            raise InputError("", "Nothing was saved. {reason}", reason=error) from None
        self._settle(session, name, position, design.entries[position])
        if on_server():
            self._send(design, name)
        else:
            self._said = Text("Saved as check {number} of {path}", number=position + 1, path=str(design.path))

    def refresh(self) -> None:
        session, origin = self.explorer._session, self._origin
        how = session.how
        origin = origin if origin and (origin.session, origin.file) == (session, self._file) else None
        for label, words in zip(self._labels, _ROWS, strict=True):
            update(label, value=escape(say(words, how)))
        hints = {self.title: Text("Name, such as Beam B-1"), self.notes: Text("Your paragraphs")}
        for box, words in (hints | {self.block[key]: words for key, words in _BLOCK.items()}).items():
            update(box, placeholder=say(words, how), tooltip=say(words, how))
        update(self.file, description=say(_ROWS[0], how), no_match=say("Press Enter to use it as typed.", how))
        update(self.upload, description=say("Upload", how))
        captions = {
            "open": Text("Open"),
            "fetch": Text("Download"),
            "show": Text("Show"),
            "add": Text("Add to the file"),
        }
        captions["replace"] = Text("Replace check {number}", number=origin.position + 1) if origin else Text("Replace")
        usable = {"show": bool(self.entries.options), "replace": origin is not None, "fetch": bool(self._file)}
        for key, button in self.buttons.items():
            update(button, description=say(captions[key], how), disabled=not usable.get(key, True))
        update(self.text, value=escape(say(self._said, how)))
        (self.text.add_class if self._failed else self.text.remove_class)("stx-refused")
