"""Stage 3: each row becomes the fields of a joint, and is checked."""
