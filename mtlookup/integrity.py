"""`check`: damaged pages, changed articles, and ids that lead nowhere."""

from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice

from mtlookup.errors import DatabaseError
from mtlookup.languages import language
from mtlookup.morphology.class_strings import blob_length
from mtlookup.morphology.lexicon import Lexicon
from mtlookup.reports import CheckResult
from mtlookup.storage import articles, codes
from mtlookup.storage.environment import Environment
from mtlookup.storage.failures import FAILURES, damaged_pages
from mtlookup.storage.meta import ARTICLES, Meta, containing_table, language_table, phrase_table
from mtlookup.storage.transaction import Snapshot

MAX_PROBLEMS = 100


def check(environment: Environment) -> CheckResult:
    """Pages come first, since LMDB may crash on a damaged one."""
    missing = DatabaseError(f"there is no database in {environment.path}; run `mtlookup setup`")
    if not environment.exists():
        raise missing
    with environment.at_rest():
        problems = [f"damaged page: {problem}" for problem in damaged_pages(environment.file)]
    if not problems:
        with environment.read() as snapshot:
            if not (meta := Meta.load(snapshot)):
                raise missing
            problems = list(islice(_problems(snapshot, meta), MAX_PROBLEMS))
    return CheckResult(not problems, tuple(problems[:MAX_PROBLEMS]))


def _problems(snapshot: Snapshot, meta: Meta) -> Iterator[str]:
    for lang in meta.languages:
        yield from _guarded(f"the {lang} morphology", _morphology(snapshot, lang))
    expected: Counter[tuple[str, str]] = Counter()
    yield from _guarded("the articles", _articles(snapshot, meta, expected))
    for way in meta.directions():
        yield from _guarded(f"the {'-'.join(way)} index", _index(snapshot, way, expected[way]))


def _guarded(part: str, problems: Iterator[str]) -> Iterator[str]:
    """The codecs trust their bytes, so a changed record can fail in any of these ways."""
    try:
        yield from problems
    except (*FAILURES, DatabaseError, LookupError, ValueError, TypeError) as error:
        yield f"{part} cannot be read: {error}"


def _morphology(snapshot: Snapshot, lang: str) -> Iterator[str]:
    lexicon = Lexicon(language(lang), snapshot)
    classes = blob_length(lexicon.inventory.blob)
    listed = {(key, code) for key, value in snapshot.items(lexicon.stems) for code in codes.unpack_stem(value)[1]}
    for word in lexicon.all_words():
        for stem, sik in word.stems:
            own = (
                lexicon.encode(lexicon.language.fold(stem)) or codes.EMPTY,
                codes.Code(word.word_id or 0, sik, word.lgk),
            )
            if own not in listed or sik >= classes:
                yield f"{lang}: the stem {stem!r} of word {word.word_id} is missing or has no class"
            listed.discard(own)
    for key, code in listed:
        yield f"{lang}: the stem {key!r} names word {code.word_id}, which does not have it"


def _articles(snapshot: Snapshot, meta: Meta, headings: Counter[tuple[str, str]]) -> Iterator[str]:
    """Also counts the headings of each direction."""
    counts: Counter[int] = Counter()
    for key, data in snapshot.items(snapshot.table(ARTICLES)):
        name = f"article {int.from_bytes(key)}"
        if not articles.is_intact(data):
            yield f"{name} was changed: its checksum is wrong"
            continue
        record = articles.unpack_article(data)
        counts[record.source] += 1
        if record.source not in meta.sources or record.subject >= len(meta.subjects):
            yield f"{name} names a source or subject that does not exist"
        for back, phrase in {heading[:2] for heading in record.headings()}:
            headings[record.direction(back)] += 1
            words = snapshot.table(language_table(record.direction(back)[0], "words"))
            for word_id in articles.key_ids(phrase):
                if snapshot.get(codes.pack_id(word_id), None, words) is None:
                    yield f"{name} names word {word_id}, which does not exist"
    for code, source in meta.sources.items():
        if counts[code] != (stated := sum(source.counts.values())):
            yield f"the source {source.name} should have {stated} articles and has {counts[code]}"


def _index(snapshot: Snapshot, way: tuple[str, str], expected: int) -> Iterator[str]:
    name, stored, table = "-".join(way), snapshot.table(ARTICLES), snapshot.table(phrase_table(*way))
    found = 0
    for key, value in snapshot.items(table):
        try:
            ids = list(chain.from_iterable(articles.unpack_postings(value).values()))
        except FAILURES:
            ids = []
        for article_id in ids:
            data = snapshot.get(article_id, None, stored)
            if data is None or key.hex().encode() + b" " not in data:
                yield f"the {name} index has a dangling id: article {int.from_bytes(article_id)}"
            else:
                found += 1
    if found < expected:
        yield f"the {name} index lacks {expected - found} headwords; `mtlookup setup --rebuild` makes it anew"
    for _, member in snapshot.items(snapshot.table(containing_table(*way))):
        if snapshot.get(articles.unpack_member(member)[1] or articles.GAP, None, table) is None:
            yield f"the {name} index lists a phrase that has no articles"
