"""What is picked out of a run for its readers: the brief's options, and the workbook's summary."""
