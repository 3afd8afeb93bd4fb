"""Rule and catalog files, to a checked model."""
