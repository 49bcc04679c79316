"""The article: one phrase with one translation, as every reader yields it and the database keeps it."""

from typing import Final, NamedTuple

GENERAL: Final = "general"

# Bits of `Article.flags`. They are stored, so their values never change.
EXAMPLE: Final = 1  # a free illustration: found by `lookup`, but no unit of a cover
DEFINITION: Final = 2  # the translation explains and does not name: neither a gloss nor a headword
FORBIDDEN_TEXT: Final = 4  # a termbase forbids or deprecates `text`, so it is never the gloss
FORBIDDEN_TRANSLATION: Final = 8  # the same for `translation`
MARGINAL: Final = 16  # obsolete, rare, dialectal or rude, whatever the subject

# Universal Dependencies parts of speech. Their positions are stored, so the order never changes.
PARTS_OF_SPEECH: Final = (
    None, "NOUN", "PROPN", "VERB", "AUX", "ADJ", "ADV", "PRON", "DET", "NUM",
    "ADP", "CCONJ", "SCONJ", "PART", "INTJ", "SYM", "X",
)  # fmt: skip


class Article(NamedTuple):
    """One pair that serves both directions.

    Both sides are plain text on one line. They may carry stress marks (U+0301) and slots (`smb.`, `кого-л.`).
    """

    text: str
    translation: str
    from_lang: str
    to_lang: str
    pos: str | None = None
    subject: str = GENERAL
    note: str | None = None
    sense: int = 0  # the place of this sense among all the senses of `text` in its source
    position: int = 0  # the place of `translation` within the sense
    flags: int = 0
    synonyms: tuple[str, ...] = ()  # the source's own links from `text` to words of the same language

    def is_reversible(self) -> bool:
        """Whether the translation is a headword too."""
        return self.from_lang != self.to_lang and not self.flags & DEFINITION


class Skip(NamedTuple):
    """A part of a file that gave no article. `line` is a record's number where the format has no lines."""

    file: str
    line: int
    reason: str


class Inflection(NamedTuple):
    """An irregular form that a dictionary states, such as `went` for `go`."""

    lemma: str
    pos: str
    form: str
    feats: str  # as in CoNLL-U: `Tense=Past|VerbForm=Fin`
