"""What the user may have meant by a word."""

from mtlookup.morphology.analyser import Analyser
from mtlookup.text.keyboard import other_layout


def in_other_layout(analyser: Analyser, text: str) -> str | None:
    """The text as the other keyboard layout gives it, if the language knows all its words."""
    retyped = other_layout(text.strip())
    words = retyped.split()
    return (
        retyped
        if words and retyped != text.strip() and all(analyser.known(word[:100]) for word in words)
        else None
    )
