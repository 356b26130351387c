"""An office's own Word file, whose styles, page, header and footer a report takes. Its text is left out."""

import posixpath
import re
import zlib
from io import BytesIO
from xml.etree.ElementTree import ParseError, fromstring
from zipfile import BadZipFile, ZipFile

from steeltools._errors import InputError
from steeltools.reports._office import read_file

_MOST_BYTES = 20 * 10**6
_BODY, _LINKS, _TYPES = "word/document.xml", "word/_rels/document.xml.rels", "[Content_Types].xml"
_STYLES, _SETTINGS = "word/styles.xml", "word/settings.xml"
_STYLE = re.compile(r'<w:style\b[^>]*?w:styleId="([^"]*)"[^>]*>\s*<w:name w:val="([^"]*)".*?</w:style>', re.S)
_NARROWEST = 140.0  # Millimetres of text, below which the tables do not fit.


def _attribute(xml: str, tag: str, name: str) -> str:
    found = re.search(rf'<{tag}\b[^>]*?\s{name}="([^"]*)"', xml)
    return found[1] if found else ""


def _before(xml: str, closing: str, more: str) -> str:
    start, found, end = xml.rpartition(closing)
    return start + more + found + end if found else xml


class Template:
    """A Word package. ``width`` is that of its text, in mm."""

    def __init__(self, source: object) -> None:
        content = read_file("template", source, _MOST_BYTES)
        try:
            with ZipFile(BytesIO(content)) as package:
                if sum(item.file_size for item in package.infolist()) > 5 * _MOST_BYTES:
                    raise ValueError
                self._parts = {name: package.read(name) for name in package.namelist() if not name.endswith("/")}
            for name in (_BODY, _LINKS, _TYPES, _STYLES):
                fromstring(self._text(name))
            # The first section's, since later ones inherit their header and footer from it.
            self._section = re.findall(r"<w:sectPr\b.*?</w:sectPr>", self._text(_BODY), re.S)[0]
            sizes = [("w:pgSz", "w:w"), ("w:pgMar", "w:left"), ("w:pgMar", "w:right")]
            page, left, right = (float(_attribute(self._section, *size)) for size in sizes)
        except (BadZipFile, zlib.error, LookupError, ValueError, ParseError, RuntimeError) as error:
            raise InputError("template", "The file is damaged, or is not a .docx or .dotx file of Word.") from error
        if "macroEnabled" in self._text(_TYPES):
            raise InputError("template", "The file has macros. Save it as a .docx file.")
        self.width = (page - left - right) * 25.4 / 1440
        if not self.width >= _NARROWEST:
            raise InputError("template", "Its margins must leave {least} mm for the text.", least=_NARROWEST)

    def _text(self, name: str) -> str:
        return self._parts[name].decode("utf-8-sig")

    def _running(self, kind: str) -> list[str]:
        """The parts that are its headers, or its footers."""
        used = re.findall(rf'<w:{kind}Reference\b[^>]*r:id="([^"]*)"', self._section)
        targets = (link.get("Target", "") for link in fromstring(self._text(_LINKS)) if link.get("Id") in used)
        return [name for it in targets if (name := posixpath.join("word", it).lstrip("/")) in self._parts]

    def dressed(self, own: dict[str, bytes], version: str) -> dict[str, bytes]:
        """Its parts, with the body of a report's ``own`` package. The ``version`` is a paragraph for the foot."""
        ours = {name: content.decode() for name, content in own.items() if not name.endswith(".png")}
        theirs = {name.lower(): key for key, name in _STYLE.findall(self._text(_STYLES))}
        # Word names a style's key in its own language, so styles are matched by name.
        keys = {key: theirs.get(name.lower(), f"st{key}") for key, name in _STYLE.findall(ours[_STYLES])}

        def restyled(xml: str) -> str:
            named = r'(<w:(?:pStyle|basedOn) w:val="|<w:style [^>]*w:styleId=")(\w+)'
            return re.sub(named, lambda found: found[1] + keys[found[2]], xml)

        lacking = "".join(it[0] for it in _STYLE.finditer(ours[_STYLES]) if it[2].lower() not in theirs)
        texts = {_STYLES: _before(self._text(_STYLES), "</w:styles>", restyled(lacking))}
        texts["docProps/core.xml"] = ours["docProps/core.xml"]
        for name in self._running("footer"):
            # A report may be the template of the next, and then has a version already.
            earlier = re.sub(r"<w:p>(?:(?!</w:p>).)*?steeltools \d.*?</w:p>", "", self._text(name), flags=re.S)
            texts[name] = _before(earlier, "</w:ftr>", restyled(version))
        if _SETTINGS in self._parts:
            sides = "<w:evenAndOddHeaders/>" * ("<w:evenAndOddHeaders/>" in self._text(_SETTINGS))
            texts[_SETTINGS] = re.sub("(<w:settings [^>]*>)", rf"\1{sides}", ours[_SETTINGS])
        section, types = self._section, self._text(_TYPES).replace("template.main+xml", "document.main+xml")
        added = {name: content for name, content in own.items() if name.endswith(".png")}
        for kind in ("header", "footer"):
            if not self._running(kind):
                name = f"word/st-{kind}.xml"
                texts[name] = restyled(ours[name])
                link = f'<w:{kind}Reference w:type="default" r:id="st{kind}"/>'
                section = re.sub("(<w:sectPr[^>]*>)", rf"\1{link}", section, count=1)
                types = _before(types, "</Types>", re.findall(f'<Override PartName="/{name}"[^>]*>', ours[_TYPES])[0])
        if 'extension="png"' not in types.lower():
            types = _before(types, "</Types>", '<Default Extension="png" ContentType="image/png"/>')
        # A report may itself be the template, and then has links of the same names.
        links = re.findall(r"<Relationship [^>]*>", ours[_LINKS])
        links = [it for it in links if f"word/{_attribute(it, 'Relationship', 'Target')}" in {*added, *texts}]
        links = [it for it in links if "/st-" in it or '"st-' in it]
        kept = re.sub(r'<Relationship\b[^>]*Target="media/st-[^>]*>', "", self._text(_LINKS))
        links = [it for it in links if _attribute(it, "Relationship", "Target") not in kept]
        texts |= {_TYPES: types, _LINKS: _before(kept, "</Relationships>", "".join(links))}
        # Attributes of a section, such as its revision marks, may be of namespaces that the body does not declare.
        section = re.sub(r"<w\d+:[^>]*>|</w\d+:[^>]*>", "", re.sub("<w:sectPr[^>]*>", "<w:sectPr>", section))
        texts[_BODY] = re.sub("<w:sectPr>.*</w:sectPr>", lambda _: section, restyled(ours[_BODY]))
        return self._parts | added | {name: text.encode() for name, text in texts.items()}
