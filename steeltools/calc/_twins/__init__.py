"""From a function's source to the functions that run: on plain numbers, on quantities and on arrays."""
