"""From answers to a judged configuration, and the reasons for every no."""
