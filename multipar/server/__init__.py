"""`multipar serve`: a parser over HTTP, and its playground. It needs the extra `serve`."""
