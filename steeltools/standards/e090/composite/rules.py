"""The constants and numbering of Chapter 9."""

from steeltools.calc import OutOfScope, Reading, step
from steeltools.standards.e090.combined.beam_columns import INTERACTION
from steeltools.standards.e090.compression.column_curve import CURVE
from steeltools.standards.e090.rules import E
from steeltools.standards.e090.stability.second_order import AMPLIFICATION
from steeltools.standards.lrfd.composite.composite_column import ColumnRules
from steeltools.standards.lrfd.composite.shear_connectors import CompositeRules
from steeltools.units import MPa, kg_m3, mm

DECK_FACTOR = Reading(
    "9.5-1",
    "interpreted",
    "9.3.5 applies the deck factor to the stud's strength, and 9.5.3 only to its concrete term. The second is the "
    "specific rule and is followed.",
)
LIGHTWEIGHT = Reading(
    "9.2.1",
    "interpreted",
    "The text does not say where lightweight concrete begins. Concrete under 2100 kg/m³ is taken as lightweight.",
)
PLASTIC_COLUMN = Reading(
    "9.4",
    "interpreted",
    "The text gives no formula for the plastic moment of a composite column. It is taken in pure bending, since the "
    "interaction equation already allows for the axial force, with both steels limited to 380 MPa.",
)
BARE_COLUMN = Reading(
    "9.3.3",
    "interpreted",
    "With no axial force the text sends the member to its rules for beams, which do not mention filled tubes. The "
    "plastic moment of the steel alone, which needs no connectors, is used for tubes as for encased shapes.",
)

COMPOSITE = CompositeRules(
    standard="e090",
    E=E,
    stress=MPa,
    length=mm,
    density=kg_m3,
    c_E=0.041,
    lightest=2100 * kg_m3,
    web_p=1680,
    rib_height=75,
    rib_width=50,
    deep_rib=40,
    stud_diameter=20,
    projection=40,
    useful_projection=75,
    topping=50,
    cover=25,
    rib_pitch=900,
    anchor_pitch=450,
    encased_cover=50,
    encased_top=40,
    refs={
        **dict.fromkeys(("deck", "stud_diameter"), "9.3.5a"),
        **dict.fromkeys(("aggregates", "stud_length"), "9.5.1"),
        **dict.fromkeys(("detailing", "flange", "point_load"), "9.5.6"),
        **dict.fromkeys(("blocks", "stresses", "encasement"), "9.1"),
        "E_c": "9.2.2",
        "stud": "9.5.3",
        "Q_n": "9.5-1",
        "Q_n_deck": DECK_FACTOR,
        "channel": "9.5-2",
        "across": "9.3.5b",
        **dict.fromkeys(("along", "crowded"), "9.3.5c"),
        "R_across": "9.3-1",
        "R_along": "9.3-2",
        **dict.fromkeys(("V_h", "partial"), "9.5.2"),
        "count": "9.5.5",
        "width": "9.3.1",
        "web": "9.3.2",
        "plastic": "9.3.2a",
        "elastic": "9.3.2b",
        "encased": "9.3.3",
    },
)
COLUMN = ColumnRules(
    standard="e090",
    phi_c=0.85,
    E=E,
    light_f_c=27,
    concrete=COMPOSITE,
    amplification=AMPLIFICATION,
    interaction=INTERACTION,
    refs={
        **CURVE.refs,
        "limits": "9.2.1",
        "lightweight": LIGHTWEIGHT,
        "modified": "9.2.2",
        "F_my": "9.2-1",
        "E_m": "9.2-2",
        "bearing": "9.2.4",
        "combined": "9.4",
        "plastic": PLASTIC_COLUMN,
        "bare": BARE_COLUMN,
    },
)


@step()
def refuse_asd(method: str) -> None:
    if method == "ASD":
        raise OutOfScope("Chapter 9", "The standard treats composite members only by LRFD, so use that method.")
