"""The answers of a `Dictionary`: immutable records that mirror the JSON.

Later releases may add fields at the end, so read them by name and do not unpack them.
"""

from functools import cache
from types import UnionType
from typing import Any, NamedTuple, get_args, get_type_hints

from mtlookup.feats import Feats

_PLAIN = frozenset((str, int, float, bool, type(None)))


def to_json(value: Any) -> Any:
    """A record as the plain dicts and lists that `--format json` prints."""
    if not isinstance(value, tuple):
        return dict(value) if isinstance(value, dict) else value
    names = _json_names(type(value))
    if not names:
        return list(map(to_json, value))
    fields = dict(zip(names, value))  # noqa: B905 (`strict` makes it a third slower)
    for name in _nested_names(type(value)):
        fields[name] = to_json(fields[name])
    return fields


@cache
def _nested_names(record: Any) -> list[str]:
    """The fields that may hold a tuple or features."""
    kinds = get_type_hints(record).values()
    return [name for name, kind in zip(_json_names(record), kinds, strict=True) if not _is_plain(kind)]


def _is_plain(kind: Any) -> bool:
    return _PLAIN.issuperset(get_args(kind) if isinstance(kind, UnionType) else [kind])


@cache
def _json_names(record: Any) -> list[str]:
    return [name.removesuffix("_lang") for name in getattr(record, "_fields", ())]


class Analysis(NamedTuple):
    """One way to read a word form."""

    word_id: int | None  # None where the morphology lacks the word
    lemma: str
    pos: str | None
    feats: Feats
    guessed: bool
    stressed: str | None
    score: float  # its share of the likelihood of all the word's analyses
    variant: int = 0  # which of the form's endings matched: 0 for большой, 1 for большою
    fallback: str | None = None  # what found it after the honest analysis failed, such as `prefix`
    parts: tuple[str, ...] = ()  # the lemmas and affixes of a compound or derived word


class AnalyzeResult(NamedTuple):
    word: str
    analyses: tuple[Analysis, ...]


class Form(NamedTuple):
    form: str
    feats: Feats
    stressed: str | None
    variant: int = 0  # 0 for the usual form with these features, then 1, 2 for the others
    other_stresses: tuple[str, ...] = ()


class Paradigm(NamedTuple):
    word_id: int | None
    lemma: str
    pos: str | None
    forms: tuple[Form, ...]
    guessed: bool = False


class FormsResult(NamedTuple):
    word: str
    paradigms: tuple[Paradigm, ...]


class SuggestResult(NamedTuple):
    word: str
    suggestions: tuple[str, ...]


class LemmaCount(NamedTuple):
    word_id: int | None
    lemma: str
    pos: str | None
    occurrences: int


class Translation(NamedTuple):
    article_id: int
    text: str
    subject: str
    note: str | None
    source: str
    forbidden: bool = False  # a termbase forbids or deprecates it
    example: bool = False  # a free illustration and no set phrase


class Entry(NamedTuple):
    headword: str
    pos: str | None
    translations: tuple[Translation, ...]
    fallback: str | None = None

    def by_subject(self) -> dict[str, list[Translation]]:
        """The translations of each subject, in the order of each subject's best one."""
        found: dict[str, list[Translation]] = {}
        for translation in self.translations:
            found.setdefault(translation.subject, []).append(translation)
        return found


class LookupResult(NamedTuple):
    query: str
    from_lang: str
    to_lang: str
    entries: tuple[Entry, ...]
    phrases: tuple[Entry, ...]
    suggestions: tuple[str, ...]
    synonyms: tuple[str, ...] = ()
    next_offset: int | None = None  # the `offset` of the next page of phrases, if there is one


class Segment(NamedTuple):
    """A word or a phrase of a text."""

    text: str
    spans: tuple[tuple[int, int], ...]
    kind: str  # word, phrase, name, number, url or unknown
    headword: str | None
    gloss: str | None
    translations: tuple[str, ...]
    article_ids: tuple[int, ...]  # for each translation, its best article
    lemma: str | None
    pos: str | None
    feats: Feats
    fallback: str | None
    words: tuple["Segment", ...]  # a phrase's own words


class Gloss(NamedTuple):
    """A segment in brief."""

    text: str
    headword: str | None
    gloss: str | None


class TranslateResult(NamedTuple):
    text: str
    from_lang: str
    to_lang: str
    segments: tuple[Segment, ...]
