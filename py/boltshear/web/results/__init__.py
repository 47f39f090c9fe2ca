"""The verdict, the drawing, the checks and their tabs."""
