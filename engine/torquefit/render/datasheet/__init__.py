"""The data sheet as plain data. The PDF, HTML and Markdown templates only lay it out."""
