"""The two-page brief: what the Decision page says, for a reader who is no modeller."""
