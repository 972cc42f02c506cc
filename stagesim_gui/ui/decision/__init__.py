"""The Decision view: which policy to choose, and the search for the best buy."""
