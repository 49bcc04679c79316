"""TEI dictionaries as FreeDict writes them: P5, and the `trans` and `eg` elements of P4."""

from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import Final
from xml.etree.ElementTree import Element

from mtlookup.article import DEFINITION, EXAMPLE, Article, Skip
from mtlookup.formats.cards.articles import articles
from mtlookup.formats.cards.card import MAX_CARD_CHARS, Card, Sense, Translation
from mtlookup.formats.cards.pair import named_in
from mtlookup.formats.cards.readings import readings
from mtlookup.formats.cards.translations import take_labels
from mtlookup.formats.cards.wording import Labels, explains, labels_of
from mtlookup.formats.dictd.entry import pos_of
from mtlookup.formats.limits import check_limit
from mtlookup.formats.options import ReadOptions
from mtlookup.formats.xml_stream import read_elements

_TRANSLATION_TYPES: Final = ("trans", "translation", "translationEquivalent")
_REMARKS: Final = ("usg", "note", "lbl")


def read(path: Path, options: ReadOptions) -> Iterator[Article | Skip]:
    """Read a TEI file. The languages come from its title or name, else from `xml:lang`."""
    elements = read_elements(path, {"titleStmt", "entry"}, options.encoding)
    title = ""
    first = []
    for line, element in elements:
        if element.tag == "entry":
            first.append((line, element))
            break
        title = title or element.findtext("title", "")
    declared = named_in(title, path.name)
    if first and not any(declared):
        entry = first[0][1]
        declared = (
            _language([entry, *entry.iterfind("form"), *entry.iter("orth")]),
            _language([part for cit in entry.iter("cit") if _is_translation(cit) for part in cit.iter()]),
        )
    cards = (
        card
        for line, entry in chain(first, elements)
        if entry.tag == "entry"
        for card in _Entry(path.name, line, entry).cards
    )
    yield from articles(path.name, cards, options, declared)


class _Entry:
    """Labels hold for all that is inside the element in which they stand."""

    def __init__(self, name: str, line: int, entry: Element) -> None:
        check_limit(name, line, "characters in a card", sum(map(len, entry.itertext())), MAX_CARD_CHARS)
        headwords = [word for form in entry.findall("form") for word in _spellings(form)]
        self._card = Card(name, line, headwords, [])
        self._headword = headwords[0] if headwords else ""
        self.cards = [self._card]
        self._read_sense(entry, Labels(), [])

    def _read_sense(self, sense: Element, outer: Labels, synonyms: list[str]) -> None:
        own = _labels(sense)
        labels = outer.then(own)
        synonyms = synonyms + [
            _text(ref) for xr in sense.findall("xr") if xr.get("type", "").startswith("syn") for ref in xr.iter("ref")
        ]
        inner = [child for child in sense if child.tag in ("sense", "hom")]
        definitions = [
            text for each in chain(sense.findall("def"), sense.findall("sense/def")) if (text := _text(each))
        ]
        translations = _translations(sense, self._headword, labels.then(Labels(notes=tuple(definitions[:1]))))
        if translations:
            inner = [child for child in inner if len(child) > len(child.findall("def"))]
        elif not inner:
            explanations = definitions or own.notes
            translations = [Translation(text, *labels[:2], flags=DEFINITION) for text in explanations]
        if translations:
            self._card.senses.append(Sense(translations, synonyms))
        for child in inner:
            self._read_sense(child, labels, synonyms)
        for child in sense:
            if child.tag in ("re", "entry"):
                self.cards += _Entry(self._card.file, self._card.line, child).cards
            elif child.tag == "eg" or (child.tag == "cit" and not _is_translation(child)):
                self._read_example(child)

    def _read_example(self, example: Element) -> None:
        phrases = [_text(child) for child in example if child.tag in ("quote", "q")]
        if phrases and (translations := _translations(example, phrases[0], _labels(example), EXAMPLE)):
            headwords = [reading for phrase in phrases for reading in readings(phrase)]
            self.cards.append(self._card._replace(headwords=headwords, senses=[Sense(translations)]))


def _translations(sense: Element, headword: str, outer: Labels, flags: int = 0) -> list[Translation]:
    translations = []
    for cit in filter(_is_translation, sense):
        own = _labels(cit)
        labels = outer.then(own._replace(pos=outer.pos or own.pos))
        for quote in chain(cit.findall("quote"), cit.findall("tr"), cit.findall("form/orth")):
            before, words, after = take_labels(_text(quote))
            explanation = DEFINITION if not flags and explains(words, headword) else 0
            translations += [
                Translation(reading, *labels.then(before).then(after), flags | explanation)
                for reading in readings(words)
                if reading
            ]
    return translations


def _is_translation(element: Element) -> bool:
    return element.tag == "trans" or (element.tag == "cit" and element.get("type") in _TRANSLATION_TYPES)


def _spellings(form: Element) -> list[str]:
    if form.get("type", "").startswith("infl"):
        return []
    own = [reading for orth in form.findall("orth") for reading in readings(_text(orth))]
    return own + [word for variant in form.findall("form") for word in _spellings(variant)]


def _labels(element: Element) -> Labels:
    grammar = [*element.findall("gramGrp/*"), *element.findall("form/gramGrp/*"), *element.findall("pos")]
    tags = [_text(tag) for tag in grammar if tag.tag in ("pos", "gen") or tag.get("type") == "pos"]
    remarks = [_text(child) for child in element if child.tag in _REMARKS]
    return labels_of(remarks, grammar=False)._replace(pos=pos_of(",".join(tags)))


def _language(elements: list[Element]) -> str | None:
    return next(filter(None, (element.get("lang") for element in elements)), None)


def _text(element: Element) -> str:
    return " ".join("".join(element.itertext()).split())
