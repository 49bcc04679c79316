"""FreeDict's German-English pair, made from Ding: an entry a sense, with labels, examples and synonyms."""

import re
from functools import lru_cache
from typing import Final

from mtlookup.article import DEFINITION, EXAMPLE
from mtlookup.formats.cards.card import Card, Sense, Translation
from mtlookup.formats.cards.readings import readings
from mtlookup.formats.cards.wording import Labels, explains, is_sentence, labels_of, split_outside
from mtlookup.formats.dictd.entry import EXAMPLE_LINE, LINK, NOTE_LINE, SYNONYM_LINE, pos_of, read_head

_LEADING_LABELS: Final = re.compile(r"(?: *+\[[^\[\]]*\])+")
_LABEL: Final = re.compile(r"\[([^\[\]]*)\]")
_TAG: Final = re.compile(r" <([a-z, ]+)>")
_REMARK: Final = re.compile(r"\[[^\[\]]*+\]|<[a-z, ]++>|\{[^{}]*+\}")
_SPOKEN: Final = re.compile(r",  /[^/]*/")  # follows an abbreviation
_COMMA: Final = re.compile(r", (?!(?:etc|esp|e\.g|i\.e)\.|usw\.|…|[a-z, ]{1,30}>)")
_AFTER_TAG: Final = re.compile(r"(?<=[>\] ]), ")
_AFTER_SENTENCE: Final = re.compile(r"(?<=[.!?…\] ]), ")
_CONJUGATED: Final = re.compile(r"(?:ich|er|I|he)/(?:er|sie|he|she)\b")
_CAPITAL_INSIDE: Final = re.compile(r"(?<=[^\sA-ZÄÖÜ/(-])(?<![A-Z]\.)[A-ZÄÖÜ]")
_CHOICES: Final = re.compile(r"[^/\n]*(?:\S/| / | \()|.*/ \([^\[]")
_NO_LABELS: Final = Labels()


def has_choices(body: str) -> bool:
    """Whether the entry is also that of other headwords: its abbreviations, or the readings of a slash."""
    return bool(_CHOICES.match(body))


def weight(body: str) -> float:
    """The main sense of a word has many examples and phrases, few synonyms and no label."""
    first, _, rest = body.partition("\n")
    headword = first.partition(" /")[0]
    phrases = rest.count('\n      "') + rest.partition("\n see: ")[2].lower().count(headword.lower())
    synonyms = rest.partition("Synonym")[2].partition("\n")[0].count("{")
    narrowed = rest.startswith(" [") + rest.count(NOTE_LINE)
    return (1 + phrases) / (1 + synonyms) / (1 + narrowed)


def cards(file: str, number: int, body: str) -> list[Card]:
    """The cards of an entry, then those of its examples."""
    first, _, rest = body.partition("\n")
    headword, pos, abbreviations = read_head(first)
    listed, *lines = rest.split("\n")
    notes = []
    synonyms = []
    examples = []
    for line in lines:
        text = line.lstrip()
        if text.startswith(SYNONYM_LINE):
            synonyms = [word for link in LINK.findall(text) for word in readings(link, slashes=True)[:1]]
        elif text.startswith(NOTE_LINE):
            note, more = _split_note(text.removeprefix(NOTE_LINE))
            notes.append(note)
            listed += more
        elif text.startswith('"') and (example := EXAMPLE_LINE.match(line)):
            translations = _translations(example[2], example[1], _NO_LABELS, EXAMPLE)
            examples += _paired(file, number, example[1], translations, [])
    clause = not pos and (_CONJUGATED.match(headword) or (is_sentence(headword) and headword.count(" ") > 2))
    translations = _translations(listed, headword, Labels(pos, (), tuple(notes)), EXAMPLE if clause else 0)
    found = _paired(file, number, headword, translations, synonyms)
    if abbreviations:
        found.append(found[0]._replace(headwords=abbreviations))
    return found + examples


def _split_note(text: str) -> tuple[str, str]:
    """A note on one translation has the rest of the list on its own line."""
    tag = _TAG.search(text)
    cut = text.rfind(", ", 0, tag.start()) if tag else -1
    return (text[:cut].strip(), " " + text[cut:]) if cut >= 0 else (text.strip(), "")


def _translations(listed: str, headword: str, labels: Labels, flags: int) -> list[Translation]:
    """Labels before the list are the headword's; those after a translation are its own."""
    if leading := _LEADING_LABELS.match(listed):
        labels, listed = labels.then(_labels(leading[0])), listed[leading.end() :]
    translations = []
    for item in _items(listed, headword):
        pos, subjects, notes = labels.then(_labels(item[item.index("[") :])) if "[" in item else labels
        if tag := _TAG.search(item):
            pos = pos or pos_of(tag[1])
        for text in _with_abbreviations(item) if "\0" in item else [_REMARK.sub("", item)]:
            if text := text.strip():
                explanation = DEFINITION if not flags and explains(text, headword) else 0
                translations.append(Translation(text, pos, subjects, notes, flags | explanation))
    return translations


@lru_cache(maxsize=4096)
def _labels(text: str) -> Labels:
    return labels_of(_LABEL.findall(text), grammar=False)


def _items(listed: str, headword: str) -> list[str]:
    """A sentence may hold commas, so it ends only at a tag or a full stop."""
    if ", " not in listed:
        return [listed]
    listed = _SPOKEN.sub("\0 ", listed)
    if not is_sentence(headword) and "," not in headword:
        return split_outside(listed, _COMMA)
    if _TAG.search(listed):
        return split_outside(listed, _AFTER_TAG)
    opening = listed.split(maxsplit=1)[0]  # or the next translation starts as the first did
    return split_outside(listed.replace(f", {opening} ", f" , {opening} "), _AFTER_SENTENCE)


def _with_abbreviations(item: str) -> list[str]:
    """A translation and its abbreviations, each of which ends in NUL. No space comes before the first."""
    first, *others = item.split("\0")
    parts = [part for part in _REMARK.split(first) if part.strip()]
    if len(parts) == 1:
        parts = _unglued(parts[0].strip())
    return parts + [_REMARK.sub("", other) for other in others]


def _unglued(text: str) -> list[str]:
    """`base stationBS`, `deliverydely`: the abbreviation starts at a capital, or as the phrase does."""
    if capital := _CAPITAL_INSIDE.search(text, text.rfind(" ") + 1) or _CAPITAL_INSIDE.search(text):
        return [text[: capital.start()], text[capital.start() :]]
    for cut in range(max(len(text) // 2, len(text) - 12), len(text)):
        letters = iter(text[:cut].lower())
        if text[cut].lower() == text[0].lower() and all(c in letters for c in text[cut:].lower() if c.isalpha()):
            return [text[:cut], text[cut:]]
    return [text]


def _paired(file: str, number: int, headword: str, translations: list[Translation], synonyms: list[str]) -> list[Card]:
    """A card for each reading of the headword. Choices that both sides list alike are paired in order."""
    headwords = readings(headword, slashes=True) or [headword]
    if len(headwords) == 1 and not any("/" in each.text or "(" in each.text for each in translations):
        return [Card(file, number, headwords, [Sense(translations, synonyms)] if translations else [])]
    found = []
    for place, reading in enumerate(headwords):
        chosen = []
        for translation in translations:
            texts = readings(translation.text, slashes=True)
            if len(headwords) > 1:
                texts = [texts[place]] if len(texts) == len(headwords) else texts[:1] if place else texts
            chosen += [translation if t is translation.text else translation._replace(text=t) for t in texts]
        found.append(Card(file, number, [reading], [Sense(chosen, synonyms)] if chosen else []))
    return found
