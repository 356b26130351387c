"""The first page: a dozen everyday tasks, each with a picture."""

from functools import cache

from steeltools._style import Style
from steeltools._text import Text, say
from steeltools.standards import find
from steeltools.views._markup import element, literal

_GROUND = "M40 70h40M44 70l-5 6m15-6l-5 6m15-6l-5 6m15-6l-5 6"
_SUPPORTS = "M14 50l-6 11h12zM106 50l-6 11h12z"
_DOWN = "v14m-4-6l4 6l4-6"
_SPREAD = "M14 14h92" + "".join(f"M{x} 14{_DOWN}" for x in range(14, 107, 23))


def _bolts(xs: tuple[int, ...], ys: tuple[int, ...]) -> str:
    return "".join(f"M{x - 3} {y}a3 3 0 1 0 6 0a3 3 0 1 0-6 0" for x in xs for y in ys)


# By check: its name here, and paths in a box of 120 by 80 for the metal, the other lines and the loads.
TASKS = {
    "e090.beam": (Text("Beam"), "M10 34h100v16H10z", f"M10 37h100M10 47h100{_SUPPORTS}", _SPREAD),
    "e090.compression": (Text("Column"), "M54 20h12v50H54z", f"{_GROUND}M68 20q20 25 0 50", f"M60 3{_DOWN}"),
    "e090.beam_column": (
        Text("Column with bending"),
        "M54 20h12v50H54z",
        _GROUND,
        f"M60 3{_DOWN}M72 10a14 14 0 0 1 2 24m6 1l-6-1l2-6",
    ),
    "e090.tension": (
        Text("Tie or brace"),
        "M24 32h72v16H24z",
        "M24 36h72",
        "M21 40H4m6-4l-6 4l6 4M99 40h17m-6-4l6 4l-6 4",
    ),
    "e090.bolted_joint": (
        Text("Bolted joint"),
        "M8 12h66v56H8zM26 22h72v36H26z",
        _bolts((36, 50, 64), (31, 49)),
        "M101 40h16m-6-4l6 4l-6 4",
    ),
    "e090.fillet_weld": (
        Text("Fillet weld"),
        "M20 56h80v12H20zM54 10h12v46H54z",
        "",
        "M54 42v14H40zM66 42v14h14zM54 49l-7 7M66 49l7 7",
    ),
    "lrfd_notes.base_plate": (
        Text("Base plate"),
        "M50 20h20v30H50zM32 50h56v6H32z",
        "M24 78V56h72v22M39 45v27h5M81 45v27h-5M53 20v30M67 20v30",
        f"M60 3{_DOWN}",
    ),
    "lrfd_notes.single_plate": (
        Text("Beam-to-column connection"),
        "M16 4h20v72H16zM41 22h68v42H41zM36 28h22v30H36z",
        f"M41 25h68M41 61h68{_bolts((50,), (34, 43, 52))}",
        f"M84 5{_DOWN}",
    ),
    "e090.composite_beam": (
        Text("Composite beam"),
        "M44 32h32v4H62v32h14v4H44v-4h14V36H44z",
        "M10 12h100v20H10zM20 19h2m8 7h2m54-8h2m9 8h2",
        "M53 32V19m-3 0h6M67 32V19m-3 0h6",
    ),
    "e090.plate_girder": (
        Text("Plate girder"),
        "M8 22h104v40H8z",
        "M8 25h104M8 59h104M14 25v34m23 0V25m23 0v34m23 0V25m23 0v34M14 62l-6 11h12zM106 62l-6 11h12z",
        f"M37 5{_DOWN}M83 5{_DOWN}",
    ),
    "aisi96.beam": (
        Text("Cold-formed purlin"),
        "M76 34V24H46v50h30V64h-3v7H49V27h24v7z",
        "M12 23h12l5-7h10l5 7h34l5-7h10l5 7h10",
        f"M60 4{_DOWN}",
    ),
    "cirsoc701.compression": (
        Text("Aluminium column"),
        "M48 24v44a12 5 0 0 0 24 0V24a12 5 0 0 0-24 0z",
        "M48 24a12 5 0 0 0 24 0M53 24a7 2 0 0 0 14 0a7 2 0 0 0-14 0",
        f"M60 2{_DOWN}",
    ),
}


@cache
def home_html(how: Style) -> str:
    """The page. A task's button has its check in ``data-check``."""
    cards = []
    for id, (name, metal, lines, loads) in TASKS.items():
        standard = find(id).standard
        shapes = "".join(f'<path class="stx-metal" d="M{part}"/>' for part in metal.split("M")[1:])
        picture = f'{shapes}<path d="{lines}"/><path class="stx-load" d="{loads}"/>'
        words = f"<b>{literal(say(name, how))}</b><small>{literal(say(standard.name, how)) if standard else ''}</small>"
        cards.append(
            f'<button data-check="{id}"><svg viewBox="0 0 120 80" aria-hidden="true">{picture}</svg>{words}</button>'
        )
    heading = element("div", "stx-ask", literal(say("What do you want to check?", how)))
    more = element("div", "stx-hint", literal(say("For another check or standard, search in the box above.", how)))
    return heading + element("div", "stx-tasks", "".join(cards)) + more
