"""Elastic moduli, as the list of symbols gives them."""

from steeltools.units import MPa

E = 200_000 * MPa
G = 77_200 * MPa
