"""The arithmetic that a sheet can show, read out of a Python expression."""

import ast
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

# ("leaf", index) | ("number", value) | ("neg", term) | (operator, left, right) | ("call", name, *terms)
Term = tuple[Any, ...]
_OPERATORS: dict[type, str] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}


class NotArithmetic(Exception):
    """Part of an expression has no place in a formula."""


@dataclass(eq=False)
class Formula:
    """A tree of terms, and the symbol of each leaf ("" prints the value). ``layouts`` caches its typeset forms."""

    term: Term
    symbols: tuple[str, ...]
    layouts: dict[Any, Any] = field(default_factory=dict)

    @property
    def is_leaf(self) -> bool:
        """Whether it is a single name."""
        return self.term[0] == "leaf"


def is_path(node: ast.AST) -> bool:
    """Whether a node only reads a value: a name, an attribute or an item."""
    return isinstance(node, ast.Name) or (isinstance(node, ast.Attribute | ast.Subscript) and is_path(node.value))


def _symbol(node: ast.AST) -> str:
    if isinstance(node, ast.Subscript):
        base, index = _symbol(node.value), ast.unparse(node.slice)
        return f"{base}_{index}" if base and index.isalnum() and len(index) <= 2 else ""
    name = node.attr if isinstance(node, ast.Attribute) else node.id if isinstance(node, ast.Name) else ""
    name = name.rpartition("·")[2]
    return "" if name.startswith("_") else name


def _distinct(leaves: list[ast.expr]) -> tuple[str, ...]:
    """The leaves' symbols. Where two values would share one, as in ``beam.d - d``, the owner joins the subscript."""
    named = [(_symbol(leaf), ast.unparse(leaf)) for leaf in leaves]
    symbols = []
    for leaf, (symbol, text) in zip(leaves, named, strict=True):
        if symbol and isinstance(leaf, ast.Attribute) and any(a == symbol and b != text for a, b in named):
            symbol = f"{symbol}_{_symbol(leaf.value)}"
        symbols.append(symbol)
    return tuple(symbols)


def names_behind(node: ast.expr, made_from: dict[str, list[str]], own: bool) -> list[str]:
    """What the hidden names and the records in an expression were made from; with ``own``, its other names too."""
    records = {id(item.value) for item in ast.walk(node) if isinstance(item, ast.Attribute | ast.Subscript)}
    found = []
    for item in ast.walk(node):
        if isinstance(item, ast.Name):
            hidden = item.id.startswith("_") or id(item) in records
            found += made_from.get(item.id, []) if hidden else [item.id] * own
    return list(dict.fromkeys(found))


def read_formula(node: ast.expr, role: Callable[[ast.expr], str]) -> tuple[Formula, list[ast.expr]]:
    """The formula in an expression, and the nodes of its leaves. ``role`` tells what a called name is."""
    leaves: list[ast.expr] = []

    def term(node: ast.expr) -> Term:
        if isinstance(node, ast.Constant) and type(node.value) in (int, float):
            return "number", node.value
        if isinstance(node, ast.BinOp) and type(node.op) in _OPERATORS:
            return _OPERATORS[type(node.op)], term(node.left), term(node.right)
        if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub | ast.UAdd):
            inner = term(node.operand)
            if isinstance(node.op, ast.UAdd):
                return inner
            return ("number", -inner[1]) if inner[0] == "number" else ("neg", inner)
        called = role(node.func) if isinstance(node, ast.Call) else ""
        if isinstance(node, ast.Call) and called.startswith("function:") and node.args and not node.keywords:
            name = called.removeprefix("function:")
            if len(node.args) == 1 or name in ("min", "max"):
                return "call", name, *map(term, node.args)
        if is_path(node) or called in ("step", "local", "len", "unshown"):
            leaves.append(node)
            return "leaf", len(leaves) - 1
        raise NotArithmetic

    root = term(node)
    return Formula(root, _distinct(leaves)), leaves
