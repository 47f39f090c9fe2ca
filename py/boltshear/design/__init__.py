"""Other joints, worked out from one: sizing, fixes and the comparison of codes."""
