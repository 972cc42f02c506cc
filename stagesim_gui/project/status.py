"""The statuses that StageSim gives a project. They are saved, and so are in English."""

CALIBRATED, UNCALIBRATED = "Calibrated", "Not yet calibrated"
NO_SETS = "Not yet calibrated, so its numbers are not estimates"
"""Of a place whose tables hold only starting values, which nothing has fitted to it."""
NEAREST = "Not calibrated: its sets are only the nearest"
PARTLY_ASSUMED = "Calibrated, to partly assumed targets"
FITTED = "Reconstruction, fitted to prevalence"
ADAPTED = "Adapted from the example"
