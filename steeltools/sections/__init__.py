"""Cross-sections: catalogue shapes, shapes built from their sizes, cold-formed shapes, and given properties."""

from steeltools.sections import _catalogue, _cold_names
from steeltools.sections._aluminium import AluminiumSection
from steeltools.sections._built import (
    angle,
    box,
    double_angle,
    plate,
    rectangular_tube,
    round_bar,
    round_tube,
    square_bar,
    tee,
    welded_i,
)
from steeltools.sections._catalogue import families, family
from steeltools.sections._cold_formed import ColdFormed
from steeltools.sections._cold_names import cold_formed
from steeltools.sections._given import from_properties
from steeltools.sections._reading import section
from steeltools.sections._section import Section

Section.named_by(section, _catalogue.names)
ColdFormed.named_by(cold_formed, _cold_names.usual_names)

__all__ = [
    "AluminiumSection",
    "ColdFormed",
    "Section",
    "angle",
    "box",
    "cold_formed",
    "double_angle",
    "families",
    "family",
    "from_properties",
    "plate",
    "rectangular_tube",
    "round_bar",
    "round_tube",
    "section",
    "square_bar",
    "tee",
    "welded_i",
]
