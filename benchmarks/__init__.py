"""Measures the configurator beside its peers. Run `python -m benchmarks --help`."""
