"""Traces, checks, why-not, repairs and options: the typed results of the public API."""
