"""Makes any country's tables from the figures in `resources/countries/`."""
