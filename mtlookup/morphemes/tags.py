"""Part-of-speech tags. The short ones of grammars and those of Universal Dependencies are interchangeable."""

_FROM_UD = {
    "ADP": "pp",
    "AUX": "v",
    "CCONJ": "conj",
    "DET": "dtm",
    "NOUN": "n",
    "PART": "prt",
    "PRON": "prn",
    "PROPN": "n.prop",
    "SCONJ": "conj",
    "VERB": "v",
}


def short_tag(tag: str) -> str:
    """`n` for NOUN or N, `adj` for ADJ."""
    return _FROM_UD.get(tag.upper(), tag.lower())


def common_tags(first: tuple[str, ...], second: tuple[str, ...]) -> tuple[str, ...] | None:
    """The tags that both allow, or None if they disagree. Having no tags allows any."""
    if not first or not second:
        return first or second
    allowed = set(map(short_tag, second))
    return tuple(tag for tag in first if short_tag(tag) in allowed) or None
