import re
from pathlib import Path

import pytest

import steeltools as st
from scripts.reference import pages
from steeltools.standards import KEYS

ROOT = Path(__file__).parent.parent
PAGES = sorted([*ROOT.glob("*.md"), *(ROOT / "docs").glob("*.md")])


def test_the_generated_pages_are_up_to_date():
    stale = [path.name for path, text in pages().items() if path.read_text(encoding="utf-8") != text]
    assert not stale, "run python -m scripts.reference"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_names_exist(page):
    text = page.read_text(encoding="utf-8")
    links = re.findall(r"\]\((?!https?:|#)([^)#\s]+)", re.sub(r"`[^`]*`", "", text))
    assert [link for link in links if not (page.parent / link).exists()] == []
    known = {check.id for check in st.checks()}
    assert set(re.findall(rf"`((?:{'|'.join(KEYS)})\.[a-z_]+)[`(]", text)) - known == set()
    assert set(re.findall(r"\bst\.(\w+)", text)) - {*dir(st), "__version__"} == set()
