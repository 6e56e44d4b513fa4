"""Tabular files as people save them. `reading.read_sheet` is the way in."""
