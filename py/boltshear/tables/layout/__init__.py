"""Stage 2: the headings, units and labels are found, and each column is given its use."""
