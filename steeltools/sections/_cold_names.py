"""From typed text to a cold-formed section."""

import re
from functools import cache, lru_cache

from steeltools._errors import InputError
from steeltools.sections._cold_formed import ColdFormed, ColdShape, build
from steeltools.sections._names import Name, folded, split
from steeltools.sections._reading import LONGEST, millimetres
from steeltools.units import ksi, magnitude

_INCH = 25.4
# For each prefix: the shape, how many sizes it takes, and an example.
_SHAPES: dict[str, tuple[ColdShape, tuple[int, ...], str]] = {
    "C": ("C", (3, 4), "C 150x50x15x2 R2"),
    "U": ("C", (3,), "U 205x40x1.2 R2"),
    "Z": ("Z", (3, 4), "Z 200x60x20x1.5 R3 50°"),
    "HAT": ("hat", (4,), "HAT 100x150x30x2 R3"),
    "L": ("L", (2, 3), "L 50x50x3 R3"),
    "2C": ("I", (3, 4), "2C 150x50x15x2 R2"),
    "2U": ("I", (3,), "2U 150x50x3 R3"),
    "BOX C": ("box", (3, 4), "BOX C 150x50x15x2 R2"),
    "BOX U": ("box", (3,), "BOX U 150x50x3 R3"),
    "CHS": ("tube", (2,), "CHS 100x2"),
    "RHS": ("RHS", (3,), "RHS 100x50x2 R2"),
    "SHS": ("RHS", (2, 3), "SHS 100x2 R2"),
}
_SYNONYMS = {
    word: prefix
    for prefix, words in {
        "C": "CA PGC",
        "U": "PGU",
        "HAT": "OMEGA SOMBRERO GALERA",
        "2C": "IC ICA 2CA",
        "BOX C": "BOXC BOX2C CAJONC CAJON2C",
        "BOX U": "BOXU BOX2U CAJONU CAJON2U",
        "CHS": "TUBE TUBO",
    }.items()
    for word in words.split()
}
_PREFIX = re.compile(r"((?:BOX|CAJON)? ?(?:2 ?)?[A-Z]+)[ -]*([\d.,].*)")
_ANGLE = re.compile(r"[\s@]+(\d+(?:[.,]\d+)?) ?(?:°|º|deg)(?=\s|$)", re.IGNORECASE)
_STUD = re.compile(r"(\d{2,4}) ?([STU]) ?(\d{2,3}) ?- ?(\d{2,3})(?: ?[-(] ?(\d\d) ?(?:KSI)?\)?)?")
# The North American framing designators, in inches: design thickness and inside radius by mils, lip by flange.
_MILS = {
    18: (0.0188, 0.0843),
    27: (0.0283, 0.0796),
    30: (0.0312, 0.0781),
    33: (0.0346, 0.0764),
    43: (0.0451, 0.0712),
    54: (0.0566, 0.0849),
    68: (0.0713, 0.1069),
    97: (0.1017, 0.1525),
    118: (0.1242, 0.1863),
}
_LIPS = {125: 0.188, 137: 0.375, 162: 0.5, 200: 0.625, 250: 0.625, 300: 0.625, 350: 1.0}


def cold_formed(text: str) -> ColdFormed:
    """The cold-formed section that a text names: a shape and its outside sizes, or a stud or track."""
    if isinstance(text, ColdFormed):
        return text
    if not isinstance(text, str):
        raise InputError("", "“{value}” cannot be used here. Give its name as text.", value=str(text)[:LONGEST])
    return _read(text.strip())


@lru_cache(maxsize=1024)
def _read(text: str) -> ColdFormed:
    short = text if len(text) <= LONGEST else ""
    angle = _ANGLE.search(short)
    clean = folded(_ANGLE.sub("", short, 1))
    if not angle and (stud := _STUD.fullmatch(clean)):
        return _stud(text, stud)
    if parts := _PREFIX.fullmatch(clean):
        prefix = parts[1].replace(" ", "")
        prefix = "RHS" if prefix in ("TUBE", "TUBO") and parts[2].count("X") == 2 else _SYNONYMS.get(prefix, prefix)
        if prefix in _SHAPES and (name := split(f"C {parts[2]}")):
            return _from_sizes(text, prefix, name, float(angle[1].replace(",", ".")) if angle else 90.0)
    raise InputError(
        "",
        "“{text}” does not give a cold-formed section. Give its outside sizes, as in C 150x50x15x2 R2 (depth, flange, "
        "lip, thickness, inside radius), with one of {shapes}; or a stud or track such as 362S162-54.",
        text=text[:LONGEST],
        shapes=list(_SHAPES),
    )


def _from_sizes(text: str, prefix: str, name: Name, theta: float) -> ColdFormed:
    shape, counts, example = _SHAPES[prefix]
    sloping = theta != 90 and (len(name.sizes) != 4 or shape not in ("C", "Z", "I"))
    if len(name.sizes) not in counts or name.suffix or sloping or (shape == "tube" and name.radius is not None):
        raise InputError(
            "", "“{text}” does not give this shape's sizes. Write it as {example}.", text=text, example=example
        )
    small = max(name.sizes) < 20 or name.sizes[-1] < 0.3
    doubtful = not any(name.units) and (small or any("/" in size for size in name.written))
    numbers = [float(f"{size:.10g}") for size in millimetres(text, name, doubtful)]
    *sizes, t = numbers[: len(name.sizes)]
    if shape == "L":
        sizes = [sizes[0], sizes[-1]]
        if sizes[0] != sizes[1]:
            raise InputError("", "“{text}” has unequal legs. A cold-formed angle must have equal ones.", text=text)
    elif prefix == "SHS":
        sizes = [sizes[0], sizes[-1]]
        prefix = "SHS" if sizes[0] == sizes[1] else "RHS"
    unit = _INCH if name.in_inches else 1.0
    written = f"{prefix} " + "x".join(f"{size / unit:.10g}" for size in (*sizes, t))
    written += "" if name.radius is None else f" R{numbers[-1] / unit:.10g}"
    written += " in" if name.in_inches else " mm" if max(sizes) < 20 or t < 0.3 else ""
    written += f" {theta:.10g}°" if theta != 90 else ""
    H, B, D = (*sizes, 0.0, 0.0)[:3]
    assumed = name.radius is None and shape != "tube"
    R = t if assumed else 0.0 if shape == "tube" else numbers[-1]
    try:
        if shape == "hat" and not D:
            raise InputError("", "{value} must be greater than zero.", value=D)
        return build(written, shape, H, B, D, t, R, theta, radius_assumed=assumed)
    except InputError as error:
        raise InputError("", "“{text}”: {reason}", text=text, reason=error.message) from None


def _inches(code: int) -> float:
    """Hundredths of an inch, where 362 stands for 3⅝."""
    return code / 100 + (0.005 if code % 25 == 12 else 0)


def _stud(text: str, match: re.Match[str]) -> ColdFormed:
    depth, kind, flange, mils = int(match[1]), match[2], int(match[3]), int(match[4])
    if mils not in _MILS:
        raise InputError("", "“{text}”: the thickness in mils must be one of {known}.", text=text, known=list(_MILS))
    if kind == "S" and flange not in _LIPS:
        raise InputError("", "“{text}”: a stud's flange must be one of {known}.", text=text, known=list(_LIPS))
    t, R = _MILS[mils]
    # A track is named for the stud that fits inside it.
    H = _inches(depth) + (2 * t + R if kind == "T" else 0)
    H, B, D, t, R = (size * _INCH for size in (H, _inches(flange), _LIPS[flange] if kind == "S" else 0, t, R))
    name = f"{depth}{kind}{flange}-{mils}" + (f"-{match[5]}" if match[5] else "")
    return build(name, "C", H, B, D, t, R, F_y_named=int(match[5] or 0) * magnitude(1 * ksi))


@cache
def usual_names() -> tuple[str, ...]:
    """Names for a picker."""
    lipped = ("100x50x15", "125x50x15", "150x50x15", "175x60x20", "200x60x20", "200x75x20", "250x75x25")
    plain = ("80x40", "100x50", "150x50", "200x50")
    families = {"C": lipped, "Z": lipped, "U": plain, "2C": lipped[::2], "BOX C": lipped[::2]}
    families |= {"HAT": ("50x50x20", "80x120x25"), "L": ("40x40", "50x50", "75x75")}
    families |= {
        "RHS": ("60x40", "80x40", "100x50", "150x50", "150x100"),
        "SHS": ("40x40", "50x50", "75x75", "100x100"),
    }
    names = [f"{key} {size}x{t} R{t}" for key, sizes in families.items() for size in sizes for t in (1.5, 2, 2.5, 3)]
    names += ["Z 200x60x20x1.5 R3 50°", "Z 8x2.25x0.91x0.059 R0.1875 in 50°", "CHS 50x1.5", "CHS 100x2", "CHS 150x2"]
    for style in ("S137", "S162", "S200", "S250", "T125", "T200"):
        names += [f"{depth}{style}-{mils}" for depth in (250, 362, 400, 600, 800) for mils in (43, 54, 68, 97)]
    return tuple(names)
