"""Member forces as analysis programs export them, and the check of every row against a table of members."""
