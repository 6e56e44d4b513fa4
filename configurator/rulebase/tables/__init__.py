"""A rulebase's tables: reading them, and finding a cell."""
