"""Finding dictionary phrases in a text, choosing a cover, and ranking glosses."""
