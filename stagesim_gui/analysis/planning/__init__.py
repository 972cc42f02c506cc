"""The search for the best buy within a budget. docs/planning.md gives the method."""
