"""Chapter H: combined forces and torsion."""
