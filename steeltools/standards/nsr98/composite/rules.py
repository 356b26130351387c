"""The constants and numbering of F.2.9."""

from steeltools.calc import Reading
from steeltools.standards.lrfd.combined import InteractionRules
from steeltools.standards.lrfd.composite.composite_column import ColumnRules
from steeltools.standards.lrfd.composite.shear_connectors import CompositeRules
from steeltools.standards.lrfd.stability.amplification import AmplificationRules
from steeltools.units import MPa, kg_m3, mm

E = 200_000 * MPa

STEEL_MODULUS = Reading("F.2.9", "restored", "The excerpt gives no value for E. 200 000 MPa is used.")
STRESSES = Reading(
    "F.2.9.1",
    "restored",
    "The design assumptions are not in the excerpt. Those of AISC LRFD 1993, which E.090 also prints, are used: Fy in "
    "the steel, 0.85 f′c in the concrete and no concrete in tension.",
)
INCH_STUD = Reading("F.2.9.3.5", "interpreted", "The limit of 19 mm is read as the 3/4 in stud, which is 19.05 mm.")
WIDE_RIB = Reading(
    "F.2.9.3.5(b)",
    "corrected",
    "The text says that four diameters are “assumed” for each extra stud. They are added to the 50 mm, as in E.090.",
)
CURVE = Reading(
    "F.2-20",
    "restored",
    "Formulas F.2-17 to F.2-20 and the value of E are not in the excerpt. The column curve of AISC LRFD 1993, which "
    "E.090 also prints, is used with E = 200 000 MPa. The modified properties go into that curve, though the text "
    "names F.2-51 and F.2-52, which define them.",
)
INTERACTION = Reading(
    "F.2.8.1.2",
    "restored",
    "Formulas F.2-46 and F.2-47 are not in the excerpt. Those of AISC LRFD 1993, which E.090 also prints, are used.",
)
AMPLIFIER = Reading(
    "F.2.9.4",
    "restored",
    "The formula for B_1 is not in the excerpt. That of AISC LRFD 1993, which E.090 also prints, is used.",
)
LIGHTWEIGHT = Reading(
    "F.2.9.2.1",
    "interpreted",
    "The text does not say where lightweight concrete begins. Concrete under 2100 kg/m³ is taken as lightweight.",
)
PLASTIC_COLUMN = Reading(
    "F.2.9.4",
    "interpreted",
    "The text gives no formula for the plastic moment of a composite column. It is taken in pure bending, since the "
    "interaction equation already allows for the axial force, with both steels limited to 380 MPa.",
)
BARE_COLUMN = Reading(
    "F.2.9.3.3",
    "interpreted",
    "With no axial force the text sends the member to its rules for beams, which do not mention filled tubes. The "
    "plastic moment of the steel alone, which needs no connectors, is used for tubes as for encased shapes.",
)

COMPOSITE = CompositeRules(
    standard="nsr98",
    E=E,
    stress=MPa,
    length=mm,
    density=kg_m3,
    c_E=0.043,
    lightest=1440 * kg_m3,
    web_p=1680,
    uses_h_c=True,
    rib_height=75,
    rib_width=50,
    deep_rib=38,
    stud_diameter=19.05,
    projection=38,
    useful_projection=75,
    topping=50,
    cover=25,
    rib_pitch=900,
    anchor_pitch=450,
    refs={
        **dict.fromkeys(("aggregates", "stud_length"), "F.2.9.5.1"),
        **dict.fromkeys(("detailing", "flange", "point_load"), "F.2.9.5.6"),
        **dict.fromkeys(("blocks", "stresses"), STRESSES),
        **dict.fromkeys(("Q_n", "Q_n_deck"), "F.2-55"),
        "E_c": "F.2.9.2.2",
        "n": STEEL_MODULUS,
        "stud": "F.2.9.5.3",
        "channel": "F.2-56",
        "deck": "F.2.9.3.5",
        "stud_diameter": INCH_STUD,
        "across": "F.2.9.3.5(a)",
        "along": "F.2.9.3.5(b)",
        "crowded": WIDE_RIB,
        "R_across": "F.2-53",
        "R_along": "F.2-54",
        **dict.fromkeys(("V_h", "partial"), "F.2.9.5.2"),
        "count": "F.2.9.5.5",
        "width": "F.2.9.3.1",
        "web": "F.2.9.3.2",
        "plastic": "F.2.9.3.2(a)",
        "elastic": "F.2.9.3.2(b)",
        "encased": "F.2.9.3.3",
    },
)
COLUMN = ColumnRules(
    standard="nsr98",
    phi_c=0.85,
    E=E,
    light_f_c=30,
    concrete=COMPOSITE,
    amplification=AmplificationRules(standard="nsr98", E=E, refs={"B_1": AMPLIFIER}),
    interaction=InteractionRules(
        standard="nsr98", refs={"interaction": INTERACTION, "high": "F.2-46", "low": "F.2-47"}
    ),
    refs={
        "slenderness": CURVE,
        "strength": "F.2-17",
        "inelastic": "F.2-18",
        "elastic": "F.2-19",
        "limits": "F.2.9.2.1",
        "lightweight": LIGHTWEIGHT,
        "modified": "F.2.9.2.2",
        "F_my": "F.2-51",
        "E_m": "F.2-52",
        "bearing": "F.2.9.2.4",
        "combined": "F.2.9.4",
        "plastic": PLASTIC_COLUMN,
        "bare": BARE_COLUMN,
    },
)
