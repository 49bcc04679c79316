"""Russian."""

from collections.abc import Iterable, Sequence

from mtlookup.languages.base import Language, Relative
from mtlookup.languages.pattern import Element, HeadWord
from mtlookup.languages.russian import context, grammar, phrases, relatives
from mtlookup.results import Analysis


class Russian(Language):
    name = "Russian"
    script = "Cyrillic"
    alphabet = "абвгдежзийклмнопрстуфхцчшщъыьэюя"
    stress_vowels = "аеёиоуыэюя"
    encoding = "cp1251"
    folds = (("ё", "е"),)
    abbreviations = frozenset(
        "акад ал англ ген гг гл гр доц им напр нем обл пер пл пос проф рис св см ср ст стр табл тел тов ул".split()
    )

    source = "opencorpora"
    has_tags = True
    max_ending = 8
    layouts = grammar.LAYOUTS
    first_slots = grammar.FIRST_SLOTS
    lgk_bits = grammar.LGK_BITS
    gates = grammar.GATES
    nested = grammar.PARTICIPLES
    fallbacks = ("look-alike", "solid", "particle", "compound", "numeral", "suffix", "prefix", "roots")
    declines_names = True
    prefixes = (
        *"авиа авто агро анти архи аудио био вело видео вице гео гидро гипер евро интер квази кибер кино".split(),
        *"контр макро мега меж микро мини моно мото мульти нано не недо нео около пере поли полу после".split(),
        *"пост псевдо радио само сверх суб супер теле термо транс ультра фото эко экс электро энерго".split(),
    )
    particles = ("ка", "то", "таки", "де", "с")
    links = ("о", "е")
    numeral_ends = "аихт"

    ordinal_endings = relatives.ORDINAL_ENDINGS
    slots = phrases.SLOTS
    pronoun_slots = phrases.PRONOUN_SLOTS
    max_gap = 3
    rare_enough = 2.0  # agreement and case already rule out most chance meetings

    prior = staticmethod(grammar.prior)
    complete = staticmethod(grammar.complete)
    cue = staticmethod(context.cue)
    carry = staticmethod(context.carry)
    fit = staticmethod(context.fit)
    kept_feats = staticmethod(phrases.kept_feats)
    fills = staticmethod(phrases.fills)
    follows = staticmethod(phrases.follows)
    agree = staticmethod(phrases.agree)

    def inflect(self, lemma: str, pos: str | None) -> list[tuple[str, str]] | None:
        return None

    def is_new_word(self, word: HeadWord, pos: str | None, spelt: str) -> bool:
        """A new noun may look like a case of another word: лайк is also the genitive plural of лайка."""
        if word.lemmas or any(a.feats.get("Case") == "Nom" for a in word.analyses):
            return False
        bare = all(a.guessed or (a.pos in ("NOUN", "PROPN") and len(word.folded) < len(a.lemma)) for a in word.analyses)
        return bare and pos in (None, "NOUN")

    def derivations(self, folded: str) -> Iterable[tuple[str, str, str, str]]:
        return [(folded[:-2], "VERB", "-ся", "VERB")] if folded.endswith(("ся", "сь")) else ()

    def derived_lemma(self, folded: str, base: str) -> str:
        return base + ("сь" if base.endswith("и") else "ся")

    def relatives(self, analysis: Analysis) -> Iterable[Relative]:
        if analysis.pos != "VERB":
            return ()
        return relatives.partners(self.fold(analysis.lemma), analysis.feats)

    def bases(self, analysis: Analysis) -> Iterable[Relative]:
        return relatives.bases(self.fold(analysis.lemma), analysis.pos, analysis.feats)

    def ordinal(self, digits: str, plural: bool) -> str | None:
        return digits + ("-е" if plural else "-й")

    def shapes(self, words: Sequence[HeadWord], pos: str | None) -> list[list[Element]]:
        return phrases.shapes(words, pos)


LANGUAGE = Russian("ru")
