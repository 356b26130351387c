"""Combined forces."""
