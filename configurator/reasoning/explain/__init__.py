"""Reasons in words: for a verdict, a caveat, a value that is out, and answers that clash."""
