"""Wiktextract: Wiktionary as JSON, a word a line."""

import json
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any, Final

from mtlookup.article import EXAMPLE, Article, Skip
from mtlookup.errors import InputError
from mtlookup.formats.cards.articles import SAMPLE_CARDS, ArticleMaker
from mtlookup.formats.cards.card import Card, Sense, Translation
from mtlookup.formats.cards.readings import readings
from mtlookup.formats.cards.translations import split_sense
from mtlookup.formats.cards.wording import Labels, labels_of
from mtlookup.formats.files import file_lines
from mtlookup.formats.labels import part_of_speech
from mtlookup.formats.language_codes import asked_pair, language_code, script_language
from mtlookup.formats.limits import MAX_FIELD_CHARS, check_limit
from mtlookup.formats.options import ReadOptions

Record = dict[str, Any]

_INFINITIVE: Final = re.compile(r"(?:^|(?<=[,;)] ))to (?=\w)")
_ARTICLE: Final = re.compile(r"(?:^|(?<=[,;)] ))an? (?=[\w-]+(?: [\w-]+)?(?:$|[,;]| \())", re.IGNORECASE)


def read(path: Path, options: ReadOptions) -> Iterator[Article | Skip]:
    """Read one pair of languages: from the words' `translations` lists, and from their glosses."""
    sample = [record for _, record in islice(_records(path, options), SAMPLE_CARDS) if record]
    if not any(_string(record, "word") for record in sample):
        raise InputError(f"{path.name}: no line is a Wiktextract word; name the file's format with --as")
    glosses = (gloss for record in sample for sense in _objects(record, "senses") for gloss in _glosses(sense))
    edition = script_language(glosses)
    first, second = _pair(path.name, options, sample, edition)
    makers = {first: ArticleMaker(first, second), second: ArticleMaker(second, first)}
    taken = False
    for number, record in _records(path, options):
        if record is None:
            yield Skip(path.name, number, "the line is not a JSON object")
        elif (language := _language(record)) in makers:
            target = second if language == first else first
            for card in _cards(path.name, number, record, target, glossed=target == edition):
                taken = True
                yield from makers[language].articles(card)
    if not taken:
        raise InputError(f"{path.name}: has no entries for {first}-{second}; name its pair with --from and --to")


def _records(path: Path, options: ReadOptions) -> Iterator[tuple[int, Record | None]]:
    for number, line in enumerate(file_lines(path, options.encoding), 1):
        if line.strip():
            try:
                record = json.loads(line)
            except (ValueError, RecursionError):
                record = None
            yield number, record if isinstance(record, dict) else None


def _pair(name: str, options: ReadOptions, sample: list[Record], edition: str | None) -> tuple[str, str]:
    """Without flags, the file must hold words of one language, glossed in or translated into one other."""
    first, second = asked_pair(options)
    languages = Counter(filter(None, map(_language, sample)))
    if not first and len(languages) == 1:
        (first,) = languages
    if first and first == second and not options.from_lang:
        first, second = None, first
    if not first:
        raise InputError(f"{name}: cannot tell which language's words to take; name it with --from")
    if not second:
        listed = {_language(item) for record in sample for item in _translation_items(record)}
        targets = ({edition} - {first, None}) or (listed - {first, None}) or {edition}
        second = targets.pop() if len(targets) == 1 else None
    if not second:
        raise InputError(f"{name}: translates into several languages; name one with --to")
    return first, second


def _cards(name: str, number: int, record: Record, target: str, glossed: bool) -> list[Card]:
    """The word's card, then those of its examples. An inflected form has none: the morphology finds it."""
    word = _string(record, "word")
    pos = part_of_speech(_string(record, "pos"))
    senses = _objects(record, "senses")
    meanings = [sense for sense in senses if not sense.get("form_of") and "form-of" not in _strings(sense, "tags")]
    found = []
    examples = []
    for sense in meanings if glossed else []:
        for gloss in _glosses(sense)[-1:] if not sense.get("alt_of") else []:
            check_limit(name, number, "characters in a field", len(gloss), MAX_FIELD_CHARS)
            gloss = (_INFINITIVE if pos == "VERB" else _ARTICLE).sub("", gloss) if pos in ("VERB", "NOUN") else gloss
            if split := split_sense(gloss, word, Labels(pos, _subjects(sense))):
                found.append(split._replace(synonyms=_synonyms(sense) + _synonyms(record)))
        for example in _objects(sense, "examples"):
            text, translation = _string(example, "text"), _string(example, "translation", "english")
            if text and translation and not example.get("ref"):
                examples.append(Card(name, number, [text], [Sense([Translation(translation, flags=EXAMPLE)])]))
    found += _listed(record, target, pos)
    return [Card(name, number, [word], found), *examples] if found or meanings or not senses else []


def _listed(record: Record, target: str, pos: str | None) -> list[Sense]:
    """The translations into `target`, a sense for each heading under which Wiktionary lists them."""
    senses: dict[str, list[Translation]] = {}
    for item in _translation_items(record):
        if _language(item) == target and (word := _string(item, "word")):
            heading = _string(item, "sense")
            notes = () if heading.lower() == "translations" else (heading,)
            senses.setdefault(heading, []).extend(
                Translation(reading, pos, _subjects(item), notes) for reading in readings(word)
            )
    return [Sense(translations, _synonyms(record)) for translations in senses.values() if translations]


def _translation_items(record: Record) -> list[Record]:
    return [item for owner in (*_objects(record, "senses"), record) for item in _objects(owner, "translations")]


def _language(record: Record) -> str | None:
    return language_code(_string(record, "lang_code", "code", "lang")[:40])


def _glosses(sense: Record) -> list[str]:
    """From the widest to the sense's own."""
    return _strings(sense, "glosses")


def _subjects(owner: Record) -> tuple[str, ...]:
    """Wiktextract follows a topic with all those above it, so only the first that is known counts."""
    topics = labels_of(_strings(owner, "topics"), grammar=False).subjects
    return topics[:1] + labels_of(_strings(owner, "tags") + _strings(owner, "raw_tags"), grammar=False).subjects


def _synonyms(owner: Record) -> list[str]:
    return [_string(link, "word") for link in _objects(owner, "synonyms")]


def _string(record: Record, *keys: str) -> str:
    return next((value for key in keys if isinstance(value := record.get(key), str) and value), "")


def _strings(record: Record, key: str) -> list[str]:
    values = record.get(key)
    return [value for value in values if isinstance(value, str)] if isinstance(values, list) else []


def _objects(record: Record, key: str) -> list[Record]:
    values = record.get(key)
    return [value for value in values if isinstance(value, dict)] if isinstance(values, list) else []
