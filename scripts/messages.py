"""List the messages that lack a Spanish translation, as TOML lines to complete, and the translations left unused.

Usage: python -m scripts.messages [PATH...]
"""

import ast
import json
import re
import sys
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path

import steeltools
from steeltools._text import catalogue
from steeltools.calc import Provision
from steeltools.calc._specs import Spec
from steeltools.calc._written import Written

ROOT = Path(steeltools.__file__).parent
_FIRST = "Text say warn note not_covered limit_state interaction requirement unchecked regime part balance tabulate"
_POSITION = dict.fromkeys(f"{_FIRST} Drawing Chart Series Mark Band".split(), 0)
_POSITION |= dict.fromkeys("InputError OutOfScope FormulaError UnitError Table Standard".split(), 1) | {"Reading": 2}
_WORD = re.compile(r"(?<![\w{])[A-Za-z][a-z]+(?![\w}])")
_REFERENCE_WORDS = ("Table", "Appendix", "Chapter", "Figure", "Section", "Note")


def _strings(node: ast.AST) -> Iterator[str]:
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    elif isinstance(node, ast.IfExp):
        yield from (*_strings(node.body), *_strings(node.orelse))
    elif isinstance(node, ast.Dict):
        yield from (text for value in node.values for text in _strings(value))


def _in_calls(tree: ast.AST) -> Iterator[str]:
    for node in ast.walk(tree):
        if isinstance(node, ast.Call):
            name = getattr(node.func, "id", None) or getattr(node.func, "attr", "")
            position = 0 if name == "glossary" else _POSITION.get(name)
            if name == "Assumed":
                yield from (text for argument in node.args[:2] for text in _strings(argument))
            if position is not None and node.args:
                yield from _strings(node.args[min(position, len(node.args) - 1)])


def _choices(spec: Spec) -> Iterator[str]:
    yield from (choice for choice in spec.choices if isinstance(choice, str))
    yield from (choice for item in spec.items for choice in _choices(item))


def _in_function(written: Written) -> Iterator[str]:
    yield written.title
    if isinstance(written, Provision):
        yield from (site.label for site in written._program().recording[1])
        if written.listed:
            yield from (written.description, written.topic, *written.not_covered)
            for item in written.inputs.values():
                yield from (item.label, *_choices(item.spec))


def messages(path: Path) -> list[str]:
    """Every message that one module can show."""
    text = path.read_text(encoding="utf-8")
    found = list(_in_calls(ast.parse(text)))
    if re.search(r"^@(step|check|routine|shared)|\.under\(", text, re.MULTILINE):
        name = ".".join(path.relative_to(ROOT.parent).with_suffix("").parts)
        for value in vars(import_module(name)).values():
            if isinstance(value, Written) and value.__module__ == name:
                found += _in_function(value)
    return [message for message in dict.fromkeys(found) if _WORD.search(message)]


def scope_of(path: Path) -> str:
    """The catalogue that a module's messages belong in."""
    parts = path.relative_to(ROOT).parts
    return parts[1] if parts[0] == "standards" and len(parts) > 2 else "common"


def missing(path: Path) -> list[str]:
    """A module's messages that have no translation, or one with other fields."""
    known = catalogue("es", "lrfd") | catalogue("es", "common") | catalogue("es", scope_of(path))

    def fields(text: str) -> set[str]:
        return set(re.findall(r"\{\w+\}", text))

    return [text for text in messages(path) if not known.get(text) or fields(known[text]) != fields(text)]


def unused() -> list[str]:
    """Translations whose English is neither a message nor a string anywhere in the package."""
    used = set(_REFERENCE_WORDS)
    for path in ROOT.rglob("*.py"):
        used.update(messages(path))
        used.update(text for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) for text in _strings(node))
    scopes = [folder.name for folder in (ROOT / "locale" / "es").iterdir()]
    return [f"{scope}: {text}" for scope in scopes for text in catalogue("es", scope) if text not in used]


def main(arguments: list[str]) -> int:
    """Print what is missing under the given paths, or in the whole package."""
    roots = [Path(argument).resolve() for argument in arguments] or [ROOT]
    count = 0
    for path in sorted(path for root in roots for path in (root.rglob("*.py") if root.is_dir() else [root])):
        if lacking := missing(path):
            print(f"\n# {path.relative_to(ROOT)} -> locale/es/{scope_of(path)}/")
            print("\n".join(f'{json.dumps(text, ensure_ascii=False)} = ""' for text in lacking))
            count += len(lacking)
    for text in [] if arguments else unused():
        print(f"# unused in {text}")
    return int(count > 0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
