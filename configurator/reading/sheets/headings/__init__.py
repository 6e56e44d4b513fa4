"""A table's header, and the units of measure that it and the text around it name."""
