"""Things that load, but are probably mistakes."""
