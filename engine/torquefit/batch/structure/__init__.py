"""Rows of cells to tables. Nothing here knows a file format, or what a header means."""
