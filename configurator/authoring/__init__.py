"""Tools for those who write rulebases: lint, diff, examples, drawings, and schemas for editors."""
