"""A rulebase's tables: reading them, finding a cell, and holding them to their trends."""
