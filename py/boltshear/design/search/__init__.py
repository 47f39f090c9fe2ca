"""Finding the lightest joint that passes."""
