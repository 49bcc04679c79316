"""A language's endings, slots and ending classes: which forms a sik and an lgk give."""

import json
import struct
from collections.abc import Iterator
from functools import partial
from operator import itemgetter
from typing import NamedTuple

from mtlookup.feats import Feats, parse_feats
from mtlookup.languages.base import NESTED, Language
from mtlookup.memo import Memo
from mtlookup.morphology import class_strings
from mtlookup.morphology.class_strings import MASK_SIKS, String, blob_item, blob_length, nested_siks
from mtlookup.morphology.lgk import lgk_features, lgk_pos, shared_feats
from mtlookup.storage.codes import EMPTY, unpack_class
from mtlookup.storage.meta import language_table
from mtlookup.storage.transaction import Snapshot

SLOT_BITS = 12  # a form's number is its slot, plus the place of its nested class above these bits
_SLOT = (1 << SLOT_BITS) - 1
_VARIANT_SHARE = 0.3
_prior = itemgetter(0)


class ClassForm(NamedTuple):
    """One form that a class gives to a stem."""

    prior: float
    pos: str | None
    feats: Feats
    variant: int
    number: int
    ending: str


class Ending(dict[int, "Ending | None"]):
    """A folded ending, or the tail of one. Under a byte it has the same with that byte in front, if there is such."""

    __slots__ = ("_inventory", "_key", "forms", "last_sign", "sign")

    def __init__(self, inventory: "Inventory", key: bytes, numbers: tuple[int, ...]) -> None:
        self._inventory, self._key = inventory, key
        self.forms = Memo(partial(inventory.held, numbers), 20_000) if numbers else _NO_FORMS  # by code
        # A class has the ending only if it `takes` one of these, which is much quicker to ask than `forms`.
        self.sign = chr(numbers[0]) if numbers else ""
        self.last_sign = chr(numbers[-1]) if 0 < len(numbers) <= 2 else ""

    def __missing__(self, byte: int) -> "Ending | None":
        key = bytes([byte]) + self._key
        numbers = self._inventory.numbers(key)
        longer = self[byte] = None if numbers is None else Ending(self._inventory, key, numbers)
        return longer


_NO_FORMS: Memo[bytes, tuple[ClassForm, ...]] = Memo(lambda code: (), 1)


class Inventory:
    """Nothing is decoded before it is needed, since a single query meets few classes.

    A *code* here is the last four bytes of a stem's code: a sik and an lgk.
    """

    def __init__(self, language: Language, snapshot: Snapshot) -> None:
        self.language = language
        self._snapshot = snapshot
        self._endings = snapshot.table(language_table(language.code, "endings"))
        classes = snapshot.table(language_table(language.code, "classes"))
        self._spellings = snapshot.get(b"endings", None, classes) or b""
        self.spellings: Memo[int, str] = Memo(lambda number: blob_item(self._spellings, number).decode())
        self.slots: dict[str, list[str]] = json.loads(snapshot.get(b"slots", None, classes) or b"{}")
        self.blob = snapshot.get(b"strings", None, classes) or b""

        self.root = Ending(self, b"", self.numbers(b"") or ())
        self.takes = Memo(self._takes)  # by code, the signs of the endings of a class and its nested classes
        self.forms: Memo[bytes, tuple[ClassForm, ...]] = Memo(lambda code: tuple(self._walk(code)), 2_000)
        self.lemma_form: Memo[bytes, ClassForm] = Memo(lambda code: next(self._walk(code)))
        self._signs: Memo[int, str] = Memo(lambda sik: class_strings.own_signs(self.string(sik)))
        self._members = Memo(self._with_nested)
        self._blocked = Memo(self._blocked_slots)
        self._shared = Memo(partial(shared_feats, language))
        self._described = Memo(self._describe)

    def string(self, sik: int) -> String:
        return class_strings.blob_string(self.blob, sik)

    def all_spellings(self) -> list[str]:
        return [blob_item(self._spellings, number).decode() for number in range(blob_length(self._spellings))]

    def numbers(self, ending: bytes) -> tuple[int, ...] | None:
        """Those of a folded ending's spellings: none for the mere tail of an ending, None for what is neither."""
        stored = None if ending == EMPTY else self._stored_numbers(ending)
        return None if stored is None else struct.unpack(f">{len(stored) // 2}H", stored)

    def ending(self, key: bytes) -> "Ending | None":
        ending: Ending | None = self.root
        for byte in reversed(key):
            ending = None if ending is None else ending[byte]
        return ending

    def _stored_numbers(self, ending: bytes) -> bytes | None:
        return self._snapshot.get(ending or EMPTY, None, self._endings)

    def _with_nested(self, sik: int) -> list[tuple[int, int]]:
        """A class and its nested ones, each sik after the high bits of its forms' numbers."""
        return [(0, sik), *[(place << SLOT_BITS, other) for place, other in nested_siks(self.string(sik))]]

    def _takes(self, code: bytes) -> str:
        return "".join([self._signs[member] for _, member in self._members[code[0] << 8 | code[1]]])

    def _walk(self, code: bytes) -> Iterator[ClassForm]:
        """The forms that the lgk allows, by a plain walk of the strings."""
        sik, lgk = unpack_class(code)
        for place, member in self._members[sik]:
            for slot, variant, ending in class_strings.walk(self.string(member)):
                if place or not self._blocked[lgk] >> slot & 1:
                    yield self._form(lgk, place | slot, variant, ending)

    def held(self, numbers: tuple[int, ...], code: bytes) -> tuple[ClassForm, ...]:
        """The same for the spellings of one ending, which are searched for. The likeliest form comes first."""
        lgk = code[2] << 8 | code[3]
        forms = []
        for ending in numbers:
            for place, member in self._members[code[0] << 8 | code[1]]:
                if chr(ending) in (signs := self._signs[member]):
                    for slot, variant in class_strings.find(signs, ending):
                        if place or not self._blocked[lgk] >> slot & 1:
                            forms.append(self._form(lgk, place | slot, variant, ending))
        if len(forms) > 1:
            forms.sort(key=_prior, reverse=True)
        return tuple(forms)

    def _blocked_slots(self, lgk: int) -> int:
        """The mask of the slots whose gate the lgk does not open."""
        layout = self.language.layout(lgk_pos(lgk))
        opened = lgk_features(self.language, lgk)
        blocked = 0
        for sik, gate in zip(MASK_SIKS, self.language.gates, strict=False):
            if gate.layout == layout and gate.feature not in opened:
                blocked |= class_strings.unpack_mask(self.string(sik))
        return blocked

    def _form(self, lgk: int, number: int, variant: int, ending: int) -> ClassForm:
        prior, pos, feats = self._described[lgk << 16 | number]
        if variant:
            prior *= _VARIANT_SHARE
        return tuple.__new__(ClassForm, (prior, pos, feats, variant, number, self.spellings[ending]))

    def _describe(self, key: int) -> tuple[float, str | None, Feats]:
        lgk, number = divmod(key, 1 << 16)
        pos, place = lgk_pos(lgk), number >> SLOT_BITS
        feats = dict(self._shared[lgk])
        if place:
            feats |= parse_feats(self.language.nested[place - 1])
        feats |= parse_feats(self.slots[NESTED if place else self.language.layout(pos)][number & _SLOT])
        ordered = Feats(sorted(feats.items()))
        return self.language.prior(pos, ordered), pos, ordered
