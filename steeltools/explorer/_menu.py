"""The entries of the picker over all checks."""

import re
from typing import Any

from steeltools._style import LANGUAGES, Style
from steeltools._text import reference, say
from steeltools.calc import Provision
from steeltools.standards import TOPICS, checks


def ordered() -> list[Provision]:
    """Design checks first, then by topic; within a topic, by standard."""
    rank = {topic: position for position, topic in enumerate(TOPICS)}
    return sorted(checks(), key=lambda check: (not check.design, rank.get(check.topic, len(rank))))


def source(check: Provision, how: Style) -> str:
    """The standard and clause of a check."""
    standard = say(check.standard.name, how, check.scope) if check.standard else ""
    return f"{standard} {reference(check.clause, how)}".strip()


def _other_words(check: Provision, how: Style) -> str:
    """What else finds a check: its description, its words in the other languages, and its standard in short."""
    words = [say(check.description, how, check.scope)]
    for lang in LANGUAGES:
        if lang != how.lang:
            other = Style(lang)
            words += [say(check.title, other, check.scope), say(check.topic, other), source(check, other)]
    return " ".join([*words, re.sub(r"[.-]", "", check.standard.name if check.standard else "")])


def entries(how: Style) -> list[list[Any]]:
    """The id, title and detail of every check, more words that find it, and its standard and topic as filters."""
    found: list[list[Any]] = []
    for check in ordered():
        level = say("Design check", how) if check.design else say("Clause calculation", how)
        topic = say(check.topic, how)
        detail = " · ".join(filter(None, (source(check, how), topic, level)))
        standard = say(check.standard.name, how, check.scope) if check.standard else ""
        found.append(
            [check.id, say(check.title, how, check.scope), detail, _other_words(check, how), [standard, topic]]
        )
    return found
