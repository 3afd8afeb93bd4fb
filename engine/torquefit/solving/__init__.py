"""Model and duty, to a python-constraint problem, to ranked configurations."""
