"""The examples that are kept beside a rulebase."""
