"""The entries of the picker over all checks."""

from steeltools._style import Style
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


def entries(how: Style) -> list[list[str]]:
    """The id, title and searchable detail of every check."""
    found = []
    for check in ordered():
        level = say("Design check", how) if check.design else say("Clause calculation", how)
        detail = " · ".join(filter(None, (source(check, how), say(check.topic, how), level)))
        found.append([check.id, say(check.title, how, check.scope), detail])
    return found
