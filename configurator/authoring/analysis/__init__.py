"""What lint, diff and the examples share: the configurations that a family builds, and their codes."""
