"""Chapter D: members in tension."""
