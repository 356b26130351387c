"""The statements of a class's exercises, and their key."""

import os
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from steeltools._errors import InputError
from steeltools._settings import style
from steeltools._style import Style, number_text
from steeltools._text import Text, say, show
from steeltools.reports._items import Calculation, Given, Heading, Item, PageBreak, Table
from steeltools.reports._report import _writer, report
from steeltools.teaching._class_list import class_list
from steeltools.teaching._exercise import Exercise, Variant

Class = dict[str, list[Variant]]


def _name(variant: Variant, number: int, of: int, how: Style) -> str:
    return (f"{number}. " if of > 1 else "") + variant._heading(how)


def _statements(variants: Class, how: Style) -> Iterator[Item]:
    headings = [say("Symbol", how), say("Description", how), say("Your answer, with its unit", how)]
    for position, (student, own) in enumerate(variants.items()):
        if position:
            yield PageBreak()
        yield Heading(student)
        for number, variant in enumerate(own, 1):
            scope = variant.solution.check.scope
            yield Given(variant.solution, _name(variant, number, len(own), how), variant.exercise.notes)
            rows = [(item.shown, item.prompt(how, scope), "…" * 16) for item in variant._asked]
            yield Table(headings, rows, say("Find", how))


def _answers(variants: list[Variant], how: Style) -> Iterator[Item]:
    """One exercise's answers for the whole class, and who shares data with whom."""
    exercise = variants[0].exercise
    rows = []
    sharing = defaultdict(list)
    for variant in variants:
        values = (f"{it.shown} = {show(it.value, how)}{'°' * (it.kind.names[0] == '°')}" for it in variant._asked)
        rows.append((variant.student, variant.code, ";  ".join(values)))
        sharing[repr(dict(variant.inputs)), variant.code].append(variant.student)
    tolerance = number_text(100.0 * exercise.tolerance, how)
    caption = Text("{title}: answers, to within {tolerance} %", title=exercise._title(how), tolerance=tolerance)
    yield Table([say("Student", how), say("Variant", how), say("Answers", how)], rows, say(caption, how))
    for students in sharing.values():
        if len(students) > 1 and exercise.varies:
            yield say(Text("These students drew the same data: {names}.", names="; ".join(students)), how)


def _key(variants: Class, how: Style) -> Iterator[Item]:
    for same in zip(*variants.values(), strict=True):
        yield from _answers(list(same), how)
    for student, own in variants.items():
        yield PageBreak()
        for variant in own:
            name = " · ".join(filter(None, (student, f"{say('Variant', how)} {variant.code}", variant.exercise.title)))
            yield Calculation(variant.solution, name, variant.exercise.notes)


def handouts(
    exercises: Exercise | Iterable[Exercise],
    students: Any,
    path: str | os.PathLike[str],
    key: str | os.PathLike[str] | None = None,
    *,
    lang: str | None = None,
    **options: Any,
) -> tuple[Path, ...]:
    """Write the statements, a page for each student, and the key with every solution. Returns the paths.

    ``students`` is a list of names, or a CSV, text or xlsx file. The options are those of ``report``.
    """
    listed: list[Any] = list(exercises) if isinstance(exercises, list | tuple) else [exercises]
    if not listed or not all(isinstance(item, Exercise) for item in listed):
        raise InputError("exercises", "Give what st.exercise returns, or a list of them.")
    first = listed[0]._how
    if "units" in options or any(item._how.units != first.units for item in listed):
        raise InputError("units", "The units decide the round numbers. Give the same ones to each st.exercise.")
    how = style(lang or first.lang, first.units, options.pop("decimal_comma", first.decimal_comma))
    targets = [Path(os.path.expanduser(item)) for item in (path, key) if item is not None]
    for target in targets:
        _writer(target.suffix, target)
    if len({os.path.normcase(target.resolve()) for target in targets}) < len(targets):
        raise InputError("key", "The key would replace the statements. Give it another name.")
    variants = {name: [item.variant(name) for item in listed] for name in class_list(students)}
    title = options.pop("title", "") or say("Exercises", how)
    options = dict.fromkeys(("plots", "summary", "contents", "basis", "signature"), False) | options
    options = {"decimal_comma": how.decimal_comma, **options}
    documents = (_statements(variants, how), title), (_key(variants, how), say(Text("{title}: key", title=title), how))
    return tuple(
        report(list(items), target, how.lang, how.units, title=heading, **options)
        for target, (items, heading) in zip(targets, documents, strict=False)
    )
