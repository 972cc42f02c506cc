"""Charts of results, drawn with pyqtgraph from what each model declares."""
