"""Parses, checks, runs, analyses and prints formulas and templates. No other package imports `ast`."""
