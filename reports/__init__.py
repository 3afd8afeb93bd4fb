"""Report templates, styles and wording."""
