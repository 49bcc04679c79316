"""The articles under one key of the phrase index, scored."""

from collections.abc import Collection, Iterable
from operator import attrgetter
from typing import NamedTuple

from mtlookup.article import DEFINITION, EXAMPLE, FORBIDDEN_TEXT, FORBIDDEN_TRANSLATION, PARTS_OF_SPEECH
from mtlookup.errors import DatabaseError
from mtlookup.storage.articles import ArticleRecord, heading_mark, unpack_article, unpack_postings
from mtlookup.storage.meta import ARTICLES, CORE, DICTIONARY, USER, Meta
from mtlookup.storage.transaction import Snapshot
from mtlookup.text.normalise import unstressed

# What is added to an article's stored weight. The user's own come first, even before a preferred subject.
_BY_KIND = {USER: 1000, CORE: 70, DICTIONARY: 0}
_PREFERRED = 300
_FORBIDDEN = -2000
_TIERS = {USER: 0, CORE: 1, DICTIONARY: 2}
_MAX_GLOSS_WORDS = 6

by_score = attrgetter("score")


class Sense(NamedTuple):
    """An article, read from one of its sides."""

    score: float
    article_id: int
    headword: str
    text: str
    pos: str | None
    kind: str  # of its source
    back: bool
    record: ArticleRecord

    @property
    def is_forbidden(self) -> bool:
        return bool(self.record.flags & (FORBIDDEN_TEXT if self.back else FORBIDDEN_TRANSLATION))

    @property
    def can_gloss(self) -> bool:
        is_short = self.text.count(" ") < _MAX_GLOSS_WORDS or self.kind == USER
        return is_short and not self.record.flags & DEFINITION and not self.is_forbidden


def tier(kind: str, flags: int, back: bool) -> int:
    """Where a phrase comes in a list: by its source, headwords before translations, examples last."""
    return 2 * (3 if flags & EXAMPLE else _TIERS[kind]) + back


def ranked(senses: Iterable[Sense]) -> list[Sense]:
    return sorted(senses, key=by_score, reverse=True)


class SenseReader:
    """Reads the values of one direction's index, for one choice of subjects."""

    def __init__(
        self,
        snapshot: Snapshot,
        meta: Meta,
        from_lang: str,
        only: Collection[int],
        preferred: Collection[int],
    ) -> None:
        self._snapshot = snapshot
        self._articles = snapshot.table(ARTICLES)
        self._kinds = {code: source.kind for code, source in meta.sources.items()}
        self._from_lang = from_lang
        self._only = only
        self._preferred = preferred

    def read(self, key: bytes, postings: bytes) -> dict[str, list[Sense]]:
        """The senses by the pattern of their headword."""
        get, articles = self._snapshot.get, self._articles
        marks = heading_mark(False, key), heading_mark(True, key)
        patterns: dict[str, list[Sense]] = {}
        for subject, ids in unpack_postings(postings).items():
            if self._only and subject not in self._only:
                continue
            bonus = _PREFERRED if subject in self._preferred else 0
            for article_id in ids:
                record = unpack_article(get(article_id, None, articles) or _lost(article_id))
                (
                    source,
                    _,
                    pos,
                    flags,
                    _,
                    _,
                    weight,
                    back_weight,
                    from_lang,
                    _,
                    headword,
                    text,
                    _,
                    _,
                    places,
                ) = record
                back = from_lang != self._from_lang
                if back:
                    headword, text, weight = text, headword, back_weight
                kind = self._kinds[source]
                score = weight + bonus + _BY_KIND[kind]
                if flags & (FORBIDDEN_TEXT if back else FORBIDDEN_TRANSLATION):
                    score += _FORBIDDEN
                fields = (
                    score,
                    int.from_bytes(article_id),
                    headword,
                    unstressed(text),
                    PARTS_OF_SPEECH[pos],
                    kind,
                    back,
                    record,
                )
                sense = tuple.__new__(Sense, fields)
                for place in places.split(marks[back])[1:]:
                    patterns.setdefault(place.partition("\t")[0], []).append(sense)
        return patterns


def _lost(article_id: bytes) -> bytes:
    raise DatabaseError(f"article {int.from_bytes(article_id)} is missing from the database; run `mtlookup check`")
