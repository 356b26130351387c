"""The constants and comparisons that can be made wrong."""

import ast
import re
from collections.abc import Iterator
from dataclasses import dataclass

from scripts.mutants._package import ROOT, Package, Statement, called, walk

_REVERSED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}
_TOLERANCE = 1e-5
_PASSES = 30


@dataclass(frozen=True)
class Mutant:
    statement: Statement
    line: int
    column: int  # In bytes, as the syntax tree counts.
    old: str
    new: str
    lines: range | None  # Of its statement in a function's body.
    field: str = ""  # The keyword or class attribute that it is a value of.

    def source(self) -> list[str]:
        """The lines of the module, with the mutation."""
        lines = list(self.statement.module.lines)
        text = lines[self.line - 1].encode()
        lines[self.line - 1] = text[: self.column].decode() + self.new + text[self.column + len(self.old) :].decode()
        return lines

    def __str__(self) -> str:
        module = self.statement.module
        where = f"{module.path.relative_to(ROOT).as_posix()}:{self.line}:{self.column + 1}"
        return f"{where}: {self.old} -> {self.new} | {module.lines[self.line - 1].strip()}"


def identity(printed: str) -> str:
    """A printed mutant without what other edits change: its line number and its comment."""
    return re.sub(r":\d+:", ":", printed, count=1).partition("  #")[0].strip()


def _drawings(package: Package) -> set[Statement]:
    """What returns a figure or its shapes, and what only such code and calls of ``figure`` name."""
    found = {
        statement
        for statement in package.statements
        if (returns := getattr(statement.node, "returns", None))
        and re.search(r"\b(Drawing|Chart|Shape)\b", ast.unparse(returns))
    }
    others = {
        statement: uses
        for statement in package.statements
        if (uses := package.uses_of(statement))
        and not any(called(item) == "check" for item in getattr(statement.node, "decorator_list", ()))
    }
    while more := {
        statement
        for statement, uses in others.items()
        if statement not in found and all(use.drawn or user in found for user, use in uses)
    }:
        found |= more
    return found


def _counts(statement: Statement) -> set[str]:
    """The names that are annotated as whole numbers."""
    return {
        node.arg if isinstance(node, ast.arg) else ast.unparse(node.target)
        for node in ast.walk(statement.node)
        if isinstance(node, ast.arg | ast.AnnAssign) and node.annotation
        if re.match(r"(\w+\[)*int\b", ast.unparse(node.annotation))
    }


def _is_whole(node: ast.AST, above: tuple[ast.AST, ...], counts: set[str]) -> bool:
    """Whether an integer is an exponent, an index or a count."""
    *rest, parent = above
    match parent:
        case ast.BinOp(op=ast.Pow() | ast.FloorDiv() | ast.Mod()) if parent.right is node:
            return True
        case ast.BinOp(op=ast.Add() | ast.Sub()) | ast.UnaryOp() | ast.Slice():
            return _is_whole(parent, tuple(rest), counts)
        case ast.Subscript():
            return parent.slice is node
        case ast.Compare():
            sides = (parent.left, *parent.comparators)
            return any(called(side) == "len" or getattr(side, "id", "") in counts for side in sides)
        case ast.arguments():
            pairs = [*zip(parent.args[::-1], parent.defaults[::-1], strict=False)]
            pairs += zip(parent.kwonlyargs, parent.kw_defaults, strict=True)
            return any(default is node and argument.arg in counts for argument, default in pairs)
        case ast.AnnAssign():
            return ast.unparse(parent.target) in counts
    return called(parent) in ("range", "enumerate") or (called(parent) == "round" and parent.args[0] is not node)


def _is_passes(node: ast.Constant, above: tuple[ast.AST, ...]) -> bool:
    return called(above[-1]) == "range" and isinstance(above[-2], ast.For) and node.value >= _PASSES


def _field(above: tuple[ast.AST, ...]) -> str:
    match above:
        case (ast.ClassDef(), ast.AnnAssign(target=ast.Name(id=name)), *_):
            return name
        case (ast.Assign(), ast.Call(), ast.keyword(arg=str(name)), *_):
            return name
    return ""


def _operators(node: ast.Compare, text: list[str]) -> Iterator[tuple[int, int, str]]:
    for left, right in zip((node.left, *node.comparators), node.comparators, strict=False):
        for line in range(left.end_lineno, right.lineno + 1):
            start = left.end_col_offset if line == left.end_lineno else 0
            between = text[line - 1].encode()[start : right.col_offset if line == right.lineno else None]
            if found := re.search(rb"[<>]=?", between.partition(b"#")[0]):
                yield line, start + found.start(), found[0].decode()


def _mutants(statement: Statement) -> Iterator[Mutant]:
    text, counts = statement.module.lines, _counts(statement)
    for node, above, lines in walk(statement.node):
        number = isinstance(node, ast.Constant) and type(node.value) in (int, float)
        if not (number or isinstance(node, ast.Compare)):
            continue
        if any(called(item) in ("figure", "Between") or isinstance(item, ast.JoinedStr) for item in above):
            continue
        if not number:
            for line, column, old in _operators(node, text):
                yield Mutant(statement, line, column, old, _REVERSED[old], lines)
        elif node.value > _TOLERANCE and not _is_passes(node, above):
            whole = type(node.value) is int and _is_whole(node, above, counts)
            new = repr(node.value + 1 if whole else float(f"{node.value * 1.05:.12g}"))
            old = text[node.lineno - 1].encode()[node.col_offset : node.end_col_offset].decode()
            yield Mutant(statement, node.lineno, node.col_offset, old, new, lines, _field(above))


def mutants(package: Package) -> list[Mutant]:
    """Every mutant, in the order of the source."""
    drawings = _drawings(package)
    found = [mutant for statement in package.statements if statement not in drawings for mutant in _mutants(statement)]
    return sorted(found, key=lambda mutant: (mutant.statement.module.name, mutant.line, mutant.column))
