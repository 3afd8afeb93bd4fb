"""Selects for a whole drive list: spreadsheets in, spreadsheets out."""
