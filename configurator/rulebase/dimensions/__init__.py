"""The units of measure that a rulebase declares, and the mismatches between them."""
