"""The guided session of `ask`."""
