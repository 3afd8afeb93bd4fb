"""What a person typed, to quantities with defaults and assumptions."""
