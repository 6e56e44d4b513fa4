"""Order codes, read back.

`layout` splits a family's designation into pieces, and `grammar` lists what each piece can print. `search`
finds the readings of a text, `interpretations` picks the best, and `judging` gives its result. `diagnosis`
explains a text that has no single best reading. `check` is the way in.
"""
