"""Order records: making, opening and judging them again."""
