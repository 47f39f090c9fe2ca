"""What `import boltshear` offers: the engine's answers, able to show themselves."""
