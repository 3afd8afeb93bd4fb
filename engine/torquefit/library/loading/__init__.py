"""Builds the model from validated files."""
