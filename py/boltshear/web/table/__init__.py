"""The load table's tab."""
