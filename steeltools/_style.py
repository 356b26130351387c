"""Language, unit system and number format of everything shown to a user."""

from dataclasses import dataclass, replace
from math import isfinite

LANGUAGES = ("en", "es")
SYSTEMS = ("si", "mks", "us")
_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Style:
    """How to show a result. Views take one as an argument, so two users never share a setting."""

    lang: str = "en"
    units: str = "si"
    decimal_comma: bool = False


_default = Style()


def style(lang: str | None = None, units: str | None = None, decimal_comma: bool | None = None) -> Style:
    """The configured style, with the given fields replaced."""
    if lang is None and units is None and decimal_comma is None:
        return _default
    return replace(
        _default,
        lang=_one_of("lang", lang, LANGUAGES) or _default.lang,
        units=_one_of("units", units, SYSTEMS) or _default.units,
        decimal_comma=_default.decimal_comma if decimal_comma is None else bool(decimal_comma),
    )


def configure(lang: str | None = None, units: str | None = None, decimal_comma: bool | None = None) -> None:
    """Set the default language ("en", "es"), display system ("si", "mks", "us") and decimal mark."""
    global _default
    _default = style(lang, units, decimal_comma)


def _one_of(name: str, value: str | None, allowed: tuple[str, ...]) -> str | None:
    if value is None:
        return None
    word = str(value).strip().lower()
    if word not in allowed:
        from steeltools._errors import InputError

        raise InputError(name, "“{value}” is not an option. Use one of: {options}.", value=str(value), options=allowed)
    return word


def significant(number: float, digits: int = 4) -> tuple[str, int]:
    """Round to significant figures: the digits, and a power of ten that is 0 or a multiple of 3."""
    if number == 0:
        return "0", 0
    if not isfinite(number):
        return str(number).replace("inf", "∞"), 0
    # The nudge rounds a half away from zero, as a hand calculation does.
    mantissa, _, power = f"{number * (1 + 1e-14):.{digits - 1}e}".partition("e")
    exponent = int(power)
    shift = 0 if -3 <= exponent < 6 else exponent // 3 * 3
    text = f"{float(f'{mantissa}e{exponent - shift}'):.{max(digits - 1 - exponent + shift, 0)}f}"
    return (text.rstrip("0").rstrip(".") if "." in text else text), shift


def superscript(power: int) -> str:
    """An integer in Unicode superscript digits."""
    return str(power).translate(_SUPERSCRIPT)


def number_text(number: float, how: Style, digits: int = 4) -> str:
    """A number as plain Unicode text."""
    text, shift = (str(number), 0) if isinstance(number, int) else significant(number, digits)
    if how.decimal_comma:
        text = text.replace(".", ",")
    return f"{text}×10{superscript(shift)}" if shift else text
