"""From answers to the best configuration: ranking, completion and data-sheet figures."""
