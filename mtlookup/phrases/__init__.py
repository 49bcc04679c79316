"""Finding dictionary phrases in a text, choosing a cover, and ranking glosses."""

STRATEGIES = ("longest", "best", "all")
DEFAULT_STRATEGY = "best"
