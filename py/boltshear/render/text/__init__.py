"""Plain text: the words that every output shares, the reports, and CSV."""
