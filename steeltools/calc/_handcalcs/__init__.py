"""A result as a cell for stock handcalcs."""
