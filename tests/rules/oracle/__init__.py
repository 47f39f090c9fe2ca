"""A second calculator, written from the design rules and sharing no code with the engine."""
