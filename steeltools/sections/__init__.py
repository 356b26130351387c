"""Cross-sections: catalogue shapes, shapes built from their sizes, and sections from given properties."""

from steeltools.sections._section import Section

__all__ = ["Section"]
