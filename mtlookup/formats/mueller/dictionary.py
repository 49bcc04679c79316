"""All the entries at once: what cross-references point to, and how each word translates by itself."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from typing import Final

from mtlookup.formats.mueller.entry import Entry, Pair
from mtlookup.formats.mueller.notation import STRESS
from mtlookup.formats.mueller.outline import ROMAN

_LONGEST_CHAIN: Final = 3  # of cross-references that lead to cross-references
_ENDINGS: Final = (
    ("s", ""), ("es", ""), ("ies", "y"), ("'s", ""), ("ed", ""), ("ed", "e"),
    ("ing", ""), ("ing", "e"), ("ly", ""),
)  # fmt: skip

_ARTICLE_OR_TO = re.compile(r"^(?:to|a|an|the) ")
_NOT_SPELLING = re.compile(r"[ .!?-]")
_RUSSIAN_WORD = re.compile(r"[а-я]{3,}+(?!-л\.)")
_NUMBER = re.compile(r"[IV]+|\d+")


class Dictionary:
    def __init__(self, entries: list[Entry]) -> None:
        self._headwords: dict[str, list[Entry]] = defaultdict(list)
        self._phrases: dict[str, list[Pair]] = defaultdict(list)
        self._listings: Counter[str] = Counter()
        self._lemmas = {form.form: form.lemma for entry in entries for form in entry.inflections}
        self._stems: dict[str, frozenset[str]] = {}
        for entry in entries:
            for key in set(map(_key, entry.spellings)):
                self._headwords[key].append(entry)
            if keyed := [(_phrase_key(pair.text), pair) for pair in entry.pairs if pair.sense_labels]:
                self._listings.update({key for key, _ in keyed})
                for key, pair in keyed:
                    self._phrases[key].append(pair)

    def resolved(self, pair: Pair, depth: int = _LONGEST_CHAIN) -> Iterator[Pair]:
        """The pair itself, or for a cross-reference the translations of its target."""
        if pair.numbers is None:
            yield pair
        elif depth:
            for target in self._targets(pair) or self._negated(pair):
                # The letter keeps apart the senses that one cross-reference brings.
                address = pair.address._replace(letter=hash((pair.address, target.address)))
                for found in self.resolved(target, depth - 1):
                    yield pair._replace(
                        translation=found.translation,
                        labels=pair.labels.under(found.labels),
                        address=address,
                        is_comment=found.is_comment,
                        numbers=None,
                        synonyms=(pair.translation,) if pair.translation != pair.text else (),
                    )

    def is_repeated(self, phrase: str) -> bool:
        """Whether a phrase stands in several entries, or is a headword too."""
        return self._listings[_phrase_key(phrase)] > 1 or _key(phrase) in self._headwords

    def is_noun(self, word: str) -> bool:
        """Whether the entry of a word begins with a noun."""
        return any(pair.labels.pos == "NOUN" for entry in self._headwords.get(word, ()) for pair in entry.pairs[:1])

    def own_stems(self, word: str) -> frozenset[str]:
        """The stems of the short translations of an English word, whatever form it is in."""
        if word not in self._stems:
            self._stems[word] = stems(pair for pair in self._own_pairs(word) if pair.translation.count(" ") < 2)
        return self._stems[word]

    def _own_pairs(self, word: str) -> list[Pair]:
        lemmas = [self._lemmas.get(word, word), word]
        lemmas += (word.removesuffix(end) + new for end, new in _ENDINGS if word.endswith(end))
        entries = (entry for lemma in dict.fromkeys(lemmas) for entry in self._headwords.get(_key(lemma), ()))
        return [pair for entry in entries for pair in entry.pairs if not pair.sense_labels]

    def _negated(self, source: Pair) -> list[Pair]:
        """`= were not` has no entry to point to, but `be` has."""
        verb, _, negation = source.translation.partition(" ")
        pairs = self._own_pairs(verb) if negation == "not" else []
        verbs = [pair for pair in pairs if pair.labels.pos == "VERB" and not pair.is_comment]
        return [pair._replace(translation=f"не {pair.translation}") for pair in verbs[:1]]

    def _targets(self, source: Pair) -> list[Pair]:
        target = source.translation
        entries = self._headwords.get(_key(target), [])
        entries = [entry for entry in entries if target in entry.spellings] or entries
        pairs = [pair for entry in entries for pair in entry.pairs if not pair.sense_labels and pair is not source]
        if not pairs and target in self._lemmas:
            pairs = self._own_pairs(target)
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


def folded(russian: str) -> str:
    return russian.replace(STRESS, "").lower().replace("ё", "е")


def stems(pairs: Iterable[Pair]) -> frozenset[str]:
    """The beginnings of the words in these translations, short enough to be in any form of them."""
    text = folded(" ".join([pair.translation for pair in pairs if not pair.is_comment]))
    return frozenset(word[: max(3, min(5, len(word) - 2))] for word in _RUSSIAN_WORD.findall(text))


def _key(text: str) -> str:
    """Cross-references spell compounds solid, open or with a hyphen as they please."""
    return _NOT_SPELLING.sub("", text.lower())


def _phrase_key(text: str) -> str:
    return _key(_ARTICLE_OR_TO.sub("", text))
