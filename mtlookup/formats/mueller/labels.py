"""What the labels and brackets before a translation say about it."""

import re
from functools import lru_cache
from typing import Final, NamedTuple

from mtlookup import subjects
from mtlookup.article import GENERAL
from mtlookup.formats.mueller.notation import BARE_LABEL, LABEL, as_note, shows_stress, split_brackets

_PARTS_OF_SPEECH: Final = {
    "n": "NOUN", "v": "VERB", "a": "ADJ", "adv": "ADV", "prep": "ADP", "cj": "SCONJ", "pron": "PRON",
    "interj": "INTJ", "n-card": "NUM", "n-ord": "ADJ", "pref": "X", "int": "INTJ", "н": "NOUN",
}  # fmt: skip
_KINDS: Final = ("field", "register", "region")  # of several labels, the first kind here is the subject
_ITEM = re.compile(
    rf"(?:(?:тж|обыкн|преим|особ)\. |ч[аА]сто )?{LABEL.pattern}|(?:букв|распр|усил|как [а-я]+)\.|{BARE_LABEL}"
)
_PRONUNCIATION = re.compile(r"(?:полн|редуц|удар|неудар)\w+ форм", re.IGNORECASE)
_RUSSIAN_WORDS = re.compile(r"[А-яЁё -]+")


class Labels(NamedTuple):
    pos: str | None = None
    subjects: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    optional: str = ""  # a bracket that is the optional beginning of the translation

    def under(self, outer: "Labels") -> "Labels":
        """These labels with those of the wider block that they stand in."""
        if not any(self):
            return outer
        return Labels(self.pos or outer.pos, self.subjects + outer.subjects, outer.notes + self.notes)

    def subject(self) -> str:
        return min(self.subjects, key=lambda name: _KINDS.index(subjects.kind(name)), default=GENERAL)

    def all_notes(self) -> tuple[str, ...]:
        """The notes, after the names of the subjects that `subject` leaves out."""
        if len(self.subjects) < 2:
            return self.notes
        chosen = self.subject()
        return (*(subjects.russian(name) for name in self.subjects if name != chosen), *self.notes)


NO_LABELS: Final = Labels()


@lru_cache(maxsize=1 << 12)
def read_labels(text: str) -> Labels:
    pos, names, notes, optional = None, [], [], ""
    pieces = split_brackets(text.strip())
    for place, piece in enumerate(pieces):
        if place % 2 == 0:
            for item in _ITEM.findall(piece):
                label = item.strip("_.")
                if label in _PARTS_OF_SPEECH:
                    pos = pos or _PARTS_OF_SPEECH[label]
                elif (not label.isascii() or label == "sl") and (name := subjects.canonical(label)):
                    names.append(name)
                elif label != "um":  # `ит.` misread as Latin letters
                    notes.append(as_note(item))
        elif _PRONUNCIATION.match(piece):
            continue
        elif pieces[place + 1 :] == [""] and shows_stress(piece) and _RUSSIAN_WORDS.fullmatch(piece):
            optional = f"({piece}) "
        else:
            notes.append(as_note(piece))
    return Labels(pos, tuple(names), tuple(notes), optional)
