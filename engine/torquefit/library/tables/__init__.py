"""Catalog tables: their cells, their look-up, and how they are loaded."""
