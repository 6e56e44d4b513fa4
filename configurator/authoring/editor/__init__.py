"""Completion and help in an editor, as JSON Schemas."""
