"""A pattern, `selecting gloss | marking gloss`: which words it fits, how it cuts them and what it adds."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import regex

from mtlookup.errors import InputError
from mtlookup.morphemes.forms import FormPattern
from mtlookup.morphemes.gloss import Gloss, GlossReader, unescape
from mtlookup.morphemes.spelling import MAX_WORD_LENGTH, fold
from mtlookup.morphemes.tags import common_tags

_GROUP = regex.compile(r"<(\w+)>")

Groups = dict[str, str]


class Selector(NamedTuple):
    """The conditions on one word or morpheme."""

    form: FormPattern
    tags: tuple[str, ...]
    gloss: str

    def select(self, morpheme: Gloss, groups: Groups) -> tuple[Gloss, ...] | None:
        """The morpheme, or its pieces after a split, if it fits. Named groups are added to `groups`."""
        tags = common_tags(morpheme.tags, self.tags)
        if tags is None or self.gloss not in ("", morpheme.gloss):
            return None
        if not (cut := self.form.cut(fold("".join(part.form for part in morpheme.chain()) or morpheme.form))):
            return None
        groups.update(cut.groups)
        if self.form.size == 1:
            return (morpheme._replace(tags=tags),)
        return None if morpheme.gloss or morpheme.morphemes else tuple(map(Gloss, cut.pieces))


class Pattern:
    def __init__(self, source: str, line: int = 0) -> None:
        self.line = line
        selecting, self._marking = _read_sides(source)
        self._word = _selector(selecting)
        self.selectors = tuple(map(_selector, selecting.morphemes))
        if self._word.form.size > 1 and not self.selectors:  # `{a|b}:n:` is short for `:n: [{a|b}::]`.
            self.selectors = (self._word._replace(tags=()),)
            self._word = _selector(selecting._replace(form=""))
        self._check(selecting)

    def parse(self, word: Gloss) -> Iterator[Gloss]:
        """What the pattern makes of a word or morpheme that has no gloss yet: one result or none."""
        if len(self.selectors) > 1:
            return self.compose(word, word.morphemes)
        if word.morphemes:
            return iter(())
        return self.compose(word, [Gloss(word.form)] if self.selectors else [])

    def compose(self, word: Gloss, morphemes: Sequence[Gloss]) -> Iterator[Gloss]:
        """The word marked as consisting of these morphemes, if it and they fit."""
        if len(morphemes) != len(self.selectors) or not self.allows(word):
            return
        groups: Groups = {}
        pieces: list[Gloss] = []
        for selector, morpheme in zip(self.selectors, morphemes, strict=True):
            if not (selected := selector.select(morpheme, groups)):
                return
            pieces += selected
        if not self._word.select(word, groups) or not (whole := _mark(word, self._marking, groups)):
            return
        marks = zip(pieces, self._marking.morphemes, strict=True)
        marked = tuple(filter(None, (_mark(piece, mark, groups) for piece, mark in marks)))
        if len(marked) == len(pieces):
            yield whole.made_of(marked) if marked else whole

    def allows(self, word: Gloss) -> bool:
        return common_tags(word.tags, self._word.tags) is not None

    def glosses_piece(self, number: int) -> bool:
        """Whether the pattern itself glosses this morpheme, so that the lexicon need not have it."""
        return bool(self._marking.morphemes[number].gloss)

    def _check(self, selecting: Gloss) -> None:
        if self._word.form.size > 1 or any(morpheme.morphemes for morpheme in selecting.morphemes):
            raise InputError("a selecting gloss has one level of morphemes; use a second pattern for more")
        selected, marks = sum(selector.form.size for selector in self.selectors), self._marking.morphemes
        if selected != len(marks):
            raise InputError(f"the pattern selects {selected} morphemes and marks {len(marks)}; give each its own mark")
        names = self._word.form.group_names.union(*(selector.form.group_names for selector in self.selectors))
        for mark in (self._marking, *marks):
            if regex.search(r"</re>|(?<!\\)[{}]", mark.form):
                raise InputError("a marking gloss cannot split or match; move that to the selecting gloss")
            if unknown := set(_GROUP.findall(mark.form)) - names:
                raise InputError(f"no group is named <{min(unknown)}>; define it as (?P<{min(unknown)}>…)")


def _read_sides(source: str) -> tuple[Gloss, Gloss]:
    reader = GlossReader(source, pattern=True)
    selecting = reader.read()
    if not reader.take("|"):
        raise reader.expected("| and a marking gloss")
    marking = reader.read()
    if not reader.done:
        raise reader.expected("the end of the pattern")
    return selecting, marking


def _selector(gloss: Gloss) -> Selector:
    return Selector(FormPattern(gloss.form), gloss.tags, gloss.gloss)


def _mark(morpheme: Gloss, mark: Gloss, groups: Groups) -> Gloss | None:
    """The two united. The mark's form replaces the morpheme's; their tags and glosses must agree."""
    tags = common_tags(morpheme.tags, mark.tags)
    form = unescape(_GROUP.sub(lambda name: groups[name[1]], mark.form)) if mark.form else morpheme.form
    clash = morpheme.gloss and mark.gloss not in ("", morpheme.gloss)
    if tags is None or clash or not form:
        return None
    if mark.form and (len(form) > MAX_WORD_LENGTH or (morpheme.morphemes and not morpheme.gloss)):
        return None  # A form that is already cut up can no longer be respelled.
    return Gloss(form, tags, morpheme.gloss or mark.gloss, morpheme.morphemes or mark.morphemes)
