"""Follows units of measure through formulas, and finds where two that differ meet."""
