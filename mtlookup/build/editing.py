"""The user's changes to articles and words: `import`, `add` and `remove`."""

from collections.abc import Iterator
from itertools import chain
from pathlib import Path

from mtlookup.article import Article, Skip
from mtlookup.build.change import Change
from mtlookup.build.loading import MAX_NAME, NO_HEADWORD, checked, load, source_articles
from mtlookup.build.paradigms.placing import Placer
from mtlookup.build.paradigms.sources import articles, load_paradigms, remove_paradigms
from mtlookup.errors import InputError, LimitError
from mtlookup.formats.options import ReadOptions
from mtlookup.formats.paradigms.entry import Entry
from mtlookup.morphology.keys import MAX_WORD
from mtlookup.reports import ImportResult
from mtlookup.storage.articles import unpack_article, unpack_postings
from mtlookup.storage.codes import MAX_ID
from mtlookup.storage.meta import USER, SourceRecord, phrase_table
from mtlookup.text.normalise import clean, tidy, unstressed

MAX_TEXT = 2_000  # characters of either side of an added article, and ten times that of its note


def source_name(path: Path) -> str:
    """A file's whole name, so that terms.csv does not replace terms.tbx."""
    return path.resolve().name


def open_articles(path: Path, name: str, options: ReadOptions) -> Iterator[Article | Skip]:
    """A file's rows, read up to its first article, to refuse a wrong file before any writer waits."""
    from mtlookup.formats import registry

    rows = registry.reader(name)(path, options)
    start: list[Article | Skip] = []
    for row in rows:
        start.append(row)
        if isinstance(row, Article):
            return chain(start, rows)
    skips = [row for row in start if isinstance(row, Skip)]
    why = f" (line {skips[-1].line}: {skips[-1].reason})" if skips else ""
    raise InputError(f"{path.name} has no articles{why}; nothing was changed")


def import_articles(change: Change, rows: Iterator[Article | Skip], source: str) -> ImportResult:
    record = SourceRecord(user_source(change, source), USER, None, None, {})
    earlier = change.meta.source_code(record.name)
    words = remove_paradigms(change, earlier) if earlier else 0
    result = load(change, record, rows)
    return result._replace(removed=result.removed + words)


def import_paradigms(change: Change, file: str, rows: Iterator[Entry | Skip], source: str) -> ImportResult:
    return load_paradigms(change, SourceRecord(user_source(change, source), USER, None, None, {}), file, rows)


def add(change: Change, article: Article, source: str) -> int:
    """The id of the new article, or of the same one if the source has it."""
    from mtlookup.formats.labels import part_of_speech

    article = checked(article._replace(pos=article.pos and (part_of_speech(article.pos) or article.pos.upper())))
    if max(len(article.text), len(article.translation), len(article.note or "") // 10) > MAX_TEXT:
        raise LimitError(f"a text or translation has at most {MAX_TEXT:,} characters, and a note {10 * MAX_TEXT:,}")
    name = user_source(change, source)
    code = change.meta.source_code(name) or change.new_source(SourceRecord(name, USER, None, None, {}))
    change.open_pair(article.from_lang, article.to_lang)
    headwords = change.headwords(article.from_lang)
    if not headwords.places(article.text, article.pos):
        raise InputError(NO_HEADWORD.replace("neither side is a", "the text is no"))
    fellows = _fellows(change, article, code)
    stored = article._replace(subject=change.meta.subjects[change.subject(article.subject)])
    for article_id, fellow in fellows.items():
        if fellow[:7] == stored[:7]:
            return article_id
    if not fellows and headwords.is_phrase(article.text, article.pos):
        change.count_phrases(code, 1)
    return change.add(article._replace(sense=len(fellows)), code) or 0


def remove(change: Change, article_id: int | None, source: str | None, word: str | None, lang: str | None) -> int:
    if article_id is not None:
        remove_article(change, article_id)
        return 1
    return remove_word(change, word or "", lang) if source is None else remove_source(change, source)


def remove_word(change: Change, word: str, lang: str | None) -> int:
    """Take out the user's paradigms with this lemma, and the translations that came with them."""
    count = 0
    for code in [code for code in change.meta.languages if not lang or code == lang.lower()]:
        placer = Placer(change, code)
        for own in placer.own_words(unstressed(clean(word.strip()))):
            given = [checked(article)[:5] for article in articles(own.entry())]
            for article_id, record in list(source_articles(change, own.source)) if given else ():
                if record.article(change.meta.subjects)[:5] in given:
                    remove_article(change, article_id)
            placer.release(own)
            count += 1
        placer.index_again()
    if not count:
        raise InputError(f"{word[:MAX_WORD]!r} is no lemma of your own paradigms, and only those can be removed")
    return count


def remove_article(change: Change, article_id: int) -> None:
    record = change.remove(article_id) if 0 < article_id <= MAX_ID else None
    if record is None:
        raise InputError(f"there is no article {article_id}; `lookup --ids` shows the ids")
    change.postings.flush()
    article = record.article(change.meta.subjects)
    if len(record.first_key(False)) > 3 and not _fellows(change, article, record.source):
        change.count_phrases(record.source, -1)


def remove_source(change: Change, name: str) -> int:
    code = change.meta.source_code(tidy(name))
    if code is None:
        known = ", ".join(source.name for source in change.meta.sources.values())
        raise InputError(f"there is no source {name!r}; the database has: {known}")
    ids = [article_id for article_id, _ in source_articles(change, code)]
    for article_id in ids:
        change.remove(article_id)
    change.postings.flush()
    words = remove_paradigms(change, code)
    del change.meta.sources[code]
    return len(ids) + words


def user_source(change: Change, name: str) -> str:
    """The name as it is stored. `setup` replaces its own sources, so the user's articles cannot go there."""
    name = tidy(name)
    if not 0 < len(name) <= MAX_NAME:
        raise InputError(f"a source's name has 1 to {MAX_NAME} characters; give one with --source")
    code = change.meta.source_code(name)
    if code and change.meta.sources[code].kind != USER:
        raise InputError(f"the source {name!r} belongs to `setup`; give another name with --source")
    return name


def _fellows(change: Change, article: Article, source: int) -> dict[int, Article]:
    """The articles of a source that have the same headword."""
    transaction = change.transaction
    table = transaction.table(phrase_table(article.from_lang, article.to_lang))
    fellows = {}
    for key, _ in change.headwords(article.from_lang).places(article.text, article.pos):
        for article_id in chain.from_iterable(unpack_postings(transaction.get(key, None, table) or b"").values()):
            record = unpack_article(transaction.get(article_id, None, change.articles) or b"")
            if record.source == source and record.text == article.text:
                fellows[int.from_bytes(article_id)] = record.article(change.meta.subjects)
    return fellows
