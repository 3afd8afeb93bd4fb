"""Files to rows of cells. Nothing here knows what a header or a drive is."""
