"""Order codes, read back."""
