"""Design files: a title block and a list of checks, kept as TOML."""
