"""A policy as plain values, the cells that it changes, and its title and description."""
