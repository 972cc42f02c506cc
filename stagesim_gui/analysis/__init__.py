"""Runs of a project, and where that work is done."""
