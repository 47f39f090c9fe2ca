"""Stage 1: a file's bytes become rows of cells, whether it is CSV, printed text or xlsx."""
