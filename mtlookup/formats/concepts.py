"""Entries with terms in any number of languages, as TBX and TMX keep them, turned into pairs."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import Final, NamedTuple

from mtlookup.article import FORBIDDEN_TEXT, FORBIDDEN_TRANSLATION, Article, Skip
from mtlookup.errors import InputError
from mtlookup.formats.cells import join_notes, subject_name
from mtlookup.formats.language_codes import asked_pair
from mtlookup.formats.limits import MAX_ENTRY_ARTICLES, check_limit
from mtlookup.formats.located import located
from mtlookup.formats.options import ReadOptions

SAMPLE_ENTRIES: Final = 1000


class Term(NamedTuple):
    text: str
    language: str | None
    pos: str | None = None
    subject: str = ""
    notes: Sequence[str] = ()
    forbidden: bool = False


class Concept(NamedTuple):
    line: int
    terms: Sequence[Term]  # the preferred ones first
    source_language: str | None  # as the file states it
    article: Article | None = None  # the entry as it stands, where `export` wrote it


def read_concepts(
    name: str,
    concepts: Iterable[Concept],
    options: ReadOptions,
    refusal: Callable[[Article], str | None] = lambda _: None,
) -> Iterator[Article | Skip]:
    """Pair each term of one language with each of the other. `refusal` gives a reason to skip a pair."""
    asked = asked_pair(options)
    concepts = iter(concepts)
    head = list(islice(concepts, SAMPLE_ENTRIES))
    pair = _choose_pair(head, *asked)
    senses: Counter[str] = Counter()
    first_lines: dict[str, int] = {}
    found = False
    for concept in chain(head, concepts):
        for term in concept.terms:
            if term.language:
                first_lines.setdefault(term.language, concept.line)
        if concept.article and set(asked) - {None} <= {concept.article.from_lang, concept.article.to_lang}:
            articles = [concept.article]
        else:
            articles = _articles(name, concept, pair, senses) if pair else []
        found = found or bool(articles)
        if not articles:
            yield Skip(name, concept.line, f"no {'-'.join(pair) if pair else 'language'} pair")
        kept = set()
        for article in articles:
            if reason := refusal(article):
                yield Skip(name, concept.line, reason)
            else:
                kept.add(article.text)
                yield located(article, name, concept.line)
        senses.update(kept)
    if head and not found:
        held = ", ".join(islice(first_lines, 30)) or "none that is known"
        raise InputError(f"{name}: no entry has the two languages (it has {held}); name them with --from and --to")
    if pair and not all(asked) and not head[0].article:
        for language in (language for language in first_lines if language not in pair):
            yield Skip(name, first_lines[language], f"{language} is not read; choose it with --from or --to")


def _choose_pair(concepts: Sequence[Concept], from_lang: str | None, to_lang: str | None) -> tuple[str, str] | None:
    """What the flags leave open goes to the file's source language, then to its commonest."""
    counts = Counter(
        language
        for concept in concepts
        for language in dict.fromkeys(term.language for term in concept.terms)
        if language and language not in (from_lang, to_lang)
    )
    source = concepts[0].source_language if concepts else None
    ranked = iter(sorted(counts, key=lambda language: (language != source, -counts[language])))
    from_lang = from_lang or next(ranked, None)
    to_lang = to_lang or next(ranked, None)
    return (from_lang, to_lang) if from_lang and to_lang else None


def _articles(name: str, concept: Concept, pair: tuple[str, str], senses: Counter[str]) -> list[Article]:
    texts, translations = (_distinct(concept.terms, language) for language in pair)
    check_limit(name, concept.line, "pairs in an entry", len(texts) * len(translations), MAX_ENTRY_ARTICLES)
    return [
        Article(
            text.text,
            translation.text,
            *pair,
            pos=text.pos or translation.pos,
            subject=subject_name(text.subject or translation.subject),
            note=join_notes(*text.notes, *translation.notes),
            sense=senses[text.text],
            position=position,
            flags=FORBIDDEN_TEXT * text.forbidden | FORBIDDEN_TRANSLATION * translation.forbidden,
        )
        for text in texts
        for position, translation in enumerate(translations)
        if text is not translation
    ]


def _distinct(terms: Sequence[Term], language: str) -> list[Term]:
    found: dict[str, Term] = {}
    for term in terms:
        if term.language == language and term.text:
            found.setdefault(term.text, term)
    return list(found.values())
