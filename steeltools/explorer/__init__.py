"""A live panel for any check, built from its signature, and the parts that other widgets are made of."""

from typing import TYPE_CHECKING

from steeltools._lazy import lazy

if TYPE_CHECKING:
    from steeltools.explorer._explorer import Explorer, explore
    from steeltools.teaching._widgets import quiz
else:
    __getattr__ = lazy(
        __name__, {"Explorer": "explorer._explorer", "explore": "explorer._explorer", "quiz": "teaching._widgets"}
    )

__all__ = ["Explorer", "explore", "quiz"]
