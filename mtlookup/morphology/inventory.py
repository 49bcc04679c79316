"""A language's endings, slots and ending classes: which forms a sik and an lgk give."""

import json
from typing import NamedTuple

from mtlookup.feats import Feats, join_feats, parse_feats
from mtlookup.languages.base import NESTED, Language
from mtlookup.memo import Memo
from mtlookup.morphology import class_strings
from mtlookup.morphology.class_strings import MASK_SIKS, String
from mtlookup.morphology.lgk import lgk_features, lgk_pos, shared_feats
from mtlookup.storage.codes import EMPTY, unpack_class
from mtlookup.storage.meta import language_table
from mtlookup.storage.transaction import Snapshot

SLOT_BITS = 12  # a form's number is its slot, plus the place of its nested class above these bits
_SLOT = (1 << SLOT_BITS) - 1
_VARIANT_SHARE = 0.3


class ClassForm(NamedTuple):
    """One form that a class gives to a stem."""

    prior: float
    pos: str | None
    feats: Feats
    variant: int
    number: int
    ending: str


class Inventory:
    def __init__(self, language: Language, snapshot: Snapshot) -> None:
        self.language = language
        classes = snapshot.table(language_table(language.code, "classes"))
        # A folded ending gives the 16-bit numbers of its spellings; none where it is only the tail of longer ones.
        self.endings = dict(snapshot.items(snapshot.table(language_table(language.code, "endings"))))
        self.endings[b""] = self.endings.pop(EMPTY, b"")
        self.spellings = (snapshot.get(b"endings", None, classes) or b"").decode().split("\n")[:-1]
        self.slots: dict[str, list[str]] = json.loads(snapshot.get(b"slots", None, classes) or b"{}")
        self.blob = snapshot.get(b"strings", None, classes) or b""

        # The forms that the last four bytes of a code, followed by a folded ending, stand for.
        self.held = Memo(self._held, 200_000)
        self.forms = Memo(self._forms, 2_000)
        self._inverted = Memo(self._invert)
        self._blocked = Memo(self._blocked_slots)
        self._described = Memo(self._describe)

    def string(self, sik: int) -> String:
        return class_strings.blob_string(self.blob, sik)

    def _forms(self, code: bytes) -> tuple[ClassForm, ...]:
        """All forms of a class that the lgk allows, by a plain walk of the strings."""
        sik, lgk = unpack_class(code)
        return tuple(
            self._form(lgk, place << SLOT_BITS | slot, variant, ending)
            for place, member in [(0, sik), *class_strings.nested_siks(self.string(sik))]
            for slot, variant, ending in class_strings.walk(self.string(member))
            if place or not self._blocked[lgk] >> slot & 1
        )

    def _held(self, key: bytes) -> tuple[ClassForm, ...]:
        """The same for one ending, from the inverted strings."""
        own, nested = self._inverted[key[0] << 8 | key[1]]
        lgk = key[2] << 8 | key[3]
        numbers = self.endings[key[4:]]
        forms = []
        for at in range(0, len(numbers), 2):
            ending = numbers[at] << 8 | numbers[at + 1]
            for slot, variant in own.get(ending, ()):
                if not self._blocked[lgk] >> slot & 1:
                    forms.append(self._form(lgk, slot, variant, ending))
            for place, sik in nested:
                for slot, variant in self._inverted[sik][0].get(ending, ()):
                    forms.append(self._form(lgk, place << SLOT_BITS | slot, variant, ending))
        if len(forms) > 1:
            forms.sort(key=lambda form: -form.prior)
        return tuple(forms)

    def _invert(self, sik: int) -> tuple[dict[int, list[tuple[int, int]]], list[tuple[int, int]]]:
        string = self.string(sik)
        slots: dict[int, list[tuple[int, int]]] = {}
        for slot, variant, ending in class_strings.walk(string):
            slots.setdefault(ending, []).append((slot, variant))
        return slots, class_strings.nested_siks(string)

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
        fields = (
            prior * _VARIANT_SHARE if variant else prior,
            pos,
            feats,
            variant,
            number,
            self.spellings[ending],
        )
        return tuple.__new__(ClassForm, fields)

    def _describe(self, key: int) -> tuple[float, str | None, Feats]:
        lgk, number = divmod(key, 1 << 16)
        pos, place = lgk_pos(lgk), number >> SLOT_BITS
        feats = shared_feats(self.language, lgk)
        if place:
            feats |= parse_feats(self.language.nested[place - 1])
        feats |= parse_feats(self.slots[NESTED if place else self.language.layout(pos)][number & _SLOT])
        shared = parse_feats(join_feats(feats))
        return self.language.prior(pos, shared), pos, shared
