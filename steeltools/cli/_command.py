"""What a command is made of, and its arguments and help in either language."""

import argparse
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple, NoReturn

from steeltools._errors import InputError
from steeltools._settings import style
from steeltools._style import Style
from steeltools._text import Text, say
from steeltools.cli._console import columns, write


class Option(NamedTuple):
    """An option. One without a ``value`` to name is a switch."""

    flags: tuple[str, ...]
    help: Text
    value: str = ""


STRICT = Option(("--strict",), Text("Count a pass with conditions as incomplete."))
JSON = Option(("--json",), Text("Print JSON for another program to read."))
UNITS = Option(("--units",), Text("Display system: si, mks or us."), "U")
_LANG = Option(("--lang",), Text("Language: en or es."), "L")
_HELP = Option(("-h", "--help"), Text("Show this help."))


class Parser(argparse.ArgumentParser):
    """Splits the arguments and nothing more, since argparse words its help and errors in English only."""

    def __init__(self) -> None:
        super().__init__(add_help=False, allow_abbrev=False)

    def error(self, message: str) -> NoReturn:
        option = message.removeprefix("argument ").partition(":")[0]
        if "expected one argument" in message:
            raise InputError(option, "This option needs a value.")
        raise InputError(option, "This option takes no value.")


@dataclass(frozen=True)
class Command:
    """A command. ``run`` gets the options, with the other arguments as ``words``, and gives the exit status.

    ``most`` is the greatest number of words. ``details`` adds lines to the help, given the words.
    """

    name: str
    usage: Text
    summary: Text
    options: tuple[Option, ...]
    run: Callable[[argparse.Namespace, Style], int]
    most: int | None = None
    details: Callable[[list[str], Style], list[str]] | None = None

    def start(self, arguments: list[str], how: Style, lang: str | None = None) -> int:
        """Read the arguments, then run or show the help. ``lang`` is the language, if the user asked for one."""
        parser = Parser()
        for option in (*self.options, _HELP):
            parser.add_argument(*option.flags, action="store" if option.value else "store_true")
        given, words = parser.parse_known_args(arguments)
        given.words, given.lang = words, lang
        how = style(how.lang, getattr(given, "units", None))
        if given.help:
            write("\n".join(self._help(words, how)))
            return 0
        extra = [word for word in words if word.startswith("-")] + ([] if self.most is None else words[self.most :])
        if extra:
            raise InputError(
                "", "“{word}” is not expected. See “steeltools {name} --help”.", word=extra[0], name=self.name
            )
        return self.run(given, how)

    def _help(self, words: list[str], how: Style) -> list[str]:
        options = [
            (f"{', '.join(flags)} {value}", say(text, how)) for flags, text, value in (*self.options, _LANG, _HELP)
        ]
        usage = Text("Usage: steeltools {name} {usage} [options]", name=self.name, usage=self.usage)
        details = ["", *self.details(words, how)] if self.details else []
        return [say(usage, how), "", say(self.summary, how), "", *columns(options), *details]
