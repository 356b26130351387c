import random

import pytest

from steeltools import InputError
from steeltools._style import Style
from steeltools.sections import Section, section

SPELLINGS = {
    "W14X90": ["w14×90", "W 14 x 90", "WF14*90", "\ufeff W14x90\u00a0\r\n", '"W14X90"', "W360x134", "Ｗ14x90"],
    "W12X26": ["W 310x39", "W310X38.7", "W 310 x 38,7"],
    "W6X8.5": ["W 150x13.0", "W6x8,5"],
    "W6X9": ["W150x14"],
    "HP14X117": ["HP360x174"],
    "L4X4X1/4": ["L4x4x1/4", "L102x6.4", "L 102x102x6,4", 'L4"x4"x1/4”', "L4x4x.25", "L 4x1/4"],
    "L4X4X1/2": ["L4×4×½"],
    "L3-1/2X3-1/2X1/4": ["L 3 1/2 x 3½ x ¼"],
    "2L4X3-1/2X3/8LLBB": ["2L4×3-1/2×3/8", "2L 4x3.5x3/8 (LLBB)"],
    "2L4X3X1/4X3/8SLBB": ["2L4x3x1/4x3/8 slbb", "2L3x4x1/4x3/8"],
    "2L4X4X1/4": ["2L4x4x1/4 LLBB"],
    "HSS4X4X1/4": ["HSS102x102x6.4", "HSS 101.6x101.6x6.4 mm", 'OR 4"X1/4”'],
    "HSS6.000X0.250": ["HSS6x0.25"],
    "Pipe4STD": ['PIPE 4" Std.', "Pipe 4 sch 40", "Pipe100STD"],
    "Pipe3/4STD": ["Pipe DN20 STD"],
    "HEA100": ["HEA 100", "HE 100 A", "he100a"],
    "HEB200": ["HE 200 B", "HEB-200"],
    "HEM200": ["HE 200 M"],
    "IPE330": ["ipe 330"],
    "UPN100": ["UNP 100"],
    "I 466x360x8x6": ["i466×360×8×6", "I 46,6x36x0,8x0,6 cm", "I 466x360x8x6x360x8", "I 0.466 m x 36 cm x 8 mm x 6 mm"],
    "I 457.2x203.2x12.7x6.35": ["I 18x8x1/2x1/4 in"],
    "L 100x100x12": ["L100x12"],
    "L 102x102x6.4 mm": ["L 10.2x10.2x0.64 cm"],
    "2L 75x100x8x10": ["2L 100x75x8x10 SLBB"],
    "BOX 400x300x12x12": ["cajón 400x300x12"],
    "RHS 100x100x4 R6": ["SHS 100x4 R6"],
    "PL 203.2x12.7": ["PL1/2x8 in"],
    "PL 10x3 mm": ["PL 3x10 mm"],
    "RB 25": ["Ø25", "redondo 25 mm"],
}


@pytest.mark.parametrize(("text", "name"), [(text, name) for name, texts in SPELLINGS.items() for text in texts])
def test_names_as_people_type_them(text, name):
    found = Section.parse(text)
    assert found.name == name
    assert section(name) == found


def test_a_sheet_shows_a_metric_name_beside_the_section_it_means():
    assert section("W 310x39").text() == "W310X38.7 (W12X26)"
    assert section("W12x26").text() == "W12X26"


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("W14x91", "Did you mean W14X90"),
        ("W12x26.4", "Did you mean W12X26"),
        ("W310x40", "Did you mean W310X38.7"),
        ("14x90", "Did you mean W14X90"),
        ("IPE 310", "Did you mean IPE300"),
        ("L4x4x3/32", "Did you mean L4X4X1/4"),
        ("L3x4x1/4", "Did you mean L4X3X1/4"),
        ("HSS4x8x1/4", "Did you mean HSS8X4X1/4"),
        ("HSS4x1/4", "Did you mean HSS4X4X1/4, HSS4.000X0.250"),
        ("HSS 100x100x4", "RHS 200x100x6"),
        ("Pipe 12 sch 40", "Did you mean Pipe12STD"),
        ("IN 200x150x50.1", "Chilean"),
        ("HN20X90.3", "Chilean"),
        ("C 150x50x15x2 R2", "cold-formed"),
        ("U 205x40x1.2 R2", "cold-formed"),
        ("CA 20x4.97", "cold-formed"),
        ("362S162-54", "cold-formed"),
        ("9CS2.5x059", "cold-formed"),
        ("HD 260 x 54,1", "no HD shapes"),
        ("H 300x150x6.5x9", "web before the flange"),
        ("I 46.6x36x0.8x0.6", "Add their unit"),
        ("PL1/2x8", "Add their unit"),
        ("I 1.200x400x20x10", "Write 1200 or 1.2"),
        ("I 46cm x 360mm x 8 x 6", "mixes units"),
        ("I 466x360x8", "Write it as I 466x360x8x6"),
        ("I 466x360x8x6 R10", "Write it as"),
        ("I 466x360x0x6", "greater than zero"),
        ("I 466x8x360x6", "no room for the web"),
        ("I 466x6x8x360", "no wider"),
        ("L 75x100x8", "long leg"),
        ("L 50x50x30", "half of a side"),
        ("CHS 100x50", "no hollow"),
        ("RHS 100x50x6 R20", "no flat side"),
        ("RB 100 m", "not a realistic size"),
        ("V13x20 (5% axial)", "Give a catalogue name"),
        ("", "Give a catalogue name"),
        ("W" * 5000, "Give a catalogue name"),
        (14, "as text"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_name_that_is_not_resolved_says_why(text, says):
    with pytest.raises(InputError, match=says) as caught:
        section(text)
    assert caught.value.text(Style(lang="es")) != caught.value.text(Style())


def test_a_slip_of_the_keyboard_gives_a_message_or_a_section_that_reads_back():
    chance = random.Random(1)
    texts = [text for name, others in SPELLINGS.items() for text in (name, *others)]
    for text in chance.choices(texts, k=200):
        at = chance.randrange(len(text))
        typed = text[:at] + chance.choice(["", *'0019x/-., "RM']) + text[at + chance.randrange(2) :]
        try:
            found = section(typed)
        except InputError:
            continue
        assert section(found.name) == found, typed
