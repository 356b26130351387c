"""The ``steeltools`` command. Each module of this package that defines a ``COMMAND`` is one of its commands."""

import pkgutil
import sys
from collections.abc import Sequence
from importlib import import_module

from steeltools._errors import InputError
from steeltools._settings import style
from steeltools._style import Style
from steeltools._text import Text, say
from steeltools._version import __version__
from steeltools.cli._command import Command, Parser
from steeltools.cli._console import columns, write

__all__ = ["main"]


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command and give its exit status: 0 passes or not checked, 1 fails, 2 bad input, 3 a defect."""
    how = style()
    try:
        first = Parser()
        first.add_argument("--lang")
        known, words = first.parse_known_args(sys.argv[1:] if arguments is None else list(arguments))
        how = style(known.lang)
        return _dispatch(words, how, known.lang)
    except InputError as error:
        message, status = error.text(how), 2
    except OSError as error:
        problem = Text("Cannot use “{path}”: {reason}", path=str(error.filename or ""), reason=_os_reason(error))
        message, status = say(problem, how), 2
    except KeyboardInterrupt:
        return 130
    except Exception as error:
        # Python's own status for a crash is 1, which a calling program would read as a member that fails.
        message, status = say(Text("This is a defect in steeltools: {error}", error=repr(error)), how), 3
    write(f"steeltools: {' '.join(message.split())}", sys.stderr)
    return status


def _commands() -> dict[str, Command]:
    modules = [import_module(item.name) for item in pkgutil.iter_modules(__path__, f"{__name__}.")]
    return {module.COMMAND.name: module.COMMAND for module in modules if hasattr(module, "COMMAND")}


def _dispatch(words: list[str], how: Style, lang: str | None) -> int:
    commands = _commands()
    name = words[0] if words else "--help"
    if name in commands:
        return commands[name].start(words[1:], how, lang)
    if name == "--version":
        write(f"steeltools {__version__}")
    elif name in ("-h", "--help", "help"):
        lines = [say("Design checks for metal structures, shown as hand calculations.", how), ""]
        lines += columns([(item.name, say(item.summary, how)) for item in commands.values()])
        lines += ["", say("“steeltools COMMAND --help” describes one command. Add “--lang es” for Spanish.", how)]
        write("\n".join(lines))
    else:
        raise InputError("", "There is no command “{name}”. Use one of: {names}.", name=name, names=list(commands))
    return 0


def _os_reason(error: OSError) -> Text | str:
    reasons = {
        PermissionError: Text("permission is denied, or another program has the file open."),
        FileNotFoundError: Text("the file or its folder does not exist."),
        IsADirectoryError: Text("it is a folder."),
        NotADirectoryError: Text("a file is in the place of a folder."),
        FileExistsError: Text("a file is in the place of a folder."),
    }
    return reasons.get(type(error)) or error.strerror or str(error)
