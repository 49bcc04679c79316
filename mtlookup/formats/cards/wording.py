"""How dictionaries word a sense: lists, brackets and labels."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import Final, NamedTuple

from mtlookup import subjects
from mtlookup.formats.labels import part_of_speech

# Markup says that the text between these is no part of a translation.
ASIDE_START: Final = "⟦"
ASIDE_END: Final = "⟧"

SLOT: Final = r"(?:(?:sth|sb|smb|smth|etw|jd[nms]?|qn|qch?)\.(?:['’]s)?|\w{1,8}-л\.)"

# A comma before one of these words opens a clause, and does not end a translation.
_CLAUSE_WORDS: Final = (
    r"котор\w+|кто|кого|кому|что|чтобы|чего|чем|где|куда|когда|если|как|а|но|то|\w{2,20}(?:[аяую]щ|вш)[иеа][йеяю]\w*"
    r"|which|who|whose|where|especially|esp\.|e\.g\.|i\.e\.|such as|etc\.|dass|wenn|ob"
)
COMMA: Final = re.compile(rf"[，、]|(?:(?<!\d),|,(?!\d))(?! ?(?:{_CLAUSE_WORDS}) [^\W\d])")
SEMICOLON: Final = re.compile("[;；]")

_BRACKET: Final = re.compile(r"[()\[\]⟦⟧]")
_LABEL_SEPARATOR: Final = re.compile(r"[,;⟦⟧]|(?<=\.) ")
_ENDS_IN_SLOT: Final = re.compile(rf"\b{SLOT}$")
_LONGEST_LABEL: Final = 40


class Labels(NamedTuple):
    """What the remarks beside a translation say."""

    pos: str | None = None
    subjects: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()

    def then(self, later: "Labels") -> "Labels":
        return Labels(later.pos or self.pos, self.subjects + later.subjects, self.notes + later.notes)


def masked(text: str) -> str:
    """`text` with NUL for all that is inside brackets, so that a pattern finds only what is outside."""
    if not _BRACKET.search(text):
        return text
    parts = []
    depth = start = done = 0
    for bracket in _BRACKET.finditer(text):
        if bracket[0] in "([⟦":
            depth += 1
            if depth == 1:
                start = bracket.end()
        elif depth:
            depth -= 1
            if not depth:
                parts += [text[done:start], "\0" * (bracket.start() - start)]
                done = bracket.start()
    return "".join(parts) + text[done:]


def split_outside(text: str, separator: re.Pattern[str]) -> list[str]:
    """The non-empty pieces between the separators that no brackets enclose."""
    pieces = []
    start = 0
    for match in separator.finditer(masked(text)):
        pieces.append(text[start : match.start()].strip())
        start = match.end()
    pieces.append(text[start:].strip())
    return [piece for piece in pieces if piece]


def labels_of(remarks: Iterable[str], grammar: bool = True) -> Labels:
    """Sort remarks into subjects, notes and, where they may be `grammar`, a part of speech."""
    found = [_labels(remark.strip(), grammar) for remark in remarks]
    return Labels(
        next((labels.pos for labels in found if labels.pos), None),
        tuple(subject for labels in found for subject in labels.subjects),
        tuple(note for labels in found for note in labels.notes),
    )


@lru_cache(maxsize=4096)
def _labels(remark: str, grammar: bool) -> Labels:
    if whole := _label(remark, grammar):
        return whole
    parts = [part.strip() for part in _LABEL_SEPARATOR.split(remark) if part.strip()]
    known = [label for part in parts if (label := _label(part, grammar))]
    note = remark.replace(ASIDE_START, "").replace(ASIDE_END, "").strip(" ,;:")
    notes = (note,) if len(known) < len(parts) and any(map(str.isalnum, note)) else ()
    if notes:  # in running text, only an abbreviation is a label
        known = [label for part in parts if part.endswith(".") and (label := _label(part, grammar))]
    pos = next((label.pos for label in known if label.pos), None)
    return Labels(pos, tuple(subject for label in known for subject in label.subjects), notes)


def _label(text: str, grammar: bool) -> Labels | None:
    if len(text) > _LONGEST_LABEL:
        return None
    if grammar and (pos := part_of_speech(text.lstrip("_"))):
        return Labels(pos)
    subject = subjects.canonical(text)
    return Labels(subjects=(subject,)) if subject else None


def is_label(text: str) -> bool:
    """Whether `text` is nothing but known labels."""
    labels = labels_of([text])
    return not labels.notes and bool(labels.pos or labels.subjects)


def is_sentence(text: str) -> bool:
    """Whether `text` is several words that end as a sentence does."""
    return text.endswith((".", "!", "?")) and " " in text and not _ENDS_IN_SLOT.search(text[-16:])


def explains(text: str, headword: str) -> bool:
    """Whether `text` is too long to translate `headword`, and is no title."""
    spaces = text.count(" ")
    return spaces > 5 + 2 * headword.count(" ") and sum(map(str.istitle, text.split())) * 2 < spaces
