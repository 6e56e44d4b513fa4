"""Tools for those who write rulebases: lint, diff, examples and graphs."""
