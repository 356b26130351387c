"""The colours of figures, each for paper or a light theme and for a dark theme."""

# No two light colours are equal: the stylesheet finds each by its value to swap it in a dark theme.
COLOURS = {
    "paper": ("#ffffff", "#111111"),
    "outline": ("#1f2933", "#e4e7eb"),
    "axis": ("#616e7c", "#a3aebb"),
    "grid": ("#e4e7eb", "#343a42"),
    "metal": ("#b4c5d8", "#4d6580"),
    "concrete": ("#dedad1", "#55524b"),
    "muted": ("#e9edf1", "#2f363e"),
    "hole": ("#fefefe", "#121212"),
    "bolt": ("#52606d", "#b8c2cc"),
    "weld": ("#d9820b", "#f5a93c"),
    "accent": ("#1565c0", "#64b0f6"),
    "compression": ("#2b7bba", "#6db6ea"),
    "tension": ("#cf3b32", "#f4837b"),
    "green": ("#1b8a5a", "#56c995"),
    "violet": ("#8250c4", "#bb9af0"),
    "teal": ("#0e8a96", "#4fc9d4"),
}
LIGHT = {name: pair[0] for name, pair in COLOURS.items()}
DARK = {name: pair[1] for name, pair in COLOURS.items()}
CURVES = ("accent", "weld", "green", "violet", "teal", "bolt")
BANDS = ("green", "weld", "violet", "teal", "accent")
