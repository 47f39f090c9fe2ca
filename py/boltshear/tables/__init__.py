"""Load tables, in four stages: files, layout, rows and ambiguity. The module run joins them."""
