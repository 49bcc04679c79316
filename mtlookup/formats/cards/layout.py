"""The layout of a free-text card: numbered senses, headings, examples and cross-references."""

import re
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import Final

from mtlookup.article import DEFINITION, EXAMPLE
from mtlookup.formats.cards.card import Card, Sense, Translation
from mtlookup.formats.cards.pair import script
from mtlookup.formats.cards.readings import readings
from mtlookup.formats.cards.sheet import Line, Role, Sheet
from mtlookup.formats.cards.translations import split_sense, take_labels
from mtlookup.formats.cards.wording import (
    COMMA,
    SEMICOLON,
    Labels,
    is_label,
    labels_of,
    masked,
    split_outside,
)
from mtlookup.formats.limits import MAX_ENTRY_ARTICLES, MAX_FIELD_CHARS, check_limit

_NUMBER: Final = re.compile(
    r"(?<!\S)(?:(\d{1,2})(?:\.(?!\d)|[)>]| -(?= \D))|([a-zа-я])[)>]|[IVX]{1,4}(?:\.|$|(?= [\[⟦])))"
)
_TRANSCRIPTION: Final = re.compile(r"^(?:/[^/\s]{1,80}/[, ]*)+|(?<![^\s,])/(?=[^/]{0,80}[ɐ-˿æðŋθ])[^/]{1,80}/")
_GRAMMAR: Final = re.compile(r"[^;]{1,60} :(?: |$)")
_ABBREVIATION: Final = re.compile(r"\b[\w-]+\.|(?<=⟦)[^⟦⟧]+")
_HOMOGRAPH_NUMBER: Final = re.compile(r" \(\d\)$")
_DASH: Final = re.compile(r" (?:--?|[–—≈]) |—")
_REFERENCE: Final = re.compile(
    r"⟦?(?:(?P<same>=(?![^:]*:)|(?:syn(?:onyms?)?|син(?:онимы?)?)[.:⟧]|см[.⟧]|see[:⟧])"
    r"|(?:ant(?:onyms?)?|ант(?:онимы?)?|cf|(?P<or_neuter>ср)|see also)[.:⟧])(?:[.:⟧ ]|⟦?(?:тж|также)\b)*",
    re.IGNORECASE,
)
_WORD: Final = re.compile(r"[^\W\d_]+")


def read_sheet(file: str, line: int, headwords: Sequence[str], sheet: Sheet) -> list[Card]:
    """The card that a sheet holds, then a card for each of its translated examples."""
    headwords = [_HOMOGRAPH_NUMBER.sub("", headword) for headword in headwords]
    layout = _Layout(headwords[0] if headwords else "")
    lines = sheet.lines()
    check_limit(file, line, "lines in an entry", len(lines), MAX_ENTRY_ARTICLES)
    for each in lines:
        check_limit(file, line, "characters in a field", sum(len(t) for _, t in each.runs), MAX_FIELD_CHARS)
    for each, following in zip_longest(lines, lines[1:]):
        layout.read(each, following)
    examples = [Card(file, line, phrases, [sense]) for phrases, sense in layout.examples]
    senses = layout.senses() or layout.pronunciation(sheet.transcriptions)
    return examples if examples and not senses else [Card(file, line, headwords, senses), *examples]


class _Layout:
    """A heading's labels hold for all that is numbered under it; a part of speech holds until the next."""

    def __init__(self, headword: str) -> None:
        self.examples: list[tuple[list[str], Sense]] = []
        self._headword = headword
        self._senses: list[Sense] = []
        self._synonyms: dict[int, list[str]] = {}  # by the place of the sense; -1 is for all of them
        self._headings: dict[str, tuple[str, ...]] = {"": ()}  # subjects by level, the outermost first
        self._pos: str | None = None
        self._remarks: tuple[str, ...] = ()
        self._reference: re.Match[str] | None = None
        self._refers = False
        self._spoken: list[str] = []  # transcriptions with no markup

    def senses(self) -> list[Sense]:
        if not self._senses and (remarks := [remark for remark in self._remarks if " " in remark]):
            return [Sense([Translation(remarks[0], self._pos, flags=DEFINITION)])]
        return [
            sense._replace(synonyms=self._synonyms.get(-1, []) + self._synonyms.get(place, []))
            for place, sense in enumerate(self._senses)
        ]

    def pronunciation(self, marked: Sequence[str]) -> list[Sense]:
        """A card that only tells how its word is said has that as its definition."""
        spoken = self._spoken + [f"[{text}]" for each in marked if (text := each.strip("[] "))]
        if not spoken or self._refers or self.examples:
            return []
        return [Sense([Translation(", ".join(spoken), self._pos, flags=DEFINITION)])]

    def read(self, line: Line, following: Line | None) -> None:
        if line.level:
            self._start_item(line.level)
        self._link(line.texts(Role.SYNONYM))
        if exact := line.texts(Role.EXACT):
            self._read_exact(line, exact)
            return
        roles = [role for role, text in line.runs]
        start = roles.index(Role.EXAMPLE) if Role.EXAMPLE in roles else len(roles)
        written = Line(line.runs[:start]).written()
        if "/" in written:
            self._spoken += [text.strip(", ") for text in _TRANSCRIPTION.findall(written)]
            written = _TRANSCRIPTION.sub("", written)
        for level, text in _items(written):
            if level:
                self._start_item(level)
            if following and self._is_heading(text, bool(level), following):
                self._read_heading(labels_of([text]))
            elif text and not self._read_reference(text, line.texts(Role.LINK)):
                self._read_item(text, may_repeat_headword=not level and following is not None)
        if start < len(roles):
            self._read_example(Line(line.runs[start:]).written(), marked=True)

    def _is_heading(self, text: str, numbered: bool, following: Line) -> bool:
        """Whether a line with no markup is labels. `союз` may as well be the translation of `union`."""
        if not is_label(text):
            return False
        opens_list = following.level or _NUMBER.match(following.written())
        likely = not numbered and (opens_list or script(text) == script(self._headword))
        return text.endswith(".") or bool(likely and labels_of([text]).pos)

    def _start_item(self, level: str) -> None:
        while level in self._headings:
            self._headings.popitem()
        self._headings[level] = ()

    def _inherited(self) -> Labels:
        return Labels(self._pos, sum(self._headings.values(), ()))

    def _link(self, synonyms: list[str]) -> None:
        self._synonyms.setdefault(len(self._senses) - 1, []).extend(synonyms)

    def _read_heading(self, labels: Labels) -> None:
        self._pos = labels.pos or self._pos
        self._remarks = (self._remarks + labels.notes)[:2]
        if labels.subjects or labels.pos:
            self._headings[next(reversed(self._headings))] = labels.subjects

    def _read_exact(self, line: Line, exact: list[str]) -> None:
        pos, subjects, notes = self._inherited().then(labels_of(line.texts(Role.LABEL), grammar=False))
        notes += tuple(comment.removeprefix("(").removesuffix(")") for comment in line.texts(Role.COMMENT))
        self._senses.append(Sense([Translation(text, pos, subjects, notes) for text in exact]))

    def _read_reference(self, text: str, links: list[str]) -> bool:
        """Take a line that only points to other cards. Its words may follow on the next line."""
        own = _REFERENCE.match(text)
        if own and own["or_neuter"] and script(text[own.end() :]) != script(self._headword):
            own = None
        reference, words = own or self._reference, text[own.end() :] if own else text
        self._reference = None if words else own
        if reference and reference["same"]:
            self._link(links or [take_labels(word)[1] for word in split_outside(words, COMMA)])
        unlinked = len(_WORD.findall(take_labels(text)[1])) - len(_WORD.findall(" ".join(links)))
        refers = bool(reference or (links and unlinked <= 1 and script(links[0]) == script(self._headword)))
        self._refers |= refers
        return refers

    def _read_item(self, text: str, may_repeat_headword: bool) -> None:
        if grammar := _GRAMMAR.match(masked(text)):
            self._read_heading(labels_of(_ABBREVIATION.findall(text, 0, grammar.end()))._replace(notes=()))
            text = text[grammar.end() :]
        before, words, after = take_labels(text)
        repeated = may_repeat_headword and not self._senses and words == self._headword
        if repeated or not any(map(str.isalnum, words)):
            self._read_heading(before.then(after))
            return
        self._pos = before.pos or self._pos
        groups = [group for group in split_outside(text, SEMICOLON) if not self._read_example(group)]
        if sense := split_sense("; ".join(groups), self._headword, self._inherited()):
            self._senses.append(sense)

    def _read_example(self, text: str, marked: bool = False) -> bool:
        """Take `phrase — translation`. Unless marked as an example, the phrase must hold the headword."""
        mask = masked(text)
        own = script(self._headword)
        turn = next((word for word in _WORD.finditer(mask) if script(word[0]) != own), None)
        dashes = list(_DASH.finditer(mask, 0, turn.start() if turn else len(mask)))
        if dashes:
            cut = dashes[-1 if turn else 0].span()
        elif turn and (marked or "~" in text or self._is_phrase(mask[: turn.start()])):
            cut = turn.start(), turn.start()
        else:
            return False
        before, phrase, after = take_labels(text[: cut[0]].replace("~", self._headword))
        if not marked and phrase == self._headword:
            return self._read_after_headword(text[cut[1] :], before.then(after))
        if not phrase or not (marked or self._headword[:4].lower() in phrase.lower()):
            return False
        labels = Labels(subjects=before.subjects + after.subjects)
        if sense := split_sense(text[cut[1] :], phrase, labels, EXAMPLE):
            self.examples.append((readings(phrase), sense))
        return True

    def _is_phrase(self, text: str) -> bool:
        words = text.split()
        return text.endswith(" ") and len(words) > 1 and self._headword in words and not is_label(words[-1])

    def _read_after_headword(self, text: str, labels: Labels) -> bool:
        if sense := split_sense(text, self._headword, self._inherited().then(labels)):
            self._senses.append(sense)
        return True


def _items(text: str) -> Iterator[tuple[str, str]]:
    """Cut a line at its sense numbers, giving each piece with its style of number.

    Amid words, a number counts only as the next of its style, or as a 1 that a 2 follows.
    """
    mask = masked(text)
    numbers = list(_NUMBER.finditer(mask))
    written = {number[0] for number in numbers}
    last: dict[str, int] = {}
    level, start = "", 0
    for number in numbers:
        style = "1" + number[0][-1] if number[1] else "a" if number[2] else "I"
        value = int(number[1]) if number[1] else ord(number[2] or "I")
        opens = not _WORD.search(mask, start, number.start())
        first = value == 1 and "2" + number[0][-1] in written
        if opens or first or (style != "I" and value == last.get(style, -2) + 1):
            yield level, text[start : number.start()].removesuffix(" - ").strip()
            level, start, last[style] = style, number.end(), value
    yield level, text[start:].strip()
