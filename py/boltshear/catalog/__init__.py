"""Data from the standards, with its source."""
