"""Chapter F: members in flexure."""
