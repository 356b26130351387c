"""The lightest sections that pass a check."""
