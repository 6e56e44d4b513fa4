"""The join tree back end: relations joined into a forest of tables in which every row is in a solution."""
