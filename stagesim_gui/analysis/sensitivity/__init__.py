"""How outcomes respond to inputs: one at a time, and at random."""
