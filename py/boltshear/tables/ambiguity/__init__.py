"""Stage 4: a table that passes is read again in every other likely way. If one fails, it is refused."""
