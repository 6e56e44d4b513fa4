"""What goes with an order: its justification, its record and its parts, and batches of orders."""
