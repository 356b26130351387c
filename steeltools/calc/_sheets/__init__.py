"""From the record of a run to a sheet: translated, converted and typeset, in no output format yet."""
