"""Choosing a country, and giving it the user's own figures."""
