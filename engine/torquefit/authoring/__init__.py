"""Tools for catalog authors: new, check, test, handbook, diff and schema."""
