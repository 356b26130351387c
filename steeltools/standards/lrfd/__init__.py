"""Formulas that E.090, NSR-98 and the course notes share. Each takes the calling standard's ``Rules``."""
