"""Looking up one word or phrase: its entries, and the phrases that contain it."""

import heapq
from collections.abc import Container, Iterable, Iterator, Sequence
from itertools import groupby, islice
from operator import itemgetter
from typing import NamedTuple

from mtlookup.article import EXAMPLE
from mtlookup.languages.base import NEUTRAL, Language
from mtlookup.memo import Memo
from mtlookup.morphology.stress import stressed_places
from mtlookup.phrases.glosses import Glosser
from mtlookup.phrases.meanings import Meanings, shown
from mtlookup.phrases.senses import Sense, ranked, tier
from mtlookup.phrases.typed import Typed, typed_words
from mtlookup.phrases.vocabulary import Group, Token, Vocabulary, by_word
from mtlookup.results import Entry, Translation
from mtlookup.storage.articles import unpack_member
from mtlookup.storage.meta import Meta
from mtlookup.storage.transaction import Table
from mtlookup.text import words
from mtlookup.text.normalise import STRESS, clean, unstressed

MAX_SCANNED = 20_000  # phrases that are read for one page
_MAX_WORDS = 100
_KEPT_PHRASES = 100_000
_STEP = 400  # of scores; only the user's own articles and preferred subjects lift an entry out of its place

_new = tuple.__new__
_first = itemgetter(0)


class _Draft(NamedTuple):
    headword: str
    pos: str | None
    fallback: str | None
    rows: dict[tuple[str, int], tuple[float, str, Sense]]  # by translation and subject, with its score


class Finder:
    def __init__(self, vocabulary: Vocabulary, target: Language, meta: Meta, containing: Table) -> None:
        self._glosser = Glosser(vocabulary.language, Meanings(vocabulary, target))
        self._vocabulary = vocabulary
        self._language = vocabulary.language
        self._tokens = Memo(vocabulary.token, vocabulary.index.kept)
        self._listings = Memo(self._listed, _KEPT_PHRASES)
        self._target = target
        self._meta = meta
        self._containing = containing

    def groups(self, query: str) -> list[Group]:
        """The senses of the whole query, those of its likeliest reading first."""
        typed = typed_words(self._language, query)
        if not 0 < len(typed) <= _MAX_WORDS:
            return []
        groups = self._groups(typed)
        parted = [
            Typed(part, "" if at else marks)
            for word, marks in typed
            for at, part in enumerate(words.hyphenated(word)[::2])
        ]
        if len(parted) > len(typed):
            groups += self._groups(parted)
        if not groups and len(typed) == 2 and not typed[1].marks:  # pay roll
            joined = self._groups([Typed(f"{typed[0].word}-{typed[1].word}", "")])
            groups = [("solid", senses) for fallback, senses in joined if fallback in (None, "solid")]
        if (bare := unstressed(query)) != query:  # the morphology may stress a headword otherwise
            senses = [sense for _, found in self.groups(bare) for sense in found if sense.headword == query]
            groups += [(None, senses)] if senses else []
        return groups

    def entries(self, groups: Iterable[Group]) -> list[Entry]:
        """An entry for each headword and part of speech. The user's own articles come first."""
        drafts: dict[tuple[str, str | None], _Draft] = {}
        seen: set[int] = set()
        for fallback, senses in groups:
            for sense in ranked(senses):
                if sense.article_id in seen:
                    continue
                seen.add(sense.article_id)
                headword = shown(self._language, sense.headword, sense.pos)
                key = headword.replace("ё", "е"), sense.pos
                if not sense.pos and " " in headword:  # a phrase seldom has two parts of speech
                    key = next((known for known in drafts if known[0] == key[0]), key)
                if key not in drafts:
                    drafts[key] = _Draft(headword, sense.pos, fallback, {})
                text = shown(self._target, sense.text, sense.pos) if " " in sense.text else sense.text
                drafts[key].rows.setdefault((text.replace("ё", "е"), sense.record.subject), (sense.score, text, sense))
        order = list(drafts.values())
        if len(order) > 1:
            order.sort(key=lambda draft: -(max(0, *map(_first, draft.rows.values())) // _STEP))
        return list(map(self._entry, order))

    def phrases(self, query: str, own: Iterable[Group], offset: int, limit: int) -> tuple[list[Entry], int | None]:
        """A page of the phrases that hold every word of the query, and the offset of the next page."""
        tokens = [self._tokens[word] for word, _ in typed_words(self._language, query)[:_MAX_WORDS]]
        start, end = self._edges(tokens)
        wanted = [token for token in tokens[start[-1] : end[-1] + 1] if not self._is_light(token)] or tokens
        if not wanted or not limit:
            return [], None
        shown_already = {sense.article_id for _, senses in own for sense in senses}
        entries: list[Entry] = []
        for scanned, member in enumerate(islice(self._members(wanted), offset, None)):
            if len(entries) >= limit or scanned == MAX_SCANNED:
                return entries, offset + scanned
            if len(wanted) > 1:
                key = unpack_member(member)[1]
                ids = {key[at : at + 3] for at in range(0, len(key), 3)}
                if any(ids.isdisjoint(token.ids) for token in wanted):
                    continue
            article_ids, listed = self._listings[member]
            entries += listed if shown_already.isdisjoint(article_ids) else self._listed(member, shown_already)[1]
        return entries, None

    def _listed(self, member: bytes, without: Container[int] = ()) -> tuple[tuple[int, ...], tuple[Entry, ...]]:
        """The articles that a phrase is listed with, and their entries."""
        rank, key = unpack_member(member)
        senses = [
            sense
            for sense in self._vocabulary.index.read(key)
            if sense.article_id not in without and sense.record.first_key(sense.back) == key
        ]
        is_here = rank == min([tier(s.kind, s.record.flags, s.back) for s in senses], default=None)
        return tuple([s.article_id for s in senses]), tuple(self.entries([(None, senses)]) if is_here else ())

    def _members(self, tokens: Sequence[Token]) -> Iterator[bytes]:
        """The listed phrases of the token that has the fewest."""
        snapshot, table = self._vocabulary.index.snapshot, self._containing
        rarest = min(tokens, key=lambda token: sum(snapshot.member_count(table, key) for key in token.ids))
        return (member for member, _ in groupby(heapq.merge(*(snapshot.members(table, key) for key in rarest.ids))))

    def _groups(self, typed: Sequence[Typed]) -> list[Group]:
        tokens = [self._tokens[word] for word, _ in typed]
        starts, ends = self._edges(tokens)
        groups: list[Group] = []
        if len(tokens) > 1:
            from mtlookup.phrases.matching import Matcher

            marks = [*(marks for _, marks in typed), ""]
            found = Matcher(self._language, self._vocabulary.index, tokens, marks).matches()
            whole = [match for match in found if match.positions[0] in starts and match.positions[-1] in ends]
            whole.sort(
                key=lambda match: (
                    not match.exact,
                    -len(match.positions),
                    -max(s.score for s in match.senses),
                )
            )
            groups += [(None, match.senses) for match in whole]
        for at in sorted(set(starts) & set(ends), reverse=True):
            if at == starts[-1] or not groups:
                groups += self._word_groups(tokens[at], tokens[at - 1].cue if at else None)
        return groups

    def _edges(self, tokens: Sequence[Token]) -> tuple[list[int], list[int]]:
        """Where a headword may start and end: `to`, articles and placeholders around it are not needed."""
        starts, ends = [0], [len(tokens) - 1]
        while starts[-1] < ends[0] and self._is_light(tokens[starts[-1]]):
            starts.append(starts[-1] + 1)
        while ends[-1] > 0 and tokens[ends[-1]].is_placeholder:
            ends.append(ends[-1] - 1)
        return starts, ends

    def _is_light(self, token: Token) -> bool:
        return token.is_article or token.is_placeholder or token.folded == self._language.infinitive_marker

    def _word_groups(self, token: Token, before: str | None) -> list[Group]:
        weights: dict[int | None, float] = {}
        for reading in self._glosser.readings(token):
            fit = self._language.fit(before, reading.cue, NEUTRAL) if before else 1.0
            word_id = reading.analysis.word_id if reading.analysis else None
            weights[word_id] = weights.get(word_id, 0.0) + reading.weight * fit
        readings = sorted(by_word(token.analyses), key=lambda analyses: -weights.get(analyses[0].word_id, 0.0))
        groups = [group for analyses in readings for group in self._vocabulary.senses(token.folded, analyses)]
        if not groups and token.analyses:
            built = (
                token.analyses
                if token.analyses[0].parts
                else self._vocabulary.analyser.take_apart(token.analyses[0].lemma)
            )
            parts = [part for part in built[0].parts if part == part.strip("-")] if built else []
            groups = [(built[0].fallback, senses) for part in parts if (senses := self._vocabulary.lemma_senses(part))]
        return _with_stress(groups, clean(token.text))

    def _entry(self, draft: _Draft) -> Entry:
        subjects, sources, translations = self._meta.subjects, self._meta.sources, []
        for _, text, sense in sorted(draft.rows.values(), key=_first, reverse=True):
            record = sense.record
            note, source = unstressed(record.note) if record.note else None, sources[record.source].name
            marks = sense.is_forbidden, bool(record.flags & EXAMPLE)
            translations.append(
                _new(Translation, (sense.article_id, text, subjects[record.subject], note, source, *marks))
            )
        return _new(Entry, (draft.headword, draft.pos, tuple(translations), draft.fallback))


def _with_stress(groups: list[Group], marked: str) -> list[Group]:
    """For за́мок, the articles that stress their headword so come first, and those with замо́к are dropped."""
    if STRESS not in marked:
        return groups
    plain, places = unstressed(marked).lower(), stressed_places(marked)

    def verdict(sense: Sense) -> bool | None:
        says = STRESS in sense.headword and unstressed(sense.headword).lower() == plain
        return bool(places & stressed_places(sense.headword)) if says else None

    narrowed = []
    for fallback, senses in groups:
        wrong = {s.text for s in senses if verdict(s) is False} - {s.text for s in senses if verdict(s)}
        if kept := [s for s in senses if verdict(s) is not False and s.text not in wrong]:
            narrowed.append((fallback, kept))
    return narrowed or groups
