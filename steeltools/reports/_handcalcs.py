"""What handcalcs writes, as the rows of a sheet.

The LaTeX is never passed on. It is read here and written again in the closed part that sheets use, so a command that
is not plain mathematics cannot reach a report in any format.
"""

import re
from collections import deque
from collections.abc import Iterator
from typing import Any, Literal, NoReturn

from steeltools._errors import InputError
from steeltools.calc._sheets.rows import Math, Row
from steeltools.calc._sheets.symbols import _GREEK, _NAMES
from steeltools.reports._math import _SIGNS, _WORDS, width

_BLOCK = re.compile(r"[\s$]*(?:\\\[)?[\s$]*\\begin\{aligned\}(.*)\\end\{aligned\}[\s$]*(?:\\\])?[\s$]*", re.DOTALL)
_TOKEN = re.compile(
    r"\\text(?:rm)?\s*\{(?:\\.|[^{}\\]|\{[^{}]*\})*\}|\\\\(?:\[\d+pt\])?|\\[A-Za-z]+|\\.|\d+(?:(?:\.|\{,\})\d+)?|\S",
    re.DOTALL | re.ASCII,
)
_KEPT = {*_SIGNS, *_WORDS, *_GREEK, "varepsilon", "vartheta", "varpi", "varrho", "varsigma", "varphi", ",", " ", "quad"}
_LATIN = "Alpha Beta Epsilon Zeta Eta Iota Kappa Mu Nu Omicron Rho Tau Upsilon Chi omicron"
_SAME = {rf"\{name}": letter for name, letter in zip(_LATIN.split(), "ABEZHIKMNOPTYXo", strict=True)}
_SAME |= {rf"\{name}": rf"\mathrm{{{name}}}" for name in "sinh cosh tanh arcsinh arccosh arctanh".split()}
_SAME |= {letter: rf"\{name}" for letter, name in _NAMES.items()}
_SAME |= {r"\bmod": r"\ \mathrm{mod}\ ", r"\lt": "<", r"\gt": ">", r"\;": r"\,", "\\\n": r"\ ", "%": r"\%"}
_SAME |= {"°": r"{}^{\circ}", "·": r"\cdot"}
_FENCES = ("(", ")", "[", "]", "|", r"\lceil", r"\rceil", r"\lfloor", r"\rfloor")
_DEEPEST = 30
_PIECE = 70  # Millimetres of a formula after which a line may break.


def latex_of(item: Any) -> str | None:
    """The LaTeX of what a ``@handcalc`` function returns or a ``%%render`` cell displays; None of anything else."""
    text = item[0] if isinstance(item, tuple) and len(item) == 2 else getattr(item, "data", item)
    return text if isinstance(text, str) and _BLOCK.fullmatch(text) else None


def _refuse(token: str) -> NoReturn:
    raise InputError("results", "“{text}” is not plain mathematics, so it cannot go in a report.", text=token[:40])


def _unbalanced() -> NoReturn:
    raise InputError("results", "The equations have a bracket that does not match, or a missing term.")


def _is_text(token: str) -> bool:
    return token.startswith(r"\text") and token.endswith("}")


def _words(token: str) -> str:
    """The plain text of a comment."""

    def plain(match: re.Match[str]) -> str:
        return match[1] if match[1] in "%_&#${} " else _GREEK.get(match[1]) or _refuse(match[0])

    body = re.sub(r"\$(\\[A-Za-z]+)\$", r"\1", token[token.index("{") + 1 : -1])
    return re.sub(r"\\([A-Za-z]+|.)", plain, body, flags=re.DOTALL).strip()


def _single(token: str) -> str:
    if token in _SAME:
        return _SAME[token]
    if token[0] == "\\":
        return token if token[1:] in _KEPT else _refuse(token)
    if token.isascii() and (token[0].isalnum() or token in "+-*/=<>()[]|,.:;!"):
        return token
    return rf"\text{{{token}}}" if token.isalpha() and token < "\u0180" else _refuse(token)


def _atom(tokens: deque[str], depth: int) -> str:
    """One token with its arguments, or a group."""
    if not tokens or tokens[0] in ("}", r"\right", "_", "^") or depth > _DEEPEST:
        _unbalanced()
    token = tokens.popleft()
    if token == "{":
        return "{" + " ".join(_terms(tokens, depth + 1, "}")) + "}"
    if token in (r"\frac", r"\sqrt", r"\bar"):
        if tokens and tokens[0] == "[":
            _refuse(token + "[")
        return token + "".join(_group(tokens, depth) for _ in range(1 + (token == r"\frac")))
    if token in (r"\mathrm", r"\operatorname"):
        body = _group(tokens, depth)
        return _refuse(token + body) if re.search(r"\\(frac|sqrt|bar|left)", body) else r"\mathrm" + body
    if token == r"\left":
        opening, body = _fence(tokens), " ".join(_terms(tokens, depth + 1, r"\right"))
        return rf"\left{opening} {body or '{}'} \right{_fence(tokens)}"
    if _is_text(token):
        return r"\mathrm{" + " ".join(r"\ " if c in " _" else _single(c) for c in _words(token)) + "}"
    return _single(token)


def _group(tokens: deque[str], depth: int) -> str:
    braced = bool(tokens) and tokens[0] == "{"
    return _atom(tokens, depth + 1) if braced else f"{{{_atom(tokens, depth + 1)}}}"


def _fence(tokens: deque[str]) -> str:
    return _unbalanced() if not tokens else tokens.popleft() if tokens[0] in _FENCES else _refuse(tokens[0])


def _terms(tokens: deque[str], depth: int = 0, closing: str = "") -> list[str]:
    """Atoms with their scripts, up to a closing token or the end."""
    terms = []
    while tokens and tokens[0] != closing:
        base, scripts = "{}" if tokens[0] in "_^'" else _atom(tokens, depth), {"_": "", "^": ""}
        while tokens and tokens[0] in "_^'":
            place = tokens.popleft()
            if scripts.get(place, "").replace(r"\prime ", ""):
                _unbalanced()
            scripts["^" if place == "'" else place] += r"\prime " if place == "'" else _group(tokens, depth)[1:-1]
        below_above = "".join(f"{place}{{{script}}}" for place, script in scripts.items() if script)
        terms.append((f"{{{base}}}" if below_above and "^" in base and base[0] != "\\" else base) + below_above)
    if closing:
        tokens.popleft() if tokens else _unbalanced()
    return terms


def _pieces(role: Literal["symbol", "formula", "result", "relation"], terms: list[str]) -> list[Math]:
    """Terms in stretches, each of which may start a line."""
    found = [""]
    for term in terms:
        found += [""] * (term in ("+", "-", r"\cdot", r"\rightarrow") and width(found[-1]) > _PIECE)
        found[-1] += f" {term}"
    return [Math(role, piece.lstrip(), (), width(piece) / 2) for piece in found]


def _statements(body: str) -> Iterator[list[str]]:
    """The tokens of each equation, condition or line of text. One may take several lines, or share one."""
    found: list[str] = []
    tokens = [*_TOKEN.findall(body), "&", ""]
    for token, following in zip(tokens, tokens[1:], strict=False):
        if token != "&" and not token.startswith("\\\\"):
            found.append(token)
        elif found and following not in ("=", "&"):
            yield found
            found = []


def _row(tokens: deque[str]) -> Row:
    def trim() -> None:
        while tokens and tokens[-1] in (r"\;", r"\ ", ":"):
            tokens.pop()

    trim()
    if len(tokens) == 1 and _is_text(tokens[0]):
        return Row("heading", "", 1, _words(tokens[0]), "")
    label = ""
    if len(tokens) > 1 and _is_text(tokens[-1]) and tokens[-2] == r"\;":
        label = re.sub(r"^\((.*)\)$", r"\1", _words(tokens.pop()))
        trim()
    if tokens and tokens[0] == r"\text{Since, }":
        tokens.popleft()
        return Row("condition", "", 0, label, "", tuple(_pieces("relation", _terms(tokens))))
    stages: list[list[str]] = [[]]
    for term in _terms(tokens):
        stages += [[]] * (term == "=")
        stages[-1].append(term)
    math = [Math("symbol", " ".join(stages[0]), (), 0)] if stages[0] and stages[1:] else []
    for number, stage in enumerate(filter(None, stages[len(math) :]), 1):
        pieces = _pieces("result" if stage is stages[-1] else "formula", stage)
        math += [
            piece._replace(role="numbers") if number == 2 and stage is not stages[-1] else piece for piece in pieces
        ]
    return Row("line", "", 0, label, "", tuple(math))


def rows_of(source: Any) -> tuple[Row, ...]:
    """The rows of handcalcs' LaTeX, or of a bare formula."""
    text = latex_of(source) or source
    if not isinstance(text, str):
        raise InputError("results", "Equations take the LaTeX of handcalcs, not {kind}.", kind=type(source).__name__)
    block = _BLOCK.fullmatch(text)
    rows = [_row(deque(tokens)) for tokens in _statements(block[1] if block else text.strip().strip("$"))]
    return tuple(row for row in rows if row.math or row.label) or _unbalanced()
