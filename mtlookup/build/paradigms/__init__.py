"""The user's own paradigms: storing them, making words of them, and taking them out again."""
