"""Results to text, HTML, MathML, SVG and CSV. Pure functions; users' text is escaped here."""
