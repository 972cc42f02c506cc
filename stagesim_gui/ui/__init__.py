"""The window. Widgets show a `Document`, and change it only through its undo stack."""
