"""What a table declares about its own figures, and the cells that break it."""
