"""A joint and its result, as frozen records."""
