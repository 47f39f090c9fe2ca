"""The form's controls."""
