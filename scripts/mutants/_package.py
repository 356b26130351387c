"""The source of the standards: its top-level statements, and which of them name which."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
STANDARDS = ROOT / "steeltools" / "standards"
Key = tuple[str, str]  # A module, and a name that it defines.


@dataclass(frozen=True)
class Use:
    """A mention of a top-level name, or of an attribute."""

    name: Key | str
    lines: range | None  # Of its statement in a function's body; None if it is evaluated on import.
    drawn: bool


@dataclass(eq=False)
class Module:
    name: str
    path: Path
    lines: list[str]
    imports: dict[str, Key] = field(default_factory=dict)


@dataclass(eq=False)
class Statement:
    """One at the top level of a module."""

    module: Module
    node: ast.stmt
    names: list[str]
    uses: list[Use] = field(default_factory=list)

    @property
    def keys(self) -> set[Key]:
        return {(self.module.name, name) for name in self.names}

    @property
    def lines(self) -> range:
        first = min(node.lineno for node in (self.node, *getattr(self.node, "decorator_list", ())))
        return range(first, self.node.end_lineno + 1)


def walk(
    node: ast.AST, above: tuple[ast.AST, ...] = (), lines: range | None = None
) -> Iterator[tuple[ast.AST, tuple[ast.AST, ...], range | None]]:
    """Each node, with its ancestors and, in a function's body, the lines of its statement less any block."""
    if isinstance(node, ast.stmt) and (lines or (above and isinstance(above[-1], ast.FunctionDef))):
        last = node.body[0].lineno - 1 if hasattr(node, "body") else node.end_lineno
        lines = range(node.lineno, max(last, node.lineno) + 1)
    yield node, above, lines
    for child in ast.iter_child_nodes(node):
        yield from walk(child, (*above, node), lines)


def called(node: ast.AST) -> str:
    """The name that a call calls, or ""."""
    return getattr(node.func, "id", "") if isinstance(node, ast.Call) else ""


def _defined(node: ast.stmt) -> list[str]:
    if isinstance(node, ast.FunctionDef | ast.ClassDef):
        return [node.name]
    return [item.id for item in ast.walk(node) if isinstance(item, ast.Name) and isinstance(item.ctx, ast.Store)]


class Package:
    """Read once, so that the files may be edited during a run."""

    def __init__(self) -> None:
        self.modules: dict[str, Module] = {}
        self.statements: list[Statement] = []
        for path in sorted(STANDARDS.rglob("*.py")):
            if path.name != "__init__.py":
                self._read(path)
        self.users: dict[Key | str, list[tuple[Statement, Use]]] = {}
        for statement in self.statements:
            for node, above, lines in walk(statement.node):
                for name in self._named(statement.module, node):
                    use = Use(name, lines, any(called(item) == "figure" for item in above))
                    statement.uses.append(use)
                    self.users.setdefault(name, []).append((statement, use))

    def _read(self, path: Path) -> None:
        name, text = ".".join(path.relative_to(ROOT).with_suffix("").parts), path.read_text(encoding="utf-8")
        module = self.modules[name] = Module(name, path, [f"{line}\n" for line in text.split("\n")])
        for node in ast.parse(text).body:
            if isinstance(node, ast.ImportFrom):
                module.imports |= {item.asname or item.name: (node.module, item.name) for item in node.names}
            elif not isinstance(node, ast.Import):
                self.statements.append(Statement(module, node, _defined(node)))

    def origin(self, module: str, name: str) -> Key:
        """Where a module's name was defined."""
        imported = module in self.modules and self.modules[module].imports.get(name)
        return self.origin(*imported) if imported else (module, name)

    def _named(self, module: Module, node: ast.AST) -> Iterator[Key | str]:
        if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Load):
            yield self.origin(module.name, node.id)
        elif isinstance(node, ast.AugAssign) and isinstance(node.target, ast.Name):
            yield self.origin(module.name, node.target.id)
        elif isinstance(node, ast.Attribute):
            yield node.attr
            if isinstance(node.value, ast.Name) and node.value.id in module.imports:
                yield self.origin(".".join(self.origin(module.name, node.value.id)), node.attr)

    def uses_of(self, statement: Statement) -> list[tuple[Statement, Use]]:
        """Where other statements name what this one defines."""
        return [pair for key in statement.keys for pair in self.users.get(key, ()) if pair[0] is not statement]
