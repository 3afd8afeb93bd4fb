VERSION = "0.1.0"
FORMAT = 1  # Of duty, rule and catalog files.
