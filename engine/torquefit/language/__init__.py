"""YAML to a checked model: positions, expressions, units and tables."""
