"""Compiling the morphology of a language from its source."""

from collections.abc import Callable, Iterable

from mtlookup import embedded
from mtlookup.build import sources
from mtlookup.build.analogies import write_analogies
from mtlookup.build.frequency import Hint, write_frequencies, write_hints
from mtlookup.build.spelling import write_spelling
from mtlookup.build.words import WordWriter
from mtlookup.feats import parse_feats
from mtlookup.languages.base import Language


def compile_language(writer: WordWriter, progress: Callable[[str], None]) -> None:
    morphology = sources.morphology(writer.language)
    progress(f"Compiling the {writer.language.name} morphology")
    writer.add(writer.compile(morphology.lexemes()))
    write_hints(writer, _corrected(writer.language, morphology.hints()))
    write_frequencies(writer, morphology.frequencies())
    if writer.language.has_tags:
        write_analogies(writer)
    writer.state["data"] = [list(credit) for credit in morphology.credits]


def _corrected(language: Language, hints: Iterable[Hint]) -> list[Hint]:
    """The hints, with those of databases/readings.tsv in place of the source's for the same forms."""
    own = [
        Hint(form, pos, parse_feats(feats), float(share), lemma)
        for lang, form, lemma, pos, feats, share in embedded.rows("readings.tsv")
        if lang == language.code
    ]
    forms = {hint.form for hint in own}
    return own + [hint for hint in hints if language.fold(hint.form) not in forms]


def settle_language(writer: WordWriter, progress: Callable[[str], None]) -> None:
    """Weigh the words that dictionaries have added, and make the spelling index of them all."""
    progress(f"Indexing the {writer.language.name} spellings")
    frequencies = sources.morphology(writer.language).frequencies()
    write_frequencies(writer, frequencies)
    write_spelling(writer, frequencies)
    writer.fresh.clear()
    for table in (writer.lexicon.stems, writer.lexicon.words):
        writer.transaction.repack(table)


def is_outdated(writer: WordWriter) -> bool:
    """Whether the language was compiled from other data than is installed now."""
    return any(list(credit) not in writer.state["data"] for credit in sources.morphology(writer.language).credits)
