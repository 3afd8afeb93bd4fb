"""The expression language: syntax, typed tree, units, unknowns, evaluation and notation."""
