"""The web page: drawn on the server from the rulebase and the address alone."""
