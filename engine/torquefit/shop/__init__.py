"""Reads a shop's price list, and finds the offer for each configuration."""
