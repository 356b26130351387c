"""The LaTeX of a sheet as one line of plain text, with the brackets that a line needs and a page does not."""

import re
from collections import deque
from collections.abc import Sequence

from steeltools._style import superscript
from steeltools.calc._sheets.rows import Math
from steeltools.calc._sheets.symbols import symbol_text

_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.")
_SIGNS = {"cdot": "·", "times": "×", "le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "ne": "≠", "neq": "≠", "gt": ">"}
_SIGNS |= {"lt": "<", "approx": "≈", "infty": "∞", "circ": "°", "prime": "′", "sum": "Σ", "quad": "; ", ",": " "}
_SIGNS |= {"lceil": "⌈", "rceil": "⌉", "lfloor": "⌊", "rfloor": "⌋", " ": " "}
_SIGNS |= dict.fromkeys(("left", "right", "Bigl", "Bigr", "displaystyle"), "")


def _tidy(text: str) -> str:
    text = re.sub(r"(?<=[(\[⌈⌊]) | (?=[)\]⌉⌋,;°])", "", " ".join(text.split()))
    return text.replace(" × 10", "×10")


def _enclosed(text: str) -> bool:
    """Whether the text is one bracketed group."""
    depth = 0
    for position, character in enumerate(text):
        depth += (character == "(") - (character == ")")
        if depth == 0:
            return 0 < position == len(text) - 1
    return False


def _whole(text: str) -> str:
    return text if re.fullmatch(r"[\w.,′\u0304]+", text) or _enclosed(text.removeprefix("√")) else f"({text})"


def _group(tokens: deque[str]) -> str:
    """The next braced group, or the next token."""
    while tokens[0] == " ":
        tokens.popleft()
    token = tokens.popleft()
    return _tidy(_sequence(tokens)) if token == "{" else token


def _sequence(tokens: deque[str]) -> str:
    text = ""
    while tokens and (token := tokens.popleft()) != "}":
        if token == "{":
            text += _sequence(tokens)
        elif token == "_":
            text = f"{text.rstrip()}_{_group(tokens)}"
        elif token == "^":
            text = text.rstrip() + _raised(_group(tokens))
        else:
            text += _command(token[1:], tokens) if token.startswith("\\") else token
    return text


def _raised(power: str) -> str:
    if power in ("°", "′", "*"):
        return power
    return superscript(int(power)) if re.fullmatch(r"-?\d+", power) else f"^({power})"


def _command(name: str, tokens: deque[str]) -> str:
    if name == "frac":
        fraction = f"{_whole(_group(tokens))}/{_whole(_group(tokens))}"
        following = next((token for token in tokens if token != " "), "")
        return f"({fraction})" if following in (r"\cdot", r"\,", "^") else fraction
    if name == "sqrt":
        inner = _group(tokens)
        return f"√{inner}" if _enclosed(inner) else f"√({inner})"
    if name in ("mathrm", "text", "operatorname", "bar"):
        return _group(tokens) + "\u0304" * (name == "bar")
    return _SIGNS[name] if name in _SIGNS else symbol_text(name.removeprefix("var"))


def plain_math(math: Sequence[Math]) -> list[str]:
    """A row's mathematics, in the stretches between which a line may break."""
    # Pieces of one role are converted together, since a fraction's brackets depend on what follows it.
    joined: list[str] = []
    for position, piece in enumerate(math):
        if position and piece.role == math[position - 1].role and not piece.latex.startswith(r"\quad"):
            joined[-1] += " " + piece.latex
        else:
            joined.append(piece.latex)
    return [_tidy(_sequence(deque(_TOKEN.findall(latex)))) for latex in joined]
