"""Parses, checks, runs, analyses and prints formulas and templates. No other package imports `ast`.

To hold:    `formula` (a whole one), `expression` (a part, or a condition), `templates`, `facts`, `scope`.
To run:     `syntax` and `shorthands` parse; `closures` compiles, with `operations` and `functions`.
To analyse: `analysis` (for the loader), `units/`, `guards` (what is read when), `canonical` (equal forms).
To show:    `prose` (a rule in words), `printing` and `spans` (the working), `reasons` (why it came out so).

Nothing is imported here, so that a command loads only the modules that it needs.
"""
