"""From the files of a rulebase to its checked model."""
