"""`export`: a database's articles or paradigms into a file."""

import os
from collections.abc import Iterator
from functools import partial
from itertools import chain, islice, product
from pathlib import Path

from mtlookup.article import FORBIDDEN_TEXT, FORBIDDEN_TRANSLATION, Article
from mtlookup.errors import InputError
from mtlookup.formats import registry
from mtlookup.languages.pattern import AGREES, FROZEN, HEAD, Element, parse_pattern
from mtlookup.morphology.synthesis import spelt_forms
from mtlookup.phrases.vocabulary import has_feats
from mtlookup.results import Form
from mtlookup.storage.articles import ArticleRecord, key_ids, source_of, unpack_article
from mtlookup.storage.meta import ARTICLES, USER
from mtlookup.text.normalise import unstressed
from mtlookup.view import View

_MAX_FORMS = 600  # of one headword


def export_file(
    view: View,
    file: str | os.PathLike[str],
    name: str | None,
    source: str | None,
    from_lang: str | None,
    to_lang: str | None,
) -> int:
    path = Path(file)
    name = (name or registry.writer_for(path)).lower()
    if registry.has_paradigms(name):
        from mtlookup.build.paradigms.listing import entries

        return registry.writer(name)(path, entries(view, from_lang and from_lang.lower(), source))
    return export_articles(view, path, name, source, from_lang, to_lang)


def export_articles(
    view: View, path: Path, name: str, source: str | None, from_lang: str | None, to_lang: str | None
) -> int:
    """With no source named, all the user's own."""
    records = _records(view, source, from_lang, to_lang)
    first = next(records, None)
    if first is None:
        what = f"the source {source!r} has no" if source else "there are none of your own"
        raise InputError(
            f"{what} articles for these languages; name a source of `mtlookup info` with --source, "
            "or export words with --as paradigms"
        )
    if name != "stardict":
        return registry.writer(name)(path, (_article(view, r, from_lang, to_lang) for r in chain([first], records)))
    from mtlookup.formats import stardict

    places: dict[tuple[str, str], list[tuple[bytes, str]]] = {}

    def articles() -> Iterator[Article]:
        for record in chain([first], records):
            article = _article(view, record, from_lang, to_lang)
            back = article.from_lang != record.from_lang
            own = [(key, pattern) for is_back, key, pattern in record.headings() if is_back == back]
            known = places.setdefault((unstressed(article.text), article.from_lang), [])
            known += [place for place in own if place not in known]
            yield article

    return stardict.write(path, articles(), partial(_headword_forms, view, places))


def _records(view: View, source: str | None, from_lang: str | None, to_lang: str | None) -> Iterator[ArticleRecord]:
    codes = {code for code, s in view.meta.sources.items() if (s.name == source if source else s.kind == USER)}
    for _, data in view.snapshot.items(view.snapshot.table(ARTICLES)):
        if source_of(data) in codes:
            record = unpack_article(data)
            if {from_lang, to_lang} - {None} <= {record.from_lang, record.to_lang}:
                yield record


def _article(view: View, record: ArticleRecord, from_lang: str | None, to_lang: str | None) -> Article:
    """The article in the direction that was asked for."""
    article = record.article(view.meta.subjects)
    if from_lang in (None, article.from_lang) and to_lang in (None, article.to_lang):
        return article
    flags = article.flags & ~(FORBIDDEN_TEXT | FORBIDDEN_TRANSLATION)
    flags |= FORBIDDEN_TEXT * bool(article.flags & FORBIDDEN_TRANSLATION)
    flags |= FORBIDDEN_TRANSLATION * bool(article.flags & FORBIDDEN_TEXT)
    return Article(article.translation, article.text, article.to_lang, article.from_lang, *article[4:9], flags)


def _headword_forms(
    view: View, places: dict[tuple[str, str], list[tuple[bytes, str]]], headword: str, lang: str
) -> list[str]:
    """Every way in which a headword stands in a text without gaps."""
    forms: list[str] = []
    for key, pattern in places.get((unstressed(headword), lang), ()):
        elements = parse_pattern(pattern).elements
        choices = [
            _word_forms(view, lang, element, word_id) for element, word_id in zip(elements, key_ids(key), strict=True)
        ]
        forms += islice(_phrase_forms(view, lang, elements, choices), _MAX_FORMS)
    plain = (form.replace("ё", "е") for form in forms)
    return list(dict.fromkeys([*forms, *plain]))


def _word_forms(view: View, lang: str, element: Element, word_id: int) -> list[Form]:
    lexicon = view.analysers[lang].lexicon
    forms = [Form(text, form.feats, None) for text, form in spelt_forms(lexicon, lexicon.word(word_id))]
    if element.mode == FROZEN:
        return [form for form in forms if lexicon.language.fold(form.form) == element.value][:1]
    return [form for form in forms if has_feats(form.feats, element.value)]


def _phrase_forms(view: View, lang: str, elements: tuple[Element, ...], choices: list[list[Form]]) -> Iterator[str]:
    agree = view.analysers[lang].language.agree
    head = next((at for at, element in enumerate(elements) if element.mode == HEAD), 0)
    for noun in choices[head]:
        fitting = [
            dict.fromkeys(
                f.form
                for f in ([noun] if at == head else forms)
                if e.mode != AGREES or agree(noun.feats, f.feats, None)
            )
            for at, (e, forms) in enumerate(zip(elements, choices, strict=True))
        ]
        for words in product(*fitting):
            pieces = (f"{e.marks} {e.article} {word}" for e, word in zip(elements, words, strict=True))
            yield " ".join("".join(pieces).split())
