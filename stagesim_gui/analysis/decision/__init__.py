"""Which of a run's policies to choose, and why: what the Decision page and the brief say."""
