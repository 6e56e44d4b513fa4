"""Units of measure as engineers type them."""
