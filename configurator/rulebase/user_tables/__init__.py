"""A user's own rows, laid over a rulebase's tables."""
