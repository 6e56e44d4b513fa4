"""What a front end shows, as plain data: a result, a conflict, a selection, a question."""
