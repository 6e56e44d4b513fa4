"""What can be proved wrong with a rulebase."""
