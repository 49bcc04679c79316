"""Files of paradigms. A module's `read` yields entries, and its `write` takes them."""
