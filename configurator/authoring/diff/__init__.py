"""What a new edition of a rulebase means."""
