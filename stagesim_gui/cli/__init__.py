"""The `stagesim` command."""
