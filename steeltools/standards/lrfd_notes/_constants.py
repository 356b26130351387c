"""Elastic moduli."""

from steeltools.units import ksi

E = 29_000 * ksi
G = 11_200 * ksi
