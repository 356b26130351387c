"""The sections that a member may be chosen from: a family, a list or a catalogue file."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from typing import Any, NamedTuple

from steeltools._errors import InputError
from steeltools.calc import Input, Provision, plain
from steeltools.sections import AluminiumSection, ColdFormed, Section, families, family

# The family that stands in for a section built from its sizes.
_ALIKE = {"I": "W", "C": "C", "T": "WT", "L": "L", "2L": "2L", "box": "HSS", "pipe": "HSS"}


class Item(NamedTuple):
    """A section on offer, in plain numbers. A catalogue may give it a name and a mass of its own."""

    name: str
    section: Any
    mass: float
    depth: float


@dataclass
class Stock:
    """Sections, and the names or rows that could not be read as one."""

    items: list[Item] = field(default_factory=list)
    unread: list[tuple[str, InputError]] = field(default_factory=list)


def item_of(section: Any) -> Item:
    """A section under its own name and mass."""
    s = plain(section)
    return Item(s.text(), s, s.mass, s.H if isinstance(s, ColdFormed) else s.d)


def section_inputs(check: Provision) -> list[str]:
    """The names of a check's inputs that are sections."""
    subjects = ((name, item.spec.cls) for name, item in check.inputs.items() if item.spec.form == "subject")
    return [name for name, cls in subjects if issubclass(cls, Section | ColdFormed)]


def _cold_family(name: str) -> str:
    """The letters of a cold-formed name: C, 2C or BOX C, and S or T for a stud or a track."""
    found = re.match(r"\d{2,4}([A-Z])\d", name) or re.match(r"(.*?) [\d.]", name)
    return found[1] if found else ""


@cache
def family_names(cls: Any) -> tuple[str, ...]:
    """The families of a kind of section. Aluminium has none, since extrusions differ from maker to maker."""
    if issubclass(cls, ColdFormed):
        return tuple(dict.fromkeys(map(_cold_family, cls.options())))
    return () if issubclass(cls, AluminiumSection) else families()


def family_of(section: Any) -> str:
    """A section's own family, or else the one of its shape, or ""."""
    known = family_names(section.__class__)
    if isinstance(section, ColdFormed):
        choices = [_cold_family(section.name)]
    else:
        choices = [section.family, _ALIKE.get(section.shape, "")]
    return next((name for name in choices if name in known), "")


@cache
def _family(cls: Any, name: str) -> tuple[Item, ...]:
    if not family_names(cls):
        raise InputError("family", "There are no families of aluminium sections. Give sections or a catalogue.")
    if not issubclass(cls, ColdFormed):
        return tuple(map(item_of, family(name)))
    wanted = " ".join(name.upper().split())
    if wanted not in family_names(cls):
        raise InputError(
            "family", "“{value}” is not an option. Use one of: {options}.", value=name, options=family_names(cls)
        )
    return tuple(item_of(cls.parse(text)) for text in cls.options() if _cold_family(text) == wanted)


def _several(given: Any) -> list[Any]:
    return list(given) if isinstance(given, Iterable) and not isinstance(given, str) else [given]


def of_families(item: Input, names: Any) -> Stock:
    """The sections of one family or of several, each once."""
    return Stock(
        list({found.name: found for it in _several(names) for found in _family(item.spec.cls, str(it))}.values())
    )


def of_list(item: Input, sections: Any) -> Stock:
    """The user's own names or sections, each once."""
    found: dict[Any, Item] = {}
    unread = []
    for given in _several(sections):
        try:
            if (section := item.read(given)) is None:
                raise InputError("", "This input is required.")
            found.setdefault(plain(section), item_of(section))
        except InputError as error:
            unread.append((str(getattr(given, "name", given)), InputError("", error.message)))
    return Stock(list(found.values()), unread)
