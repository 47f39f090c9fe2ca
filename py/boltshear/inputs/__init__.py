"""From what people type, paste and save to a validated joint."""
