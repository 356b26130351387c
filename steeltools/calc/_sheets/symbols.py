"""Variable names as mathematical symbols.

``lambda_c`` or ``lamb_c`` is λc, ``phi_P_n`` is φPn, ``F_cr_x`` is Fcr,x, ``h_over_t_w`` is h/tw, ``sum_P_u`` is ΣPu,
``f_c_prime`` is f′c and ``x_bar`` is x̄. A two-letter subscript is Latin: ``P_nu`` is not Pν.
"""

import html
import re
from collections import deque
from functools import lru_cache
from typing import NamedTuple

_LOWER = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi"
    " pi rho sigma tau upsilon phi chi psi omega"
)
_UPPER = "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
_GREEK = dict(zip((_LOWER + " " + _UPPER).split(), "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ", strict=True))
_NAMES = {letter: name for name, letter in _GREEK.items()}
_SPELLINGS = _NAMES | {"lamb": "lambda", "Lamb": "Lambda"}  # As handcalcs spells them.
_MARKS = ("prime", "bar", "star")


class _Factor(NamedTuple):
    base: str
    subscripts: tuple[str, ...] = ()
    mark: str = ""


def _factors(words: list[str]) -> list[_Factor]:
    if "over" in words[1:-1]:
        cut = words.index("over", 1)
        return [*_factors(words[:cut]), _Factor("/"), *_factors(words[cut + 1 :])]
    if words[0] == "sum" and words[1:]:
        return [_Factor("Sigma"), *_factors(words[1:])]
    if words[0] == "phi" and words[1:]:
        if words[2:] and words[1] in "bctv" and words[2][0].isupper():
            return [_Factor("phi", (words[1],)), *_factors(words[2:])]
        if words[1][0].isupper() or words[2:3] == ["n"]:
            return [_Factor("phi"), *_factors(words[1:])]
    base, *rest = words
    if match := re.fullmatch(r"(\D+)(\d+)", base):
        base, rest = _SPELLINGS.get(match[1], match[1]), [match[2], *rest]
    mark = next((word for word in rest if word in _MARKS), "")
    return [_Factor(base, tuple(word for word in rest if word != mark), mark)]


def _parsed(name: str) -> list[_Factor]:
    return _factors([_SPELLINGS.get(word, word) for word in re.split(r"[\W_]+", name) if word] or ["x"])


def is_wordy(name: str) -> bool:
    """Whether a name is English words, such as ``shear_planes``, and so makes a poor symbol."""
    return any(len(base) > 3 and base.islower() and base not in _GREEK for base, _, _ in _parsed(name))


def _word_latex(word: str) -> str:
    if word in _GREEK:
        from handcalcs.handcalcs import swap_for_greek

        # handcalcs spells lambda "lamb", since the word is a Python keyword.
        return swap_for_greek(deque([word.replace("ambda", "amb")]), greek_exclusions=[])[0]
    return rf"\mathrm{{{word}}}" if len(word) > 2 else word


@lru_cache(maxsize=4096)
def symbol_latex(name: str) -> str:
    """A name in LaTeX."""
    pieces = []
    for base, subscripts, mark in _parsed(name):
        piece = rf"\bar{{{_word_latex(base)}}}" if mark == "bar" else _word_latex(base)
        if subscripts:
            piece += f"_{{{','.join(word if len(word) == 2 else _word_latex(word) for word in subscripts)}}}"
        pieces.append(piece + {"prime": r"^{\prime}", "star": "^{*}"}.get(mark, ""))
    return " ".join(pieces)


def _written(name: str, subscript: str) -> str:
    pieces = []
    for base, subscripts, mark in _parsed(name):
        piece = _GREEK.get(base, base) + {"prime": "′", "star": "*", "bar": "\u0304"}.get(mark, "")
        below = ",".join(word if len(word) == 2 else _GREEK.get(word, word) for word in subscripts)
        pieces.append(html.escape(piece) + (subscript.format(html.escape(below)) if below else ""))
    return "".join(pieces)


@lru_cache(maxsize=4096)
def symbol_html(name: str) -> str:
    """A name in Unicode with <sub> tags, for widgets and plots."""
    return _written(name, "<sub>{}</sub>")


@lru_cache(maxsize=4096)
def symbol_text(name: str) -> str:
    """A name in plain Unicode."""
    return _written(name, "{}")
