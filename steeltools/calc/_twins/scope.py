"""The outside names that a function uses, and what each of them is."""

import ast
import builtins
from collections.abc import Callable, Mapping
from types import ModuleType
from typing import Any

MISSING: Any = object()


class Scope(ast.NodeTransformer):
    """Finds a function's outside names, and turns each dotted one (``math.pi``) into a single name.

    A parameter in ``bound`` has a fixed value. It leaves the function's arguments and becomes an outside name.
    """

    def __init__(self, function: Callable[..., Any], tree: ast.FunctionDef, bound: Mapping[str, Any]) -> None:
        self._function, self._bound = function, bound
        self._local = {*function.__code__.co_varnames, *function.__code__.co_cellvars} - bound.keys()
        tree.args.args = [argument for argument in tree.args.args if argument.arg not in bound]
        # From Python 3.12, a comprehension's variable counts as a local even where the name is a global outside it.
        self._local -= set(function.__code__.co_names) & function.__globals__.keys() & _looped(tree)
        self.paths: dict[str, tuple[str, ...]] = {}
        tree.body = [self.visit(statement) for statement in tree.body]

    def _root(self, name: str) -> Any:
        if name in self._bound:
            return self._bound[name]
        code, cells = self._function.__code__, self._function.__closure__ or ()
        if name in code.co_freevars:
            try:
                return cells[code.co_freevars.index(name)].cell_contents
            except ValueError:
                return MISSING
        return self._function.__globals__.get(name, getattr(builtins, name, MISSING))

    def value(self, name: str) -> Any:
        """What an outside name holds now, or ``MISSING``."""
        if name not in self.paths:
            return MISSING
        root, *attributes = self.paths[name]
        found = self._root(root)
        for attribute in attributes:
            found = getattr(found, attribute, MISSING)
        return found

    def of(self, node: ast.AST) -> Any:
        """What a node holds if it is an outside name, or ``MISSING``."""
        return self.value(node.id) if isinstance(node, ast.Name) else MISSING

    def symbol(self, name: str) -> str:
        """A name without the modules it was reached through."""
        return self.paths.get(name, (name,))[-1]

    def evaluate(self, annotation: ast.expr) -> Any:
        """The object that an annotation in the function's body stands for."""
        code = compile(ast.fix_missing_locations(ast.Expression(annotation)), "<annotation>", "eval")
        found = {name: value for name in code.co_names if (value := self.value(name)) is not MISSING}
        return eval(code, found)

    def visit_Name(self, node: ast.Name) -> ast.AST:
        if node.id not in self._local and isinstance(node.ctx, ast.Load):
            self.paths.setdefault(node.id, (node.id,))
        return node

    def visit_Attribute(self, node: ast.Attribute) -> ast.AST:
        self.generic_visit(node)
        if isinstance(node.value, ast.Name) and isinstance(self.of(node.value), ModuleType):
            name = f"{node.value.id}·{node.attr}"
            self.paths[name] = (*self.paths[node.value.id], node.attr)
            return ast.copy_location(ast.Name(name, ast.Load()), node)
        return node


def _looped(tree: ast.AST) -> set[str]:
    targets = [node.target for node in ast.walk(tree) if isinstance(node, ast.comprehension)]
    return {node.id for target in targets for node in ast.walk(target) if isinstance(node, ast.Name)}
