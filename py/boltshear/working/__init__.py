"""Formulas, symbols, notation and units. A formula is written once."""
