"""One entry, read clause by clause into pairs, cross-references and inflections."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Final, NamedTuple

from mtlookup.article import Inflection
from mtlookup.formats.mueller import english, inflections, russian
from mtlookup.formats.mueller.clauses import Clause, clauses
from mtlookup.formats.mueller.commas import Style
from mtlookup.formats.mueller.english import Phrase, Reading
from mtlookup.formats.mueller.labels import Labels, read_labels
from mtlookup.formats.mueller.notation import as_note
from mtlookup.formats.mueller.outline import Address, Block, Level, blocks
from mtlookup.formats.mueller.phrases import is_sentence, phrase_style

_COORDINATORS: Final = english.word_set("and but or nor")
_REFERENCE = re.compile(
    r"(?:=|см\.|от|вм\.|вм[еЕ]сто) ?(?P<target>['-]?[A-Za-z](?:(?! [IV]+\b)[A-Za-z' .!?-])*)"
    r"(?P<numbers>(?:,? ?(?:[IV]+\b|\d{1,2}\b))*)(?P<rest>.*)"
)


class Pair(NamedTuple):
    """A translation, or a cross-reference in its place, with where it stands."""

    text: str
    translation: str  # for a cross-reference, its target
    labels: Labels
    address: Address
    is_phrase: bool
    is_comment: bool = False
    numbers: str | None = None  # only a cross-reference has them, though they may be empty
    synonyms: tuple[str, ...] = ()
    sense_labels: Labels = Labels()  # of the sense that a phrase stands in


@dataclass(slots=True)
class Entry:
    headword: str
    number: int
    pairs: list[Pair] = field(default_factory=list)
    inflections: list[Inflection] = field(default_factory=list)


class _Topic(NamedTuple):
    """What the translations that follow belong to: the headword, or the last phrase."""

    phrase: Phrase
    labels: Labels
    style: Style
    is_phrase: bool = False


def read_entry(body: str, number: int) -> Entry:
    headword, *lines = body.strip().split("\n")
    entry = Entry(" ".join(headword.split()), number)
    _Reader(entry).read(blocks(lines))
    return entry


class _Reader:
    def __init__(self, entry: Entry) -> None:
        self.entry = entry
        self.headword = Phrase((Reading(entry.headword),))
        self.scopes = [Labels()] * Level.LETTER  # the labels in force at each level
        self.scope = Labels()
        self.address = Address()
        self.topic = self.lettered = _Topic(self.headword, self.scope, Style(None))
        self.untranslated = False
        self.synonyms: tuple[str, ...] = ()

    def read(self, outline: list[Block]) -> None:
        for place, block in enumerate(outline):
            found = list(clauses(block.text))
            following = outline[place + 1].level if place + 1 < len(outline) else Level.ENTRY
            self.address = block.address
            if block.level < Level.LETTER:
                found = self._open(block.level, found)
            else:
                if block.address.letter == 1:
                    self.lettered = self.topic if self.untranslated else self._about_headword()
                self.topic = self.lettered
            for clause in found:
                self._read_clause(clause, is_heading=block.level < following < Level.LETTER)

    def _open(self, level: Level, found: list[Clause]) -> list[Clause]:
        """Take the labels at the head of a block, which hold for all of it. The rest is returned."""
        labels = Labels()
        while found:
            first = found[0]
            head = read_labels(first.lead)
            if first.rest and (
                forms := inflections.stated_as_form(self.entry.headword, head.notes, first.rest)
            ):
                self.entry.inflections += forms
                found = found[1:]
                break
            labels = self._without_inflections(head, level).under(labels)
            if first.english or first.rest:
                subjects = head.subjects if first.english else ()
                found[0] = first._replace(lead=head.optional if first.rest else "")
                self.own_subjects = subjects
                break
            found = found[1:]
        outer = self.scopes[level - 1] if level else Labels()
        self.scope = labels.under(outer)
        if self.scope.pos == "SCONJ" and self.entry.headword in _COORDINATORS:
            self.scope = self.scope._replace(pos="CCONJ")
        self.scopes[level:] = [self.scope] * (Level.LETTER - level)
        self.topic = self._about_headword()
        self.untranslated = False
        if level == Level.HOMONYM:
            self.synonyms = ()
        return found

    def _without_inflections(self, head: Labels, level: Level) -> Labels:
        if not head.notes:
            return head
        notes = []
        for note in head.notes:
            pos = head.pos or self.scopes[max(level - 1, 0)].pos
            forms = inflections.stated_in_head(self.entry.headword, pos, note)
            if forms and (head.pos or pos == "NOUN"):
                self.entry.inflections += forms
            else:
                notes.append(note)
        return head._replace(notes=tuple(notes))

    def _about_headword(self) -> _Topic:
        labels = self.scope._replace(pos="ADJ") if "attr." in self.scope.notes else self.scope
        return _Topic(self.headword, labels, Style(labels.pos))

    def _read_clause(self, clause: Clause, *, is_heading: bool) -> None:
        labels = read_labels(f"{clause.lead} {clause.labels}")
        rest = labels.optional + clause.rest
        if clause.english:
            self.topic = self._about_phrase(
                clause.english, rest, labels._replace(subjects=self.own_subjects + labels.subjects)
            )
            self.own_subjects = ()
            labels = Labels()
        elif labels.subjects or labels.pos:
            self.topic = self.topic._replace(labels=labels._replace(notes=()).under(self._lasting()))
            labels = Labels(notes=labels.notes)
        self.untranslated = not clause.rest and (self.untranslated or bool(clause.english))
        if reference := _REFERENCE.match(clause.rest):
            self._read_reference(reference, labels, is_heading)
        elif clause.rest:
            self.entry.pairs += self._pairs(rest, labels)

    own_subjects: tuple[str, ...] = ()

    def _lasting(self) -> Labels:
        """The labels that a new label in the middle of a sense adds to."""
        return self.topic.labels._replace(
            subjects=() if self.topic.is_phrase else self.scopes[Level.PART].subjects
        )

    def _about_phrase(self, text: str, rest: str, labels: Labels) -> _Topic:
        headword = self.entry.headword
        phrase = english.read_phrase(text, headword, russian.bracket_sizes(rest))
        first = phrase.readings[0].text if phrase.readings else ""
        style = phrase_style(first, headword, self.scope.pos)
        return _Topic(phrase, Labels(style.pos, labels.subjects, labels.notes + phrase.notes), style, True)

    def _read_reference(self, reference: re.Match[str], labels: Labels, is_heading: bool) -> None:
        target, rest = reference["target"].strip(), reference["rest"].strip(" ,")
        first, _, phrase = target.partition(" ")
        if (
            rest
            and not reference["numbers"]
            and " " in phrase
            and english.has_word(phrase, self.entry.headword)
        ):
            target, rest = first, f"{phrase} {rest}"  # the semicolon before a phrase was lost
        following = list(clauses(rest))
        translated = bool(following) and not following[0].english and bool(following[0].rest)
        if (is_heading or translated) and not self.topic.is_phrase:
            self.synonyms += (target,)
            if following and not following[0].english:
                level = Level(
                    max((depth for depth, number in enumerate(self.address[:3], 1) if number), default=0)
                )
                outer, self.scopes[max(level - 1, 0)] = self.scopes[max(level - 1, 0)], self.scope
                following = self._open(level, following)
                if level:
                    self.scopes[level - 1] = outer
        else:
            self.entry.pairs += (
                self._pair(reading.text, target, labels)._replace(numbers=reference["numbers"])
                for reading in self.topic.phrase.readings
            )
        for clause in following:
            self._read_clause(clause, is_heading=is_heading)
        if not is_heading and self.address.sense:
            self.synonyms = ()

    def _pairs(self, rest: str, labels: Labels) -> Iterator[Pair]:
        phrase, style = self.topic.phrase, self.topic.style
        if not self.topic.is_phrase and russian.is_comment(rest):
            yield self._pair(self.entry.headword, as_note(rest), labels)._replace(is_comment=True)
            return
        whole = "proverb" in self.topic.labels.subjects or (
            style.is_sentence
            and any("," in reading.text or is_sentence(reading.text, 6) for reading in phrase.readings)
        )
        translations = russian.read_translations(rest, style, phrase.choices, whole=whole)
        for reading in phrase.readings:
            for translation in translations:
                if translation.choice in (None, reading.choice):
                    own = translation.labels.under(labels) if any(translation.labels) else labels
                    yield self._pair(reading.text, translation.text, own)

    def _pair(self, text: str, translation: str, labels: Labels) -> Pair:
        topic = self.topic
        labels = labels.under(topic.labels) if any(labels) else topic.labels
        synonyms = () if topic.is_phrase else self.synonyms
        return Pair(
            text, translation, labels, self.address, topic.is_phrase, False, None, synonyms, self.scope
        )
