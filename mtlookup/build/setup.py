"""`setup`: the core dictionary, and a large one for each pair of languages, in one transaction."""

from collections.abc import Iterable, Sequence
from contextlib import ExitStack
from typing import NamedTuple

from mtlookup.article import Article, Skip
from mtlookup.build import core
from mtlookup.build.ahead import read_ahead
from mtlookup.build.change import Change, Progress, changing
from mtlookup.build.compiler import is_outdated
from mtlookup.build.debian import dictd_index
from mtlookup.build.loading import load
from mtlookup.build.paradigms.sources import restore_paradigms, restore_stress
from mtlookup.build.stress import tsnorm
from mtlookup.build.stress.learning import keep_list, learn_stress
from mtlookup.errors import InputError, SetupError
from mtlookup.formats.language_codes import three_letters
from mtlookup.languages import language
from mtlookup.reports import ImportResult
from mtlookup.storage.articles import unpack_article
from mtlookup.storage.environment import Environment
from mtlookup.storage.meta import DICTIONARY, USER, SourceRecord, containing_table, phrase_table

DEFAULT_PAIR = "en-ru"


class Package(NamedTuple):
    """A dictionary that Debian has."""

    source: str
    name: str
    format: str
    licence: str
    from_lang: str
    to_lang: str


class Options(NamedTuple):
    dictionary: str | None
    offline: bool
    stress: bool | str  # a string is the place of the data
    rebuild: bool


_MUELLER = Package("mueller", "mueller7accent-dict", "mueller", "GPL-2.0-or-later", "en", "ru")


def package(pair: str) -> Package:
    codes = pair.lower().split("-")
    if len(codes) != 2 or codes[0] == codes[1]:
        raise InputError(f"{pair!r} is no pair of languages; write it as en-ru or de-en")
    from_lang, to_lang = (language(code).code for code in codes)
    if {from_lang, to_lang} == {_MUELLER.from_lang, _MUELLER.to_lang}:
        return _MUELLER
    name = f"freedict-{three_letters(from_lang)}-{three_letters(to_lang)}"
    return Package(name, f"dict-{name}", "dictd", "GPL or CC BY-SA, by dictionary; see FreeDict", from_lang, to_lang)


def create(environment: Environment, progress: Progress) -> None:
    """Make a database from the embedded data, unless another process has meanwhile."""
    with changing(environment, progress) as change:
        if change.meta.languages:
            return
        progress("No database yet: building one from the embedded dictionary, which takes up to a minute")
        _build(change, [], [], None, rebuild=False)
    progress("For the full dictionary, run `mtlookup setup`")


def setup(environment: Environment, pairs: Sequence[str], options: Options, progress: Progress) -> list[ImportResult]:
    """If some data cannot be had, the rest is still built, and SetupError says so afterwards.
    Offline, and with no pair or file asked for, a missing one is no error."""
    dictionary, offline, stress, rebuild = options
    packages = list(dict.fromkeys(map(package, pairs or [DEFAULT_PAIR])))
    if dictionary and len(packages) > 1:
        raise InputError("--dictionary names the file of one pair; set the pairs up one at a time")
    failures = []
    with ExitStack() as files:
        found = []
        for wanted in packages:
            progress(f"Getting {wanted.name}")
            try:
                got = files.enter_context(dictd_index(wanted.name, dictionary, offline=offline))
            except SetupError as error:
                if dictionary or not offline or wanted is not _MUELLER:
                    failures.append(str(error))
                continue
            rows = files.enter_context(read_ahead(wanted.format, got.index, wanted.from_lang, wanted.to_lang))
            found.append((SourceRecord(wanted.source, DICTIONARY, got.version, wanted.licence, {}), rows))
        wheel = None
        if stress:
            progress(f"Getting {tsnorm.REQUIREMENT}")
            try:
                wheel = tsnorm.wheel(stress if isinstance(stress, str) else None, offline=offline)
            except SetupError as error:
                failures.append(str(error))
        with changing(environment, progress) as change:
            results = _build(change, packages, found, wheel, rebuild=rebuild)
    if failures:
        raise SetupError("; ".join(failures) + " (the database works without it)")
    return results


def _build(
    change: Change,
    packages: Sequence[Package],
    found: Sequence[tuple[SourceRecord, Iterable[Article | Skip]]],
    wheel: bytes | None,
    *,
    rebuild: bool,
) -> list[ImportResult]:
    stale = [lang for lang in list(change.meta.languages) if rebuild or is_outdated(change.writer(lang))]
    carried = None if wheel else keep_list(change, stale)
    if stale:
        _compile_again(change, stale)
    pairs = [(wanted.from_lang, wanted.to_lang) for wanted in (_MUELLER, *packages)]
    directions = {*change.meta.directions(), *pairs, *(pair[::-1] for pair in pairs)}
    results = [load(change, core.source(), core.articles(directions))]
    for record, rows in found:
        code = change.meta.source_code(record.name)
        if code and change.meta.sources[code].kind == USER:  # the user's own import of that name steps aside
            change.meta.sources[code] = change.meta.sources[code]._replace(name=f"{record.name}-{code}")
        results.append(load(change, record, rows))
    grown = {result.source for result in results if result.added}
    for source in change.meta.sources.values():
        if source.name in grown:
            change.unsettled.update(lang for pair in source.counts for lang in pair.split("-"))
    learn_stress(change, carried, wheel)
    restore_stress(change)
    return results


def _compile_again(change: Change, langs: Sequence[str]) -> None:
    """Word ids change, but for the user's own words, so every article is indexed anew. Article ids stay."""
    transaction = change.transaction
    for lang in langs:
        change.drop_language(lang)
        restore_paradigms(change, lang)
    change.progress("Indexing the articles again")
    for way in change.meta.directions():
        transaction.clear(transaction.table(phrase_table(*way)))
        transaction.clear(transaction.table(containing_table(*way)))
    for source in change.meta.sources.values():
        source.counts.clear()
    for key in [key for key, _ in transaction.items(change.articles)]:
        record = unpack_article(transaction.get(key, None, change.articles) or b"")
        change.add(record.article(change.meta.subjects), record.source, int.from_bytes(key))
    change.postings.flush()
