"""Many lines at once.

`source` reads a file into lines, by way of `columns` and `extra_columns`. `line` judges one line, in a
`worker`, of which `pool` runs several. `output` writes the file. `run` is the way in.
"""
