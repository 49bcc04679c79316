"""English paradigms: lemminflect's tables, and the irregular and closed-class words in databases/."""

import gzip
from collections.abc import Iterator
from functools import partial
from importlib.metadata import distribution

from mtlookup import embedded
from mtlookup.build.frequency import Hint, form_frequencies
from mtlookup.build.lexeme import Lexeme, lexeme
from mtlookup.build.sources import Morphology, credit, wordfreq_credit
from mtlookup.feats import parse_feats
from mtlookup.languages.base import Language
from mtlookup.languages.english import grammar

_POS = {"noun": "NOUN", "verb": "VERB", "adj": "ADJ", "adv": "ADV"}
_OPEN_CLASSES = frozenset(_POS.values())
_ALWAYS = ("do", "have", "people")  # nouns and verbs that are as sure as function words
_PLURAL_SHARE = 0.03


def load(language: Language) -> Morphology:
    credits = (credit("LemmInflect, from the SPECIALIST Lexicon", "lemminflect", "MIT"), wordfreq_credit())
    return Morphology(credits, _lexemes, _hints, partial(form_frequencies, language.code))


def _lexemes() -> Iterator[Lexeme]:
    """A lemma in databases/ is only what is listed there: the tables also take `it` for a noun, and so on."""
    own = list(own_words())
    yield from own
    listed = {(word.lemma, word.inflections.pos) for word in own}
    closed = {lemma for lemma, pos in listed if pos not in _OPEN_CLASSES}
    for word in _tables():
        if word.lemma not in closed and (word.lemma, word.inflections.pos) not in listed:
            yield word


def own_words() -> Iterator[Lexeme]:
    for lemma, parts_of_speech, *cells in embedded.rows("english-words.tsv"):
        pairs = (cell.partition(" ") for cell in cells)
        forms = [(form, feats) for spellings, _, feats in pairs for form in spellings.split("/")]
        for pos in parts_of_speech.split():
            plurals = [form for form, feats in forms if feats == grammar.PLURAL]
            if pos == "NOUN" and plurals:
                yield lexeme(lemma, pos, grammar.noun(lemma, plurals))
            else:
                yield lexeme(lemma, pos, forms or grammar.inflect(lemma, pos) or ())


def _hints() -> list[Hint]:
    return [*_of_own_words(), *_of_plurals()]


def _of_plurals() -> Iterator[Hint]:
    """The tables have words like `expectations` as lemmas, but in a text they are mostly plurals.
    `news` and `economics` are none, and their would-be singulars are adjectives."""
    lemmas = {(lemma, _POS[name]) for lemma, name, *_ in _rows()}
    for lemma, pos in sorted(lemmas):
        if pos == "NOUN" and len(lemma) > 3 and (grammar.with_s(lemma), pos) in lemmas and (lemma, "ADJ") not in lemmas:
            yield Hint(grammar.with_s(lemma).lower(), pos, parse_feats(grammar.PLURAL), _PLURAL_SHARE)


def _of_own_words() -> list[Hint]:
    """A form that databases/ spells out is nearly always that word, and in the first way that is listed:
    `has` is no plural of `ha`."""
    listed: dict[str, list[tuple[str, str]]] = {}
    regular = set()
    for word in own_words():
        pos = word.inflections.pos or ""
        if pos in ("NOUN", "VERB") and word.lemma not in _ALWAYS:
            regular.add(word.lemma)
        for _, tail, feats in word.inflections.forms if word.lemma not in regular else ():
            listed.setdefault((word.base + tail).lower(), []).append((pos, feats))
    return [
        Hint(form, pos, parse_feats(feats), 0.8 * 0.3**place)
        for form, readings in listed.items()
        for place, (pos, feats) in enumerate(sorted(readings, key=_clitic_last))
    ]


def _clitic_last(reading: tuple[str, str]) -> tuple[bool, bool]:
    """`it's` is first the pronoun, and then the verb that leans on it."""
    pos, feats = reading
    return "Clitic" in feats, "Clitic" in feats and pos == "AUX"


def _rows() -> Iterator[list[str]]:
    """The file is read as it lies, since importing lemminflect would load spaCy where that is installed."""
    path = distribution("lemminflect").locate_file("lemminflect/resources/infl_lu.csv.gz")
    with gzip.open(str(path), "rt", encoding="utf-8") as table:
        for line in table:
            yield line.strip().split(",")


def _tables() -> Iterator[Lexeme]:
    for lemma, name, *cells in _rows():
        columns = [[form for form in cell.split("/") if form and " " not in form] for cell in cells]
        if name == "noun":  # the tables give a mass noun itself as its plural
            forms = grammar.noun(lemma, [form for form in columns[0] if form != lemma] or _plural(lemma))
        elif name == "verb":
            pasts, participles, gerunds, thirds = columns
            forms = grammar.verb(lemma, thirds, pasts, participles or pasts, gerunds)
        else:
            forms = grammar.degrees(lemma, *columns)
        yield lexeme(lemma, _POS[name], forms)


def _plural(lemma: str) -> list[str]:
    return [] if lemma.endswith("s") and not lemma.endswith("ss") else [grammar.with_s(lemma)]
