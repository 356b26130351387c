"""Runs a ``%%render`` cell, and reads back what stock handcalcs prints of its lines."""

import ast
import cmath
import re
from functools import cache
from itertools import count

from handcalcs.handcalcs import LatexRenderer

PRELUDE = "from steeltools.units import *\nfrom steeltools.calc import pi, sqrt\n"
_NAMES = "sqrt min max abs ceil floor sin cos tan asin acos atan exp log log10 sind cosd tand atand".split()
# Stand-ins that take any argument, and that differ if a function, an argument or their order is mistaken.
_FUNCTIONS = {
    name: lambda *args, seed=seed: 1.5 + sum(cmath.tanh(x / (seed + 3)) * at for at, x in enumerate(args, 1))
    for seed, name in enumerate(_NAMES)
}
_VALUES = {f"v{at}": round(1.11 + 0.013 * (at * 37 % 61), 3) for at in range(200)}
_OPERAND = re.compile(r"\b(?:\d+(?:\.\d+)?(?:e[-+]?\d+)?|[A-Za-z]\w*\b(?!\())")
_AS_PYTHON = [
    (r"\\(?:mathrm|operatorname)\{(\w+)\}", r"\1"),
    (r"\\left \\l(ceil|floor)", r"\1("),
    (r"\\right \\r(?:ceil|floor)|\\right\)", ")"),
    (r"\\left\(", "("),
    (r"\\frac\{", "FRACTION("),
    (r"\} ?\{", ", "),
    (r"\^\{", "**("),
    (r"\\log_\{10\}", "log10"),
    (r"\\ln", "log"),
    (r"\\arc", "a"),
    (r"\\cdot", "*"),
    (r"\\(?:lt|gt|leq|geq|neq)\b|=", ","),
    (r"\\;|\\|&", ""),
    (r"\{", "("),
    (r"\}", ")"),
]


def run(cell):
    """The names that a cell leaves, when it is run as plain Python."""
    first, _, body = cell.partition("\n")
    assert re.fullmatch(r"%%render( \d+)?", first)
    names = {}
    exec(PRELUDE + body, names)
    return names


def printed_lines(cell):
    """The code that handcalcs typesets."""
    lines = (line for line in cell.splitlines()[1:] if line and line[0] != "#" and not line.endswith("ignore"))
    return [line.partition("#")[0].strip() for line in lines]


def shape(line):
    """A formula or a comparison with numbered operands; None of a line that only gives a value."""
    code = re.sub(r"^(?:el)?if (.*):$|^\w+ = (.*)$", r"\1\2", line)
    if re.fullmatch(r"\([^()]*\)|-?[\w.]+(?:e[-+]\d+)?", code):
        return None
    numbers = count()
    return _OPERAND.sub(lambda _: f"v{next(numbers)}", code).replace(" - ", " + ")


def _value(code):
    return eval(code, {**_FUNCTIONS, **_VALUES, "FRACTION": lambda a, b: a / b})


def _read(latex):
    for pattern, replacement in _AS_PYTHON:
        latex = re.sub(pattern, replacement, latex)
    return _value(f"[{latex.strip()}]")


@cache
def misprint(code):
    """What handcalcs prints of a shape if that means something else, in symbols or in numbers; otherwise ""."""
    is_test = isinstance(ast.parse(code, mode="eval").body, ast.Compare)
    expected = _value(f"[{re.sub('[<>=!]+', ',', code)}]")
    # The condition is printed only if it holds, which has no bearing on how it is set.
    names = {**{name: lambda *_: 1.0 for name in _NAMES}, **_VALUES, "x": 1.0}
    source = f"if {code} or True:" if is_test else f"x = {code}"
    latex = LatexRenderer(f"# long\n{source}", names, {"override": "", "precision": 3, "sci_not": None}).render()
    body = latex.partition(r"\begin{aligned}")[2].partition(r"\end{aligned}")[0].replace("\\\\", "")
    if is_test:
        symbols, _, numbers = body.partition("Since, }")[2].partition(":")[0].partition(r"\rightarrow")
        stages = [symbols, numbers.strip()[6:-7]]
    else:
        stages = body.split("=")[1:-1]
    try:
        found = [pair for stage in stages for pair in zip(_read(stage), expected, strict=True)]
    except (SyntaxError, NameError, TypeError, ValueError):
        return latex
    return "" if len(stages) == 2 and all(cmath.isclose(*pair) for pair in found) else latex
