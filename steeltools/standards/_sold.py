"""The sizes that bolts, welds and plates come in, and the labels of the inputs that take them, in any standard."""

from steeltools.units._sizes import Sizes, sold

_BOLT_INCHES = "1/4 5/16 3/8 1/2 5/8 3/4 7/8 1 9/8 5/4 11/8 3/2"
BOLTS = Sizes(_BOLT_INCHES, "6 8 10 12 14 16 20 22 24 27 30 36", "M{}", threaded=True)
# A bolt, a rivet or a screw: only the first would be called M20.
FASTENERS = Sizes(f"1/8 5/32 3/16 {_BOLT_INCHES}", "3 4 5 6 8 10 12 14 16 20 22 24 27 30 36", threaded=True)
STUDS = Sizes("1/2 5/8 3/4 7/8 1", "13 16 19 22 25")
FILLETS = Sizes("1/8 3/16 1/4 5/16 3/8 7/16 1/2 5/8 3/4 7/8 1", "3 4 5 6 7 8 10 12 14 16 20 25")
PLATES = Sizes(
    "1/8 3/16 1/4 5/16 3/8 7/16 1/2 9/16 5/8 3/4 7/8 1 9/8 5/4 3/2 7/4 2 5/2 3",
    "2 2.5 3 4 4.5 5 6 8 9 9.5 10 12 15 16 19 20 22 25 30 32 38 40 50 63 75",
)

_QUALIFIED = r"(?:[, ].*)?"
sold(r"(?:Nominal d|D)iameter of the (?:anchor )?(?:bolts?|rods?)|Bolt diameter|\w+ diameter of the thread", BOLTS)
sold(r"Nominal diameter|Diameter of the bolt or screw", FASTENERS)
sold(r"Stud diameter", STUDS)
sold(rf"(?:Size|Specified size|Leg) of the fillets?{_QUALIFIED}|Longer leg, if the legs differ", FILLETS)
sold(
    r"Thickness of (?:the|each|one|a) (?:\w+ )?(?:plates?|gusset|stiffeners?|part|filler|bar|material)" + _QUALIFIED,
    PLATES,
)
