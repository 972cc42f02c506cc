"""The scripts that write parts of the manual."""
