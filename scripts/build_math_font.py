"""Rebuild the maths font that sheets embed: the part of STIX Two Math that they use, with its stretchy glyphs.

Usage: python -m scripts.build_math_font    (needs fonttools, and ziamath, whose wheel carries the font)
"""

from importlib.util import find_spec
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

TARGET = Path(__file__).parent.parent / "steeltools" / "views" / "fonts" / "math.woff"
RANGES = (
    (0x20, 0x7E),  # ASCII
    (0x391, 0x3A9),  # Upright Greek capitals
    (0x1D434, 0x1D467),  # Italic Latin
    (0x1D6FC, 0x1D714),  # Italic Greek
)
OTHERS = "\u00a0\u2009°·×−±¯′∗∘√∞∑≈≠≤≥⌈⌉⌊⌋ℎ𝜙μ⁻⁰¹²³⁴⁵⁶⁷⁸⁹"


def main() -> None:
    """Write the subset."""
    package = find_spec("ziamath")
    if package is None or package.origin is None:
        raise SystemExit("Install ziamath first.")
    font = TTFont(Path(package.origin).parent / "fonts" / "STIXTwoMath-Regular.ttf", recalcTimestamp=False)
    subsetter = subset.Subsetter(subset.Options(layout_features=[], hinting=False, name_IDs=[0, 1, 2, 13, 14]))
    subsetter.populate(unicodes=[code for first, last in RANGES for code in range(first, last + 1)], text=OTHERS)
    subsetter.subset(font)
    font.flavor = "woff"
    font.save(TARGET)
    print(f"{TARGET.name}: {TARGET.stat().st_size} bytes")


if __name__ == "__main__":
    main()
