"""One entry, read clause by clause into pairs, cross-references and inflections."""

from dataclasses import dataclass, field
from typing import Final, NamedTuple

from mtlookup.article import Inflection
from mtlookup.errors import LimitError
from mtlookup.formats.mueller import english, grammar, inflections, russian
from mtlookup.formats.mueller.clauses import Clause, Reference, clauses, read_reference
from mtlookup.formats.mueller.commas import Style
from mtlookup.formats.mueller.english import Phrase, Reading
from mtlookup.formats.mueller.labels import NO_LABELS, Labels, read_labels
from mtlookup.formats.mueller.outline import Address, Block, Level, blocks
from mtlookup.formats.mueller.phrases import phrase_style

MAX_ENTRY_CHARACTERS: Final = 50_000
MAX_REFERENCES: Final = 40

_COORDINATORS: Final = english.word_set("and but or nor")


class Pair(NamedTuple):
    """A translation, or a cross-reference in its place, with where it stands."""

    text: str
    translation: str  # for a cross-reference, its target
    labels: Labels
    address: Address
    sense_labels: Labels | None  # only a phrase has them: those of the sense that it stands in
    synonyms: tuple[str, ...] = ()
    is_comment: bool = False
    numbers: str | None = None  # only a cross-reference has them, though they may be empty


@dataclass(slots=True)
class Entry:
    spellings: list[str]
    number: int
    pairs: list[Pair] = field(default_factory=list)
    inflections: list[Inflection] = field(default_factory=list)

    @property
    def headword(self) -> str:
        return self.spellings[0]


class _Topic(NamedTuple):
    """What the translations that follow belong to: the headword, or the last phrase."""

    phrase: Phrase
    labels: Labels
    style: Style | None = None  # None for the headword


def read_entry(body: str, number: int) -> Entry:
    if len(body) > MAX_ENTRY_CHARACTERS:
        raise LimitError(f"is longer than {MAX_ENTRY_CHARACTERS} characters")
    head, *lines = body.strip().split("\n")
    head = " ".join(head.split())
    spellings = [spelling.strip() for spelling in head.split(", ") if spelling] or [head]  # `raja, rajah`
    if lines and lines[0].strip() == head.swapcase():  # A letter has its other case on the next line.
        spellings.append(lines.pop(0).strip())
    entry = Entry(spellings, number)
    _Reader(entry).read(blocks(lines, entry.headword))
    if sum(pair.numbers is not None for pair in entry.pairs) > MAX_REFERENCES:
        raise LimitError(f"has more than {MAX_REFERENCES} cross-references")
    return entry


class _Reader:
    def __init__(self, entry: Entry) -> None:
        self.entry = entry
        self.headword = Phrase(tuple(map(Reading, entry.spellings)))
        self.scopes = [NO_LABELS] * Level.LETTER  # the labels in force at each level
        self.synonyms: list[tuple[str, ...]] = [()] * Level.LETTER
        self.address = Address()
        self.topic = self.lettered = _Topic(self.headword, NO_LABELS)
        self.awaits_letters = False  # the last clause was a phrase with no translation

    def read(self, outline: list[Block]) -> None:
        for place, block in enumerate(outline, 1):
            found = clauses(block.text)
            self.address = block.address
            if block.level < Level.LETTER:
                is_heading = place < len(outline) and block.level < outline[place].level < Level.LETTER
                found = self._open(block.level, found, is_heading)
            else:
                if block.address.letter == 1:
                    self.lettered = self.topic if self.awaits_letters else self._about_headword()
                self.topic = self.lettered
            for clause in found:
                self._read_clause(clause)

    def _open(self, level: Level, found: list[Clause], is_heading: bool) -> list[Clause]:
        """Take in the head of a block, which holds for all of it, and return the remaining clauses."""
        labels, synonyms = (self.scopes[level - 1], self.synonyms[level - 1]) if level else (NO_LABELS, ())
        while found:
            first = found[0]
            if level == Level.ENTRY and first.lead.startswith(",") and first.rest.startswith("="):
                # `honor […], honorable […] = honour, honourable`: the first word is for the headword.
                first = found[0] = Clause(first.labels, "", "", first.rest)
            head = read_labels(first.lead)
            if level == Level.ENTRY and first.lead.lstrip().startswith(", _pl."):  # how the plural is said
                head = head._replace(notes=tuple(note for note in head.notes if note != "pl."))
            reference = None if first.english else read_reference(first.rest, self.entry.headword)
            if forms := inflections.stated_as_form(self.entry.headword, head.notes, first.rest):
                self.entry.inflections += forms
                found = [*(reference.following if reference else ()), *found[1:]]
                break
            labels = self._without_inflections(head, labels.pos).under(labels)
            if reference and (is_heading or reference.is_translated()):  # another spelling, and no more
                synonyms += (reference.target,)
                found = [*reference.following, *found[1:]]
            elif first.english:
                break
            elif first.rest:
                found[0] = Clause(head.optional, "", "", first.rest)
                break
            else:
                found = found[1:]
        if labels.pos == "SCONJ" and self.entry.headword in _COORDINATORS:
            labels = labels._replace(pos="CCONJ")
        self.scopes[level:] = [labels] * (Level.LETTER - level)
        self.synonyms[level:] = [synonyms] * (Level.LETTER - level)
        self.topic = self._about_headword()
        self.awaits_letters = False
        return found

    def _without_inflections(self, head: Labels, outer_pos: str | None) -> Labels:
        if not head.notes:
            return head
        notes = []
        for note in head.notes:
            pos = head.pos or ("NOUN" if note.startswith("pl.") and outer_pos in ("NOUN", None) else None)
            forms = inflections.stated_in_head(self.entry.headword, pos, note)
            self.entry.inflections += forms
            notes += [] if forms else [note]
        return head._replace(notes=tuple(notes))

    def _about_headword(self) -> _Topic:
        labels = self.scopes[-1]
        return _Topic(self.headword, labels._replace(pos="ADJ") if "attr." in labels.notes else labels)

    def _about_phrase(self, text: str, rest: str, labels: Labels) -> _Topic:
        headword = self.entry.headword
        phrase = english.read_phrase(text, headword, russian.bracket_sizes(rest))
        first = phrase.readings[0].text if phrase.readings else ""
        style = phrase_style(first, rest, headword, self.scopes[-1].pos)
        notes = tuple(note for note in labels.notes if note != "attr.") + phrase.notes
        return _Topic(phrase, Labels(style.pos, labels.subjects, notes), style)

    def _read_clause(self, clause: Clause) -> None:
        labels = read_labels(f"{clause.lead} {clause.labels}")
        rest = labels.optional + clause.rest
        if clause.english:
            self.topic, labels = self._about_phrase(clause.english, rest, labels), NO_LABELS
        elif labels.subjects or labels.pos:  # They replace those of the sense, until the next sense.
            lasting = () if self.topic.style else self.scopes[Level.PART].subjects
            current = self.topic.labels
            current = Labels(labels.pos or current.pos, labels.subjects + lasting, current.notes)
            self.topic, labels = self.topic._replace(labels=current), Labels(notes=labels.notes)
        self.awaits_letters = not clause.rest and (self.awaits_letters or bool(clause.english))
        if reference := read_reference(clause.rest, self.entry.headword):
            self._read_reference(reference, labels)
        elif clause.rest:
            self._read_translations(rest, labels)

    def _read_reference(self, reference: Reference, labels: Labels) -> None:
        if not reference.is_translated():
            for reading in self.topic.phrase.readings:
                pair = self._pair(reading.text, reference.target, labels)
                self.entry.pairs.append(pair._replace(numbers=reference.numbers))
        for clause in reference.following:
            self._read_clause(clause)

    def _read_translations(self, text: str, labels: Labels) -> None:
        if not self.topic.style:
            comment, text = russian.split_comment(text, self.topic.labels.pos)
            if not text:
                if comment.partition(" (")[0].endswith("определённый артикль"):
                    self._assume("DET")
                pairs = (self._pair(spelling, comment, labels) for spelling in self.entry.spellings)
                self.entry.pairs += (pair._replace(is_comment=True) for pair in pairs)
                return
            if comment:
                labels = Labels(notes=(comment,)).under(labels)
            if not self.topic.labels.pos:
                self._assume(grammar.part_of_speech(text))
        phrase, current, style = self.topic
        style = style or Style(current.pos)
        if "proverb" in current.subjects:
            style = style._replace(is_whole=True)
        translations = russian.read_translations(text, style, phrase.choices)
        for reading in phrase.readings:
            self.entry.pairs += [
                self._pair(reading.text, translation.text, translation.labels.under(labels))
                for translation in translations
                if translation.choice in (None, reading.choice)
            ]
        notes = [note for translation in translations for note in translation.labels.notes]
        for variant in english.variants([*notes, *labels.notes, *current.notes], self.entry.headword):
            own = Labels(phrase_style(variant, "", self.entry.headword, current.pos).pos, current.subjects)
            self.entry.pairs += [
                Pair(variant, translation.text, own, self.address, self.scopes[-1]) for translation in translations
            ]

    def _assume(self, pos: str | None) -> None:
        """Give a part of speech to a part of an entry that has no label for one."""
        for level in (Level.PART, Level.SENSE):
            self.scopes[level] = self.scopes[level]._replace(pos=pos)
        self.topic = self.topic._replace(labels=self.topic.labels._replace(pos=pos))

    def _pair(self, text: str, translation: str, labels: Labels) -> Pair:
        labels = labels.under(self.topic.labels)
        if self.topic.style:
            return Pair(text, translation, labels, self.address, self.scopes[-1])
        return Pair(text, translation, labels, self.address, None, self.synonyms[-1])
