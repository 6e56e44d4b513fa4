"""What the figures under a header mean: their decimal marks and units, and which are no data."""
