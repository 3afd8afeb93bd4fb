"""Reads the rows of CSV, XLSX, XLS and ODS files, for drive lists and price lists."""
