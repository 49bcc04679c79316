"""Loading a source's articles. A source that is loaded again keeps the ids of the articles that stay."""

from collections.abc import Iterable, Iterator
from hashlib import blake2b

from mtlookup.article import GENERAL, PARTS_OF_SPEECH, Article, Inflection, Skip
from mtlookup.build.change import Change
from mtlookup.build.headwords import MAX_PHRASE
from mtlookup.build.new_words import add_inflection
from mtlookup.errors import InputError, LimitError
from mtlookup.formats.located import Located
from mtlookup.morphology.keys import MAX_WORD
from mtlookup.reports import ImportResult, SkippedRow
from mtlookup.storage.articles import ArticleRecord, source_of, unpack_article
from mtlookup.storage.meta import SourceRecord
from mtlookup.text.normalise import tidy

MAX_NAME = 200  # characters of a source's or a subject's name
_REPORT_EVERY = 20_000
NO_HEADWORD = f"neither side is a headword: 1 to {MAX_PHRASE} words of at most {MAX_WORD} letters"


def checked(article: Article) -> Article:
    """The article as it is stored. Raises InputError if it cannot be."""
    text, translation, subject = (
        tidy(article.text),
        tidy(article.translation),
        tidy(article.subject) or GENERAL,
    )
    if not text or not translation:
        raise InputError("an article needs both a text and a translation")
    if article.pos not in PARTS_OF_SPEECH:
        raise InputError(
            f"unknown part of speech {article.pos!r}; use one of {', '.join(filter(None, PARTS_OF_SPEECH))}"
        )
    if len(subject) > MAX_NAME:
        raise LimitError(f"a subject's name has at most {MAX_NAME} characters")
    note = (article.note and tidy(article.note)) or None
    synonyms = article.synonyms and tuple(filter(None, map(tidy, article.synonyms)))
    sense, position = min(article.sense, 0xFFFF), min(article.position, 0xFF)
    return Article(text, translation, *article[2:5], subject, note, sense, position, article.flags, synonyms)


def source_articles(change: Change, source: int) -> Iterator[tuple[int, ArticleRecord]]:
    for key, data in change.transaction.items(change.articles):
        if source_of(data) == source:
            yield int.from_bytes(key), unpack_article(data)


def load(change: Change, source: SourceRecord, rows: Iterable[Article | Skip | Inflection]) -> ImportResult:
    code = change.meta.source_code(source.name)
    earlier: dict[bytes, tuple[int, int]] = {}
    if code is None:
        code = change.new_source(source)
    else:
        for article_id, record in source_articles(change, code):
            article = record.article(change.meta.subjects)
            earlier[_identity(change, article)] = article_id, _details(article)
    seen: set[bytes] = set()
    phrases: set[int] = set()
    skipped: list[SkippedRow] = []
    added = kept = merged = 0
    lang = None
    for number, row in enumerate(rows, 1):
        if number % _REPORT_EVERY == 0:
            change.progress(f"Loading {source.name}: {added + kept:,} articles")
        if isinstance(row, Skip):
            skipped.append(SkippedRow(*row))
            continue
        if isinstance(row, Inflection):
            if lang:
                add_inflection(change.writer(lang), row)
            continue
        try:
            article = checked(row)
        except InputError as error:
            skipped.append(SkippedRow(*_place(row, source.name, number), str(error)))
            continue
        lang, identity = article.from_lang, _identity(change, article)
        if identity in seen:
            merged += 1
            continue
        seen.add(identity)
        if identity in earlier:
            article_id, details = earlier.pop(identity)
            if details != _details(article):
                change.remove(article_id)
                change.add(article, code, article_id)
            kept += 1
        elif change.add(article, code) is None:
            skipped.append(SkippedRow(*_place(row, source.name, number), NO_HEADWORD))
            continue
        else:
            added += 1
        if change.headwords(lang).is_phrase(article.text, article.pos):
            phrases.add(hash(article.text.lower()))
    for article_id, _ in earlier.values():
        change.remove(article_id)
    counts = change.meta.sources[code].counts
    change.meta.sources[code] = source._replace(counts=counts, phrases=len(phrases), skipped=len(skipped))
    return ImportResult(source.name, added, kept, merged, len(earlier), tuple(skipped))


def _place(row: Article, name: str, number: int) -> tuple[str, int]:
    return (row.file, row.line) if isinstance(row, Located) else (name, number)


def _identity(change: Change, article: Article) -> bytes:
    """What makes two rows one article."""
    fields = (*article[:4], article.pos or "", str(change.subject(article.subject)), article.note or "")
    return blake2b("\t".join(fields).encode(), digest_size=12).digest()


def _details(article: Article) -> int:
    return hash((article.sense, article.position, article.flags, article.synonyms))
