"""Reports read back by programs other than the one that wrote them."""

import re
import shutil
import subprocess
from html.parser import HTMLParser
from io import BytesIO

import pypandoc
import pytest
from PIL import Image
from pypdf import PdfReader


class Page(HTMLParser):
    def __init__(self, markup):
        super().__init__()
        self.tags, self.links, self.ids, self.text = [], [], [], ""
        self.feed(markup)

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.links += [value for name, value in attributes if name in ("href", "src")]
        self.ids += [value for name, value in attributes if name == "id"]

    def handle_data(self, data):
        self.text += "" if self.lasttag == "style" else data


def picture(kind="PNG", size=(60, 20), mode="RGB", colour="red", **options):
    Image.new(mode, size, colour).save(file := BytesIO(), kind, **options)
    return file.getvalue()


def typeset(path, engine="pdflatex"):
    """The PDF of a .tex file, where TeX is installed."""
    if not shutil.which(engine):
        pytest.skip(f"Needs {engine}.")
    done = subprocess.run(
        [engine, "-halt-on-error", "-interaction=nonstopmode", path.name], cwd=path.parent, capture_output=True
    )
    assert done.returncode == 0, done.stdout[-2000:]
    return path.with_suffix(".pdf")


def squeezed(text):
    return re.sub(r"\s", "", text)


def read(path):
    """All the text of a report, without blanks."""
    if path.suffix == ".html":
        return squeezed(Page(path.read_text(encoding="utf-8")).text)
    if path.suffix == ".docx":
        return squeezed(Page(pypandoc.convert_file(path, "html", extra_args=["--mathml"])).text)
    return squeezed(
        "".join(page.extract_text() for page in PdfReader(typeset(path) if path.suffix == ".tex" else path).pages)
    )
