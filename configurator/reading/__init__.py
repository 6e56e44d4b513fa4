"""Numbers, units and sheets as people write them, and files written whole."""
