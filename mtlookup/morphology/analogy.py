"""Guessing an unknown word's class from the known stems that end like it."""

from operator import itemgetter
from typing import NamedTuple

from mtlookup.memo import Memo
from mtlookup.morphology.inventory import ClassForm, Inventory
from mtlookup.morphology.keys import codec
from mtlookup.morphology.word import Word
from mtlookup.storage.codes import unpack_analogies, unpack_class
from mtlookup.storage.meta import language_table
from mtlookup.storage.transaction import Snapshot

LONGEST_TAIL = 4  # bytes of a stem's end that the table of analogies knows
SHORTEST_STEM = 2
_LETTER_WORTH = 12.0  # how many times more a likeness counts for each letter that it is longer
_NAME_IF_CAPITALISED, _NAME_IF_SMALL = 20.0, 0.002
_MAX_GUESSES = 4


class Guess(NamedTuple):
    weight: float
    lemma: str
    stem: str
    code: bytes
    forms: tuple[ClassForm, ...]  # those that the unknown form would be

    @property
    def word(self) -> Word:
        sik, lgk = unpack_class(self.code)
        return Word(None, self.lemma, lgk, ((self.stem, sik),), guessed=True)


class _Model(NamedTuple):
    weight: float
    code: bytes
    forms: tuple[ClassForm, ...]
    is_lemma: bool
    is_name: bool


class Analogy:
    def __init__(self, inventory: Inventory, snapshot: Snapshot) -> None:
        self.table = snapshot.table(language_table(inventory.language.code, "analogies"))
        self._snapshot = snapshot
        self._inventory = inventory
        self._encode = codec(inventory.language.encoding)[0]
        self._models = Memo(self._read_models, 30_000)

    def guesses(self, spelt: str, *, as_lemma: bool = False, pos: str | None = None) -> list[Guess]:
        """Hypothetical words that have this form, or this lemma, the likeliest first."""
        encode, folded = self._encode, self._inventory.language.fold(spelt)
        name_share = _NAME_IF_CAPITALISED if spelt[:1].isupper() else _NAME_IF_SMALL
        found: list[tuple[float, int, _Model]] = []
        for cut in range(len(folded), SHORTEST_STEM - 1, -1):
            key = encode(folded[cut:])
            ending = self._inventory.ending(key)
            if ending is None:
                break
            stem = encode(folded[:cut]) if ending.sign else b""
            for length in range(min(LONGEST_TAIL, len(stem) - 1), 0, -1):
                models = self._models[stem[-length:], key]
                if as_lemma or pos:
                    models = [m for m in models if pos in (None, m.forms[0].pos) and m.is_lemma >= as_lemma]
                if models:
                    worth = _LETTER_WORTH ** (length + len(folded) - cut)
                    found += [(m.weight * worth * (name_share if m.is_name else 1.0), cut, m) for m in models]
                    break
        found.sort(key=itemgetter(0), reverse=True)
        letters = spelt if len(spelt) == len(folded) else folded
        return [self._guess(weight, letters[:cut], model) for weight, cut, model in found[:_MAX_GUESSES]]

    def _read_models(self, key: tuple[bytes, bytes]) -> list[_Model]:
        """The classes that take an ending, among those of the stems with a tail."""
        stored = self._snapshot.get(key[0], None, self.table)
        if not stored or (ending := self._inventory.ending(key[1])) is None:
            return []
        inventory, models = self._inventory, []
        for code, count in unpack_analogies(stored):
            signs = inventory.takes[code]
            if (ending.sign in signs or ending.last_sign in signs) and (forms := ending.forms[code]):
                is_lemma, is_name = inventory.lemma_form[code] in forms, forms[0].pos == "PROPN"
                weight = count * forms[0].prior ** 0.5 * (_as_name(forms[0], is_lemma) if is_name else 1.0)
                models.append(tuple.__new__(_Model, (weight, code, forms, is_lemma, is_name)))
        return models

    def _guess(self, weight: float, stem: str, model: _Model) -> Guess:
        return Guess(weight, stem + self._inventory.lemma_form[model.code].ending, stem, model.code, model.forms)


def _as_name(form: ClassForm, is_lemma: bool) -> float:
    """Foreign names resemble native stems only by chance. They are singular, and mostly stand as their lemma."""
    return 0.01 if form.feats.get("Number") == "Plur" else 15.0 if is_lemma else 1.0
