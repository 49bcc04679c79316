"""The inventory of a language while it grows: new endings, slots and classes. What is stored never changes."""

import json
from collections.abc import Sequence
from functools import cached_property

from mtlookup.build.plan import Draft
from mtlookup.errors import LimitError
from mtlookup.feats import join_feats, parse_feats
from mtlookup.languages.base import NESTED, Cells, Language
from mtlookup.morphology import class_strings
from mtlookup.morphology.class_strings import MASK_SIKS, SIK_MAX_END_NUMBER, SIK_NO_END, String
from mtlookup.morphology.inventory import SLOT_BITS, Ending, Inventory
from mtlookup.morphology.keys import codec
from mtlookup.morphology.lgk import lgk_pos
from mtlookup.storage.codes import EMPTY
from mtlookup.storage.meta import language_table
from mtlookup.storage.transaction import Transaction

Numbered = dict[int, tuple[int, ...]]  # ending numbers by slot


class ClassTable(Inventory):
    def __init__(self, language: Language, transaction: Transaction) -> None:
        self._new_endings: dict[bytes, bytes] = {}  # records of the table of endings
        super().__init__(language, transaction)
        self._transaction = transaction
        self._encode = codec(language.encoding)[0]
        self._new: dict[int, String] = {}
        self._has_grown = False  # by a slot or an ending, which may need no new class
        self._next_sik = self._stored_length()
        self._slot_numbers = {layout: {s: i for i, s in enumerate(slots)} for layout, slots in self.slots.items()}
        self._masked: list[tuple[str, Numbered, int]] = []  # the new classes whose layout has gates
        self._projections: dict[tuple[str, int], tuple[int, dict[String, int]]] = {}
        if not self.slots:
            for layout, slots in language.first_slots.items():
                for slot in slots:
                    self._slot(layout, join_feats(parse_feats(slot)))

    def string(self, sik: int) -> String:
        return self._new[sik] if sik in self._new else super().string(sik) if self.blob else ()

    def sik(self, draft: Draft, lgk: int) -> int:
        """The class for a stem. A stored one serves if it differs only in forms that the lgk rules out."""
        layout = self.language.layout(lgk_pos(lgk))
        nested = [self._add(self._numbered(NESTED, cells), ()) if cells else SIK_NO_END for cells in draft.nested]
        own = self._numbered(layout, draft.cells)
        if not any(gate.layout == layout for gate in self.language.gates) or any(draft.nested):
            return self._add(own, nested)
        whole = self._numbered(layout, self.language.complete(layout, draft.cells))
        blocked = self._blocked[lgk]
        whole = {slot: endings for slot, endings in whole.items() if slot in own or blocked >> slot & 1}
        sik = self._as_seen_through(layout, blocked).get(class_strings.pack_string(own))
        if sik is None:
            sik = self._add(whole, ())
            self._masked.append((layout, whole, sik))
        return sik

    def save(self) -> None:
        if not self._new and not self._has_grown:
            return
        length = max(self._next_sik, MASK_SIKS.stop)
        strings = [self.string(sik) if sik in self._new or sik < self._stored_length() else () for sik in range(length)]
        classes = self._transaction.table(language_table(self.language.code, "classes"))
        for key, value in (
            (b"strings", class_strings.pack_blob([class_strings.string_bytes(string) for string in strings])),
            (b"endings", class_strings.pack_blob([spelling.encode() for spelling in self._ending_numbers])),
            (b"slots", json.dumps(self.slots, separators=(",", ":")).encode()),
        ):
            self._transaction.put(classes, key, value)
        self._transaction.put_all(self._endings, sorted(self._new_endings.items()))

    def _stored_numbers(self, ending: bytes) -> bytes | None:
        return self._new_endings.get(ending or EMPTY, super()._stored_numbers(ending))

    def _stored_length(self) -> int:
        return class_strings.blob_length(self.blob)

    @cached_property
    def _ending_numbers(self) -> dict[str, int]:
        return {spelling: number for number, spelling in enumerate(self.all_spellings())}

    @cached_property
    def _siks(self) -> dict[String, int]:
        return {self.string(sik): sik for sik in range(self._stored_length()) if sik not in MASK_SIKS}

    def _as_seen_through(self, layout: str, blocked: int) -> dict[String, int]:
        done, seen = self._projections.get((layout, blocked), (0, {}))
        for own_layout, cells, sik in self._masked[done:]:
            if own_layout == layout:
                visible = {slot: endings for slot, endings in cells.items() if not blocked >> slot & 1}
                seen.setdefault(class_strings.pack_string(visible), sik)
        self._projections[layout, blocked] = len(self._masked), seen
        return seen

    def _add(self, cells: Numbered, nested: Sequence[int]) -> int:
        string = class_strings.pack_string(cells, nested)
        if string not in self._siks:
            sik = MASK_SIKS.stop if self._next_sik in MASK_SIKS else self._next_sik
            self._check(sik, SIK_MAX_END_NUMBER, "ending classes")
            self._siks[string], self._new[sik], self._next_sik = sik, string, sik + 1
        return self._siks[string]

    def _numbered(self, layout: str, cells: Cells) -> Numbered:
        return {self._slot(layout, slot): tuple(map(self._ending, endings)) for slot, endings in cells.items()}

    def _slot(self, layout: str, feats: str) -> int:
        numbers = self._slot_numbers.setdefault(layout, {})
        if feats not in numbers:
            self._check(len(numbers), (1 << SLOT_BITS) - 1, f"kinds of form for {layout}")
            numbers[feats] = len(numbers)
            self._has_grown = True
            self.slots.setdefault(layout, []).append(feats)
            for sik, gate in zip(MASK_SIKS, self.language.gates, strict=False):
                if gate.layout == layout and gate.feature in feats.split("|"):
                    mask = class_strings.unpack_mask(self.string(sik)) | 1 << numbers[feats]
                    self._new[sik] = class_strings.pack_mask(mask)
                    self._blocked.clear()
        return numbers[feats]

    def _ending(self, spelling: str | None) -> int:
        if spelling is None:
            return SIK_NO_END
        if spelling not in self._ending_numbers:
            self._check(number := len(self._ending_numbers), SIK_MAX_END_NUMBER, "endings")
            self._ending_numbers[spelling], self.spellings[number] = number, spelling
            self._has_grown = True
            key = self._encode(self.language.fold(spelling))
            self._new_endings[key or EMPTY] = (self._stored_numbers(key) or b"") + number.to_bytes(2)
            for cut in range(1, len(key)):
                if self._stored_numbers(key[cut:]) is None:
                    self._new_endings[key[cut:]] = b""
            self.root = Ending(self, b"", self.numbers(b"") or ())
        return self._ending_numbers[spelling]

    def _check(self, number: int, limit: int, what: str) -> None:
        if number > limit:
            raise LimitError(f"{self.language.name} would need more than {limit:,} {what}; import fewer paradigms")
