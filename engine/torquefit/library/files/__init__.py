"""Reads the files of a library, keeping the position of everything in them."""
