"""TOML as people type it: where each statement is, what is wrong with a line, and edits that keep the rest."""

import re
import tomllib
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from steeltools._errors import InputError
from steeltools._text import Text

Key = tuple[str | int, ...]
_CURLY = str.maketrans("“”„‘’", '"""\'\'')
_HARD = str.maketrans("\xa0\u202f\u2009", "   ", "\ufeff\u200b")
_QUOTED = re.compile(r"""([^=#]+=\s*)(?:[“”„"](?![“”"])(.*?)[“”"]|[‘’'](.*?)[‘’'])(\s*(?:#.*)?)""")
_OPENS = re.compile(r"""[^=#]+=\s*(\"\"\"|'''|\[|\{)""")
_CLOSES = {'"""': '"""', "'''": "'''", "[": "]", "{": "}"}
_MOST_TRIES = 300  # Lines that may end a value of several lines.
MOST_DEPTH = 20  # Parts of a dotted key. The parser's time grows with their square.
_TEXTS = re.compile(r"""(?s:"{3}.*?"{3}|'{3}.*?'{3})|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*'|#.*""")
_DEEP = re.compile(rf"(?:\.[ \t]*+[\w-]++[ \t]*+){{{MOST_DEPTH}}}")


class Statement(NamedTuple):
    """A heading or a key with its value, on the lines from ``start`` up to ``end``, counted from zero."""

    start: int
    end: int
    heading: bool


def _too_deep(text: str) -> bool:
    return text.count(".") >= MOST_DEPTH and bool(_DEEP.search(_TEXTS.sub("x", text)))


def _parses(text: str) -> bool:
    if _too_deep(text):
        return False
    try:
        tomllib.loads(text)
    except (ValueError, RecursionError):
        return False
    return True


def _spellings(line: str) -> Iterator[str]:
    """A line as it is, and as it was before a word processor curled its quotes. Quotes inside a value stay."""
    yield line
    yield (plain := line.translate(_HARD))
    if (match := _QUOTED.fullmatch(plain)) and plain != plain.translate(_CURLY):
        yield f'{match[1]}"{match[2]}"{match[4]}' if match[3] is None else f"{match[1]}'{match[3]}'{match[4]}"
    yield plain.translate(_CURLY)


@lru_cache(maxsize=4096)
def _mended_line(line: str) -> str | None:
    """Every edit reads the text again, and nearly all its lines are as they were."""
    return next(filter(_parses, _spellings(line)), None)


def _mended(lines: list[str], start: int) -> list[str]:
    """The lines of the statement that begins at ``start``, spelt so that they parse."""
    first = lines[start]
    if (found := _mended_line(first)) is not None:
        return [found]
    if opened := _OPENS.match(first.translate(_HARD).translate(_CURLY)):
        ends = (end for end in range(start + 1, len(lines)) if _CLOSES[opened[1]] in lines[end].translate(_CURLY))
        for end, _ in zip(ends, range(_MOST_TRIES), strict=False):
            block = "\n".join(lines[start : end + 1])
            fences = re.sub("[“”„]{3}|[‘’]{3}", lambda match: match[0].translate(_CURLY), block).translate(_HARD)
            if found := next(filter(_parses, (block, fences, fences.translate(_CURLY))), None):
                return found.split("\n")
            if len(opened[1]) == 3:
                first = next((line for line in lines[start : end + 1] if "\\" in line), first)
                break
    raise at_line(lines.index(first, start) + 1, _advice(first))


def _advice(line: str) -> Text:
    shown = line.strip()[:80]
    if _too_deep(line):
        return Text("A name may have at most {most} parts between its dots.", most=MOST_DEPTH)
    if "\\" in line:
        return Text("{text} cannot be read. Put a text that has a backslash between single quotes.", text=shown)
    return Text(
        '{text} cannot be read. Write name = "value", with the value and its unit between quotes, and inches as in.',
        text=shown,
    )


def at_line(line: int, reason: Text | InputError) -> InputError:
    """An error that names its line."""
    return InputError("", "line {line}: {reason}", line=line, reason=reason)


class Source:
    """A TOML text and its data."""

    def __init__(self, text: str) -> None:
        self.lines = re.split("\r*\n|\r", text)
        self.statements: list[Statement] = []
        start = 0
        while start < len(self.lines):
            block = _mended(self.lines, start)
            end = start + len(block)
            self.lines[start:end] = block
            if (head := block[0].strip()) and head[0] != "#":
                self.statements.append(Statement(start, end, head[0] == "["))
            start = end
        try:
            self.data = tomllib.loads(self.text)
        except tomllib.TOMLDecodeError:
            # Each statement is sound alone, so one clashes with an earlier one.
            clash = bisect_left(self.statements, True, key=lambda it: not _parses("\n".join(self.lines[: it.end])))
            start = self.statements[clash].start
            repeats = Text("{text} repeats a name that is already given above.", text=self.lines[start].strip()[:80])
            raise at_line(start + 1, repeats) from None

    @property
    def text(self) -> str:
        """The whole text."""
        return "\n".join(self.lines)

    def _position(self, key: Key) -> int:
        """The first statement after which the data has the key, or one past the last."""

        def holds(statement: Statement) -> bool:
            found: Any = tomllib.loads("\n".join(self.lines[: statement.end]))
            try:
                for part in key:
                    found = found[part]
            except (LookupError, TypeError):
                return False
            return True

        return bisect_left(self.statements, True, key=holds)

    def line(self, key: Key) -> int:
        """The line that gives a key or, if none does, the table that it is missing from."""
        position = self._position(key)
        if position < len(self.statements):
            return self.statements[position].start + 1
        return self.line(key[:-1]) if key else 1

    def span(self, key: Key) -> tuple[int, int]:
        """The lines of a table and its own tables. The comments after it belong to whatever comes next."""
        first, *later = self.statements[self._position(key) :]
        end = first.end
        for statement in later:
            if statement.heading and "." not in self.lines[statement.start].partition("]")[0]:
                break
            end = statement.end
        return first.start, end

    def block(self, key: Key) -> tuple[int, int]:
        """A table's lines with the comments that touch it. Those that touch two tables belong to the second."""
        start, end = self.span(key)
        floor = max((it.end for it in self.statements if it.end <= start), default=0)
        while start > floor and self.lines[start - 1].strip():
            start -= 1
        after = next((at for at in range(end, len(self.lines)) if self.lines[at].lstrip()[:1] != "#"), len(self.lines))
        return start, end if "".join(self.lines[after : after + 1]).strip() else after

    def spliced(self, start: int, end: int, text: str) -> "Source":
        """The same, with other text in the place of some lines."""
        return Source("\n".join([*self.lines[:start], text.rstrip("\n"), *(self.lines[end:] or [""])]))


def assign(table: Any, values: Mapping[str, Any], drop: Iterable[str] = ()) -> None:
    """Set keys of a tomlkit table, and remove those of ``drop`` that are not set. Their comments stay."""
    import tomlkit

    for key in [key for key in drop if key in table and key not in values]:
        remark = _comment(table, key)
        del table[key]
        if remark:
            table.add(tomlkit.comment(f"{key}: {remark.lstrip('# ')}"))
    for key, value in values.items():
        if key not in table or table[key] != value:
            table[key] = _written(value)


def _comment(table: Any, key: str) -> str:
    return table.item(key).trivia.comment if hasattr(table, "item") else ""


def _written(value: Any) -> Any:
    """A text in the quotes that need the fewest escapes."""
    import tomlkit

    if not isinstance(value, str):
        return value
    if re.search(r"^\n|[\x00-\x08\x0b-\x1f\x7f]", value):
        # tomlkit may choose escapes that TOML 1.0 lacks.
        escaped = re.sub(r'[\x00-\x1f\x7f"\\]', lambda match: f"\\u{ord(match[0]):04x}", value)
        return tomlkit.value(f'"{escaped}"')
    raw = "'" not in value and ('"' in value or "\\" in value)
    return tomlkit.string(value, literal=raw, multiline="\n" in value)
