"""Specified minimum strengths of common steels, and the reading of their names."""

import re
from typing import NamedTuple

from steeltools.units._spelling import tidy


class Grade(NamedTuple):
    """Strengths in MPa, and the greatest thickness in mm for which they hold; zero where there is no limit."""

    F_y: float
    F_u: float
    t_max: float = 0


# Where E.090 Table 10.2.6 lists a steel, these are its values, and the lower end of any range.
GRADES = {
    "A36": Grade(250, 400, 200),
    "A992": Grade(345, 450),
    "A572-42": Grade(290, 415, 150),
    "A572-50": Grade(345, 450, 100),
    "A572-55": Grade(380, 485, 50),
    "A572-60": Grade(415, 515, 32),
    "A572-65": Grade(450, 550, 32),
    "A53-B": Grade(240, 415),
    "A500-A": Grade(228, 310),
    "A500-A rectangular": Grade(270, 310),
    "A500-B": Grade(290, 400),
    "A500-B rectangular": Grade(315, 400),
    "A500-C": Grade(315, 425),
    "A500-C rectangular": Grade(345, 425),
    "A501": Grade(250, 400),
    "A1085": Grade(345, 450),
    "A618": Grade(315, 450),
    "A529-42": Grade(290, 415, 13),
    "A529-50": Grade(345, 450, 25),
    "A529-55": Grade(380, 485, 25),
    "A588": Grade(345, 485, 100),
    "A709-36": Grade(250, 400, 100),
    "A709-50": Grade(345, 450, 100),
    "A709-50W": Grade(345, 485, 100),
    "A913-50": Grade(345, 450),
    "A913-60": Grade(415, 520),
    "A913-65": Grade(450, 550),
    "A913-70": Grade(485, 620),
    "A514": Grade(620, 690, 150),
    "A514 t<=65": Grade(690, 760, 65),
    "S235": Grade(235, 360, 40),
    "S235 t>40": Grade(215, 360, 80),
    "S275": Grade(275, 410, 40),
    "S275 t>40": Grade(255, 410, 80),
    "S355": Grade(355, 470, 40),
    "S355 t>40": Grade(335, 470, 80),
    "F-24": Grade(235, 370, 16),
    "F-36": Grade(355, 490, 16),
    "A653-33": Grade(230, 310),
    "A653-37": Grade(255, 360),
    "A653-40": Grade(275, 380),
    "A653-50": Grade(345, 450),
    "A1011-33": Grade(230, 360),
    "A1011-36": Grade(250, 365),
    "A1011-40": Grade(275, 380),
    "A1011-50": Grade(345, 450),
    "A570-33": Grade(230, 360),
    "A570-36": Grade(250, 365),
    "A570-40": Grade(275, 380),
    "A570-45": Grade(310, 415),
    "A570-50": Grade(345, 450),
    "A606": Grade(310, 450),
    "A607-45": Grade(310, 410),
    "A607-50": Grade(345, 450),
    "A607-55": Grade(380, 480),
}
_ALSO = {
    "A992": ("A992-50",),
    "A529-42": ("A529",),
    "A588": ("A588-50", "A588-A", "A588-B"),
    "A618": ("A618-Ib", "A618-II", "A618-III"),
    "A653-50": ("A653-50 class 1", "A653-50 clase 1", "A653-50/1"),
    **{f"A500-{grade}": (f"A500-{grade} round", f"A500-{grade} redondo", f"A500-{grade} circular") for grade in "ABC"},
}
_SPELLINGS = (
    (r"^(ACERO|STEEL) ", ""),
    (r"^ASTM[ -]*(A[ -]*)?", "A"),
    (r"^A[ -]*(\d+)(M\b|/A\d+M\b)", r"A\1"),
    (r"(?<![A-Z])(GRADE|GRADO|GR|G|SS|SQ)(?![A-Z]{2})\.?", " "),
    (r"(?<![A-Z])(SQ|SS)?(GRADE|GRADO|GR)(?=[ABC]?(?![A-Z])|[ABC]FY)", " "),
    (r"\b(RECT|SQUARE|CUADRADO|SHAPED)\b", "RECTANGULAR"),
    (r"^(S ?\d{3}) ?(JR|J0|J2|K2)H?", r"\1"),
    (r"≤", "<="),
    (r"(?<=\d) ?MM$", ""),
)


def key(text: str) -> tuple[str, ...]:
    """The letters and numbers that tell a grade, however it is spelt: "ASTM A-572 Gr. 50" is A, 572, 50."""
    text = tidy(text).upper().strip("\"'").replace("_", " ")
    for pattern, plain in _SPELLINGS:
        text = re.sub(pattern, plain, text)
    return tuple(re.findall(r"\d+|[A-Z]+|[^\w\s.,()/-]+|[^\W_]", text))


NAMES = {key(spelling): name for name in GRADES for spelling in (name, *_ALSO.get(name, ()))}


def named(words: tuple[str, ...]) -> str | None:
    """The grade of a ``key``. Analysis programs add the yield stress, as in A992Fy50 and A500GrB46; it must agree."""
    if words in NAMES:
        return NAMES[words]
    if not (match := re.fullmatch(r"(A \d+.*?) ?(?:FY)? (?:= )?(\d{2,3})(?: KSI| MPA)?", " ".join(words))):
        return None
    start, F_y = tuple(match[1].split()), int(match[2]) * (6.895 if len(match[2]) == 2 else 1)
    found = {name for spelt, name in NAMES.items() if spelt[: len(start)] == start}
    found = {name for name in found if abs(GRADES[name].F_y / F_y - 1) < 0.015}
    return found.pop() if len(found) == 1 else None
