"""HTML and MathML, for the page and the calculation sheet."""
