"""The lightest sections that pass a check."""

import os
from collections.abc import Iterable, Mapping
from math import inf
from typing import Annotated, Any

from steeltools._errors import InputError
from steeltools._settings import style
from steeltools._style import Style
from steeltools.calc import Input, Provision, Result, Subject, plain
from steeltools.calc._evaluate import Evaluator
from steeltools.calc._inputs import GROUPS
from steeltools.calc._specs import Between, spec_of
from steeltools.calc._statements import INTERACTION, REQUIREMENT, STRENGTH, Outcome
from steeltools.sizing._shortlist import Sizing
from steeltools.sizing._stock import Stock, family_names, family_of, of_families, of_list, section_inputs
from steeltools.standards import find
from steeltools.units import Length, quantity

_OPTIONS = {
    name: Input(name, "", spec_of(annotation), required=False, default=default)
    for name, annotation, default in (
        ("min_depth", Length | None, None),
        ("max_depth", Length | None, None),
        ("max_ratio", Annotated[float, Between(0.01, 1)], 1.0),
        ("top", int | None, None),
    )
}


def size(
    source: Result | Provision | str,
    /,
    *,
    family: str | Iterable[str] | None = None,
    sections: Iterable[Any] | None = None,
    catalogue: str | os.PathLike[str] | bytes | None = None,
    min_depth: Any = None,
    max_depth: Any = None,
    max_ratio: float = 1.0,
    top: int | None = 5,
    vary: str | None = None,
    strict: bool = False,
    lang: str | None = None,
    units: str | None = None,
    **inputs: Any,
) -> Sizing:
    """The ``top`` lightest sections that pass, as in ``size(e090.flexure, family="W", steel="A992", ...)``.

    ``source`` is a result, whose other inputs are held, or a check. The sections come from one of ``family`` ("W",
    "W14", or several), ``sections`` (names or sizes) and ``catalogue`` (a CSV or xlsx file); with none, from the
    family of the present section. The depths are actual ones, with their unit. ``max_ratio`` keeps a reserve.
    ``vary`` names the input to size, in a check that takes two sections. ``strict`` leaves aside, as incomplete, a
    section that passes only with conditions.
    """
    how = style(lang, units)
    base = source if isinstance(source, Result) else None
    check = base.check if base else find(source) if isinstance(source, str) else source
    if not isinstance(check, Provision):
        raise InputError("", "Give size a result, or a check and its inputs.")
    item = _varied(check, vary)
    options = zip(_OPTIONS.values(), (min_depth, max_depth, max_ratio, top), strict=True)
    low, high, limit, most = (option.read(value) for option, value in options)
    held = {**(base._given if base else {}), **inputs}
    present = held.pop(item.name, None)
    if sections is None and isinstance(present, Iterable) and not isinstance(present, str | Subject):
        sections, present = present, None
    stock = _between(_stock(item, present, family, sections, catalogue), low, high)
    found = sized(check, held | {item.name: stock.items[0].section}, item.name, stock, how, limit, most, strict)
    if base is None and not check.scope and found:
        found.best  # noqa: B018  A user's formula may mix units, which only a whole result finds out.
    return found


def sized(
    check: Provision,
    given: Mapping[str, Any],
    name: str,
    stock: Stock,
    how: Style,
    limit: float = 1.0,
    top: int | None = None,
    strict: bool = False,
) -> Sizing:
    """Try each section of a stock as the input ``name``."""
    evaluator = Evaluator(check, given)
    inputs = evaluator.inputs
    loads = [inputs[key] for key, item in check.inputs.items() if item.group == GROUPS[2]]
    outcomes = evaluator.along(name, [item.section for item in stock.items])
    good = [found for found in outcomes if isinstance(found, Outcome)]
    if (loads and not any(map(plain, loads))) or (good and not any(map(_has_demand, good))):
        names = [key for key, item in check.inputs.items() if item.group == GROUPS[2] and not plain(inputs[key])]
        if names and any(found.states for found in good):
            raise InputError("", "There is no demand to size for. Give a load: {names}.", names=names)
        raise InputError("", "There is no demand to size for: with these inputs no section passes or fails.")
    return Sizing(evaluator, name, stock, outcomes, how, limit, top, strict)


def _has_demand(outcome: Outcome) -> bool:
    """Whether something is asked of a strength, or the check is only of rules that are met or not."""
    demands = [state[3] for state in outcome.states if state[0] in (STRENGTH, INTERACTION)]
    return any(demands) if demands else any(state[0] is REQUIREMENT for state in outcome.states)


def _varied(check: Provision, vary: str | None) -> Input:
    names = section_inputs(check)
    if not names:
        raise InputError("", "{check} takes no section, so there is nothing to size.", check=check.id)
    if vary is not None and vary not in names:
        raise InputError("vary", "“{value}” is not an option. Use one of: {options}.", value=str(vary), options=names)
    return check.inputs[vary or names[0]]


def _stock(item: Input, present: Any, family: Any, sections: Any, catalogue: Any) -> Stock:
    if sum(given is not None for given in (family, sections, catalogue)) > 1:
        raise InputError("", "Give only one of family, sections and catalogue.")
    if catalogue is not None:
        from steeltools.sizing._section_table import of_catalogue

        name, stock = "catalogue", of_catalogue(item, catalogue)
    elif sections is not None:
        name, stock = "sections", of_list(item, sections)
    else:
        if family is None and (section := item.read(present) if present is not None else None):
            family = family_of(section) or None
        if family is None and (known := family_names(item.spec.cls)):
            raise InputError("", "Give sections, a catalogue, or a family: {names}.", names=known)
        name, stock = "family", of_families(item, family)
    if stock.items:
        return stock
    if stock.unread:
        first, error = stock.unread[0]
        raise InputError(name, "No section could be read. {name}: {reason}", name=first, reason=error)
    raise InputError(name, "The list of values is empty.")


def _between(stock: Stock, low: Any, high: Any) -> Stock:
    if low is None and high is None:
        return stock
    least, most = plain(low or 0) * (1 - 1e-9), plain(high or inf) * (1 + 1e-9)
    if items := [item for item in stock.items if least <= item.depth <= most]:
        return Stock(items, stock.unread)
    ends = [quantity(pick(item.depth for item in stock.items), Length) for pick in (min, max)]
    raise InputError(
        "", "No section is within the limits on depth. Their depths go from {low} to {high}.", low=ends[0], high=ends[1]
    )
