"""Finding the values with which a model matches its targets."""
