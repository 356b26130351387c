"""The stylesheet, and the font that lets roots and brackets stretch."""

import re
from base64 import b64encode
from functools import cache
from pathlib import Path

from steeltools.views._palette import COLOURS

_HERE = Path(__file__).parent
_DARK = ':is([data-jp-theme-light="false"],.vscode-dark,.vscode-high-contrast,[data-theme="dark"],[theme="dark"])'


@cache
def stylesheet() -> str:
    """The CSS of every view. It applies only inside an element of class ``st``."""
    rules = re.sub(r"/\*.*?\*/", "", (_HERE / "sheet.css").read_text(encoding="utf-8"), flags=re.DOTALL)
    swaps = "".join(
        f'[{paint}="{light}"]{{{paint}:{dark}}}' for light, dark in COLOURS.values() for paint in ("fill", "stroke")
    )
    return " ".join(rules.split()) + f"@media screen{{{_DARK} .st-svg{{{swaps}}}}}"


@cache
def font_css() -> str:
    """The maths font, embedded. A page needs it once."""
    data = b64encode((_HERE / "fonts" / "math.woff").read_bytes()).decode()
    return f'@font-face{{font-family:"steeltools math";src:url(data:font/woff;base64,{data}) format("woff")}}'
