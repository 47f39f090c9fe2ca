"""Geometry and statics of a bolt group. No design code appears here."""
