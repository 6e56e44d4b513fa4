"""A rulebase: its files, its tables, and the checked model that they make."""
