"""A section known only by its properties."""

from steeltools.sections import from_properties


def other(x_o="0 mm", y_o="0 mm"):
    sizes = {"d": "200 mm", "A": "5000 mm2", "I_x": "20e6 mm4", "I_y": "8e6 mm4", "J": "1e5 mm4", "C_w": "1e9 mm6"}
    moduli = {"S_x": "2e5 mm3", "S_y": "1e5 mm3", "Z_x": "2.4e5 mm3", "Z_y": "1.5e5 mm3"}
    return from_properties("Special", "other", **sizes, **moduli, x_o=x_o, y_o=y_o)
