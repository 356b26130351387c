from io import BytesIO

import pytest
from PIL import Image

import steeltools as st
from steeltools.reports._logo import read_logo
from tests.reports.files import picture

TURNED = Image.Exif()
TURNED[0x0112] = 6


@pytest.mark.parametrize(
    ("content", "size", "colour"),
    [
        (picture(), (60, 20), (255, 0, 0, 255)),
        (picture(size=(6000, 1000)), (1200, 200), (255, 0, 0, 255)),
        (picture(mode="RGBA", colour=(0, 0, 0, 0)), (60, 20), (0, 0, 0, 0)),
        (picture(mode="I;16", colour=25700), (60, 20), (100, 100, 100, 255)),
        (picture("JPEG", mode="CMYK", colour=(0, 255, 255, 0)), (60, 20), (255, 0, 0, 255)),
        (picture("JPEG", exif=TURNED), (20, 60), (255, 0, 0, 255)),
    ],
    ids=["plain", "large", "transparent", "16 bits", "CMYK", "turned by the camera"],
)
def test_a_picture_is_read_as_it_looks(tmp_path, content, size, colour):
    (path := tmp_path / "logo ñ.png").write_bytes(content)
    logo = read_logo(path)
    found = Image.open(BytesIO(logo.png))
    assert logo == read_logo(content)
    assert (found.format, found.size, logo[1:]) == ("PNG", size, size)
    assert found.getpixel((5, 5)) == pytest.approx(colour, abs=2)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: b"", "not a picture"),
        (lambda: b"<svg/>", "not a picture.*PNG"),
        (lambda: picture(size=(600, 600))[:200], "damaged"),
        (lambda: picture() + bytes(10**7), "too large.*10 MB"),
        (lambda: picture(size=(7000, 7000), mode="1"), "too large.*40 million"),
        (lambda: "missing.png", "no picture at “missing.png”"),
        (lambda: ".", "no picture at"),
        (lambda: 3, "path of a picture"),
    ],
)
def test_a_bad_logo_is_refused(make, message):
    with pytest.raises(st.InputError, match=f"logo: .*{message}"):
        read_logo(make())
