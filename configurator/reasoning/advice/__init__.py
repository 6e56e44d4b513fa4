"""Advice: which of its rules fire, and the notes and parts that they give."""
