"""Results to terminal text, Markdown, HTML and charts."""
