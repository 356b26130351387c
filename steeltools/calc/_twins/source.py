"""A function's syntax tree and comments."""

import ast
import inspect
import io
import re
import tokenize
from collections.abc import Callable
from typing import Any

from steeltools._errors import FormulaError
from steeltools._text import Text

_PRAGMA = re.compile(r"(^|#)\s*(noqa|type:|fmt:|pragma).*")
_REF = re.compile(r"\[([^\]]+)\]|(@\w+|\(?[A-Z]{0,2}[-.]?\d+[a-z]?[-.]\w[\w.-]*\)?)(?:\s|$)")


def split_comment(comment: str) -> tuple[str, str]:
    """The reference and the label in "5.2-4 Slenderness", "[Table 2.5.1] Limit" or "@key Label"."""
    match = _REF.match(comment)
    return (match[1] or match[2], comment[match.end() :].strip()) if match else ("", comment)


class Source:
    """The text of one function, with its true line numbers."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self.name = function.__name__
        self.filename = function.__code__.co_filename
        try:
            lines, first = inspect.getsourcelines(function.__code__)
        except OSError:
            raise FormulaError(
                self.name, "Its source cannot be read. Define it in a file or in a notebook cell."
            ) from None
        for old, new in getattr(function, "symbols", {}).items():
            lines = [re.sub(rf"\b{old}\b", new, line) for line in lines]
        indented = lines[0][:1].isspace()
        self._text = "if 1:\n" * indented + "".join(lines)
        self._shift = first - 1 - indented
        self._lines = dict(enumerate(lines, first))
        self._beside: dict[int, str] = {}
        self._alone: dict[int, str] = {}
        for token in tokenize.generate_tokens(io.StringIO(self._text).readline):
            if token.type == tokenize.COMMENT and (words := _PRAGMA.sub("", token.string.lstrip("#")).strip()):
                alone = token.line.lstrip().startswith("#")
                (self._alone if alone else self._beside)[token.start[0] + self._shift] = words

    def tree(self) -> ast.FunctionDef:
        """A new syntax tree of the function."""
        node = ast.parse(self._text).body[0]
        node = node.body[0] if isinstance(node, ast.If) else node
        if not isinstance(node, ast.FunctionDef):
            raise FormulaError(self.name, "Only a function written with def can be shown on a sheet.")
        return ast.increment_lineno(node, self._shift)

    def comment(self, first: int, last: int | None = None) -> tuple[str, str]:
        """The reference and label of some lines: the comment beside them, or else the one just above."""
        found = [self._beside[line] for line in range(first, (last or first) + 1) if line in self._beside]
        if not found:
            while (first := first - 1) in self._alone:
                found.insert(0, self._alone[first])
        return split_comment(" ".join(found))

    def else_line(self, node: ast.If) -> int | None:
        """The line of an if statement's ``else:``."""
        between = range((node.body[-1].end_lineno or 0) + 1, node.orelse[0].lineno)
        return next((line for line in between if self._lines[line].lstrip().startswith("else")), None)

    def where(self, line: int) -> Text:
        """A line, as an error names it."""
        code = self._lines.get(line, "").strip()
        return Text("{function}, line {line}: {code}", function=self.name, line=line, code=code)

    def refuse(self, node: Any, reason: Text) -> FormulaError:
        """The error for something that a sheet cannot show."""
        return FormulaError("", "{reason} ({where})", reason=reason, where=self.where(node.lineno))
