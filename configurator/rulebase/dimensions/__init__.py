"""Follows units through formulas, and finds where two that differ meet."""
