"""A style from the words that a user gives."""

from dataclasses import replace

from steeltools._errors import InputError
from steeltools._style import LANGUAGES, SYSTEMS, Style, configured, set_configured


def style(lang: str | None = None, units: str | None = None, decimal_comma: bool | None = None) -> Style:
    """The configured style, with the given fields replaced."""
    default = configured()
    if lang is None and units is None and decimal_comma is None:
        return default
    return replace(
        default,
        lang=one_of("lang", lang, LANGUAGES) or default.lang,
        units=one_of("units", units, SYSTEMS) or default.units,
        decimal_comma=default.decimal_comma if decimal_comma is None else bool(decimal_comma),
    )


def configure(lang: str | None = None, units: str | None = None, decimal_comma: bool | None = None) -> None:
    """Set the default language ("en", "es"), display system ("si", "mks", "us") and decimal mark."""
    set_configured(style(lang, units, decimal_comma))


def one_of(name: str, value: str | None, allowed: tuple[str, ...]) -> str | None:
    """An option's word in lower case, or an error that lists the options."""
    if value is None:
        return None
    word = str(value).strip().lower()
    if word not in allowed:
        raise InputError(name, "“{value}” is not an option. Use one of: {options}.", value=str(value), options=allowed)
    return word
