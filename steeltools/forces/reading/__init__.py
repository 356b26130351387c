"""From a file, a DataFrame or a model to a force table."""
