"""Rolled sections by name. The build writes their sizes into `_table.py`: see tools/catalogue.py."""
