"""Articles from the pairs of all entries, which cross-references and illustrations need to see at once."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from typing import Final

from mtlookup import subjects
from mtlookup.article import DEFINITION, EXAMPLE, MARGINAL, Article
from mtlookup.formats.mueller.entry import Entry, Pair
from mtlookup.formats.mueller.notation import STRESS
from mtlookup.formats.mueller.outline import ROMAN, Address
from mtlookup.formats.mueller.phrases import Evidence, is_example, words_of

_LONGEST_CHAIN: Final = 3  # of cross-references that lead to cross-references
_EXPLANATION_EXCESS: Final = 4  # a translation with so many more words than its text explains it
_ENDINGS: Final = (("s", ""), ("es", ""), ("ies", "y"), ("'s", ""), ("ed", ""), ("ed", "e"), ("ing", ""),
                   ("ing", "e"), ("ly", ""))  # fmt: skip

_EXPLAINS = re.compile(r"^(?:род|вид|сорт|разнови́дность|назва́ние|поро́да|оди́н из|одна́ из) \w| и т\. ?[пд]\.")
_ARTICLE_OR_TO = re.compile(r"^(?:to|a|an|the) ")
_NOT_SPELLING = re.compile(r"[ .!?-]")
_RUSSIAN_WORD = re.compile(r"[а-я]{3,}(?![а-я]*-л\.)")
_NUMBER = re.compile(r"[IV]+|\d+")


class Dictionary:
    def __init__(self, entries: list[Entry]) -> None:
        self._headwords: dict[str, list[Entry]] = defaultdict(list)
        self._phrases: dict[str, list[Pair]] = defaultdict(list)
        self._listings: Counter[str] = Counter()
        self._lemmas = {form.form: form.lemma for entry in entries for form in entry.inflections}
        self._stems: dict[str, frozenset[str]] = {}
        for entry in entries:
            self._headwords[_key(entry.headword)].append(entry)
            keyed = [(_phrase_key(pair.text), pair) for pair in entry.pairs if pair.is_phrase]
            self._listings.update({key for key, _ in keyed})
            for key, pair in keyed:
                self._phrases[key].append(pair)

    def articles(self, entry: Entry) -> Iterator[Article]:
        pairs = [found for pair in entry.pairs for found in self._resolved(pair, _LONGEST_CHAIN)]
        places: dict[str, tuple[Address, int, int]] = {}
        examples: dict[tuple[str, Address], tuple[bool, bool]] = {}
        for pair in pairs:
            address, sense, position = places.get(pair.text, (pair.address, 0, -1))
            sense, position = (sense, position + 1) if address == pair.address else (sense + 1, 0)
            places[pair.text] = pair.address, sense, position
            labels, flags = pair.labels, 0
            if pair.is_phrase:
                if (key := (pair.text, pair.address)) not in examples:
                    examples[key] = self._judge(pair, entry.headword, pairs)
                free, within_sense = examples[key]
                flags = EXAMPLE if free else 0
                if within_sense and not labels.subjects:
                    labels = labels._replace(subjects=pair.sense_labels.subjects)
            elif "-" in (pair.text[0], pair.text[-1]):  # an affix is no word of a text
                flags = EXAMPLE | DEFINITION
            if pair.is_comment or _explains(pair):
                flags |= DEFINITION
            if any(map(subjects.is_marginal, labels.subjects)):
                flags |= MARGINAL
            note = "; ".join(dict.fromkeys(filter(None, labels.all_notes()))) or None
            yield Article(
                pair.text, pair.translation, "en", "ru", labels.pos, labels.subject(), note,
                sense, position, flags, pair.synonyms,
            )  # fmt: skip

    def _resolved(self, pair: Pair, depth: int) -> Iterator[Pair]:
        """The pair itself, or for a cross-reference the translations of its target."""
        if pair.numbers is None:
            yield pair
            return
        if not depth:
            return
        target, negation = pair.translation, ""
        targets = self._targets(target, pair)
        if not targets and target.endswith(" not"):
            verb, negation = target.removesuffix(" not"), "не "
            found = self._targets(self._lemmas.get(verb, verb), pair)
            targets = [other for other in found if other.labels.pos == "VERB"][:1]
        for other in targets:
            for found_pair in self._resolved(other, depth - 1):
                yield pair._replace(
                    translation=negation + found_pair.translation,
                    labels=pair.labels.under(found_pair.labels),
                    address=pair.address if any(pair.address[2:]) else _within(pair.address, other.address),
                    is_comment=found_pair.is_comment,
                    numbers=None,
                    synonyms=(target,) if target != pair.text else (),
                )

    def _targets(self, target: str, source: Pair) -> list[Pair]:
        entries = self._headwords.get(_key(target), [])
        entries = [entry for entry in entries if entry.headword == target] or entries
        pairs = [
            pair for entry in entries for pair in entry.pairs if not pair.is_phrase and pair is not source
        ]
        if not pairs:
            return [pair for pair in self._phrases.get(_phrase_key(target), ()) if pair is not source]
        numbers = _NUMBER.findall(source.numbers or "")
        if numbers and numbers[0] in ROMAN:
            homonym = ROMAN[numbers.pop(0)]
            pairs = [pair for pair in pairs if pair.address.homonym == homonym] or pairs
        if numbers and any(pair.address.part for pair in pairs):
            part = numbers.pop(0)
            pairs = [pair for pair in pairs if str(pair.address.part) == part] or pairs
        pairs = [pair for pair in pairs if str(pair.address.sense) in numbers] or pairs
        return [pair for pair in pairs if pair.labels.pos == source.labels.pos] or pairs

    def _judge(self, phrase: Pair, headword: str, pairs: list[Pair]) -> tuple[bool, bool]:
        """Whether a phrase is an illustration, and whether it belongs to the sense that it stands in."""
        sense = phrase.address[:3]
        same_sense = [pair for pair in pairs if pair.address[:3] == sense]
        own = [
            pair.translation
            for pair in same_sense
            if pair.text == phrase.text and pair.address == phrase.address
        ]
        russian = _folded(own[0])
        repeats = any(stem in russian for stem in _stems(pair for pair in same_sense if not pair.is_phrase))
        # Idioms follow the last sense of a part of speech, and have nothing to do with it.
        is_last = not any(pair.address[:2] == sense[:2] and pair.address.sense > sense[2] for pair in pairs)
        within_sense = repeats or not is_last
        fields = [name for name in phrase.sense_labels.subjects if subjects.kind(name) == "field"]
        evidence = Evidence(
            headword,
            phrase.sense_labels.pos,
            labelled=bool(
                phrase.labels.subjects or (fields and within_sense and phrase.labels.pos == "NOUN")
            ),
            attributive="attr." in phrase.sense_labels.notes,
            repeated=self._listings[_phrase_key(phrase.text)] > 1 or _key(phrase.text) in self._headwords,
            repeats_sense=repeats,
            is_translated=lambda word: any(stem in russian for stem in self._own_stems(word)),
        )
        return is_example(phrase.text, phrase.labels.pos, evidence), within_sense

    def _own_stems(self, word: str) -> frozenset[str]:
        """The stems of all the translations of an English word, whatever form it is in."""
        if word not in self._stems:
            lemmas = {word, self._lemmas.get(word, word)}
            lemmas.update(word.removesuffix(end) + new for end, new in _ENDINGS if word.endswith(end))
            entries = (entry for lemma in lemmas for entry in self._headwords.get(_key(lemma), ()))
            pairs = (pair for entry in entries for pair in entry.pairs)
            self._stems[word] = _stems(
                pair for pair in pairs if not pair.is_phrase and pair.translation.count(" ") < 2
            )
        return self._stems[word]


def _within(outer: Address, inner: Address) -> Address:
    """An address that keeps apart the senses which a cross-reference brings."""
    return outer._replace(letter=hash(inner))


def _key(text: str) -> str:
    """Cross-references spell compounds solid, open or with a hyphen as they please."""
    return _NOT_SPELLING.sub("", text.lower())


def _phrase_key(text: str) -> str:
    return _key(_ARTICLE_OR_TO.sub("", text))


def _folded(russian: str) -> str:
    return russian.replace(STRESS, "").lower().replace("ё", "е")


def _stems(pairs: Iterable[Pair]) -> frozenset[str]:
    text = _folded(" ".join(pair.translation for pair in pairs if not pair.is_comment))
    return frozenset(word[: max(3, min(5, len(word) - 2))] for word in _RUSSIAN_WORD.findall(text))


def _explains(pair: Pair) -> bool:
    spaces = pair.translation.count(" ")
    if not spaces:
        return False
    if _EXPLAINS.search(pair.translation) and pair.labels.pos == "NOUN" and not pair.is_phrase:
        return True
    excess = spaces + 1 - len(words_of(pair.text))
    has_clause = ", " in pair.translation and pair.labels.pos == "NOUN"
    return excess >= _EXPLANATION_EXCESS or (has_clause and excess > 1)
