"""The entries of the picker over all checks."""

from typing import Any

from steeltools._style import Style
from steeltools._text import reference, say
from steeltools.calc import Provision
from steeltools.explorer._home import TASKS
from steeltools.standards import TOPICS, checks
from steeltools.standards._search import tiers


def ordered() -> list[Provision]:
    """Design checks first, then by topic; within a topic, by standard."""
    rank = {topic: position for position, topic in enumerate(TOPICS)}
    return sorted(checks(), key=lambda check: (not check.design, rank.get(check.topic, len(rank))))


def source(check: Provision, how: Style) -> str:
    """The standard and clause of a check."""
    standard = say(check.standard.name, how, check.scope) if check.standard else ""
    return f"{standard} {reference(check.clause, how)}".strip()


def entries(how: Style) -> list[list[Any]]:
    """The id, title and detail of every check, the words that find it, its standard and topic, and its standing."""
    found: list[list[Any]] = []
    for check in ordered():
        level = say("Design check", how) if check.design else say("Clause calculation", how)
        topic = say(check.topic, how)
        detail = " · ".join(filter(None, (source(check, how), topic, level)))
        standard = say(check.standard.name, how, check.scope) if check.standard else ""
        standing = "task" if check.id in TASKS else "design" if check.design else "clause"
        found.append([check.id, say(check.title, how, check.scope), detail, tiers(check), [standard, topic], standing])
    return found
