"""The built-in catalog tables."""
