"""Load tables: a file becomes rows (files), rows get columns (columns), and each is checked (run)."""
