"""A source's paradigms as a whole: loading them, removing them, and keeping them through `setup`."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from mtlookup.article import Article, Skip
from mtlookup.build.change import Change
from mtlookup.build.loading import load
from mtlookup.build.paradigms import store
from mtlookup.build.paradigms.placing import Placer
from mtlookup.build.paradigms.store import OwnWord
from mtlookup.errors import at_line
from mtlookup.formats.paradigms.entry import Entry
from mtlookup.formats.paradigms.text import entry_text
from mtlookup.memo import Memo
from mtlookup.morphology.stress import with_marks
from mtlookup.reports import ImportResult
from mtlookup.storage.meta import SourceRecord
from mtlookup.text.normalise import STRESS

_REPORT_EVERY = 20_000


def load_paradigms(change: Change, source: SourceRecord, file: str, rows: Iterable[Entry | Skip]) -> ImportResult:
    """Replace a source by these entries, whose languages are settled. The counts are of words."""
    code = change.meta.source_code(source.name) or change.new_source(source)
    placers: Memo[str, Placer] = Memo(lambda lang: Placer(change, lang))
    earlier: dict[tuple[str, str, str | None], list[OwnWord]] = defaultdict(list)
    for lang in change.meta.languages:
        for own in store.own_words(change.transaction, lang, code):
            earlier[lang, *own.entry()[:2]].append(own)
    counts: Counter[str] = Counter()
    seen: set[int] = set()
    others: list[Article | Skip] = []
    for number, row in enumerate(rows, 1):
        if number % _REPORT_EVERY == 0:
            change.progress(f"Loading {source.name}: {counts.total():,} words")
        if isinstance(row, Skip):
            others.append(row)
            continue
        lang, text = row.lang or "", entry_text(row, {})
        if hash(text) in seen:
            counts["merged"] += 1
            continue
        seen.add(hash(text))
        if owner := _other_owner(placers[lang], row, code):
            others.append(Skip(file, row.line, f"the source {change.meta.sources[owner].name} has this word"))
        else:
            with at_line(file, row.line):
                counts[_update(placers[lang], row, text, code, earlier[lang, *row[:2]])] += 1
        others += articles(row)
    for (lang, _, _), left in earlier.items():
        for own in left:
            placers[lang].release(own)
            counts["removed"] += 1
    for lang in placers:
        change.headwords(lang).forget()
    skipped = load(change, source, others).skipped  # first, so that an article that goes adds no guessed word
    for placer in placers.values():
        placer.index_again()
    added, kept, merged, removed = (counts[name] for name in ("added", "kept", "merged", "removed"))
    return ImportResult(source.name, added, kept, merged, removed, skipped)


def _update(placer: Placer, entry: Entry, text: str, source: int, earlier: list[OwnWord]) -> str:
    """A word that the source had keeps its id, though its forms may change."""
    own = min(earlier, key=lambda own: own.text != text, default=None)
    if own is None:
        placer.place(entry, source)
        return "added"
    earlier.remove(own)
    if own.text != text:
        placer.release(own)
        placer.place(entry, source, own.word_id)
    return "kept"


def _other_owner(placer: Placer, entry: Entry, source: int) -> int | None:
    def grammar(word: Entry) -> object:
        return word.pos, {form[:2] for form in word.forms}

    others = (own for own in placer.own_words(entry.lemma) if own.source != source)
    return next((own.source for own in others if grammar(own.entry()) == grammar(entry)), None)


def articles(entry: Entry) -> Iterator[Article]:
    """The lemma keeps its stress, which tells the articles of homographs apart."""
    for position, translation in enumerate(entry.translations):
        stress = next((form.stress for form in entry.forms if form.text == entry.lemma), None)
        lemma = with_marks(entry.lemma, stress)[0] if stress else entry.lemma
        yield Article(lemma, translation, entry.lang or "", entry.to_lang or "", entry.pos, position=position)


def remove_paradigms(change: Change, source: int) -> int:
    count = 0
    for lang in list(change.meta.languages):
        if words := list(store.own_words(change.transaction, lang, source)):
            placer = Placer(change, lang)
            for own in words:
                placer.release(own)
            placer.index_again()
            count += len(words)
    return count


def restore_paradigms(change: Change, lang: str) -> None:
    """Put the user's words into a language that was just compiled anew, before articles take their ids."""
    transaction, state = change.transaction, change.writer(lang).state
    words = list(store.own_words(transaction, lang))
    transaction.clear(store.table(transaction, lang))
    state["next_word"] = max([state["next_word"], *(own.word_id + 1 for own in words)])
    placer = Placer(change, lang)
    for own in words:
        placer.place(own.entry(), own.source, own.word_id)


def restore_stress(change: Change) -> None:
    """The user's marks overrule what `setup` has learnt."""
    for lang in change.meta.languages:
        placer = Placer(change, lang)
        for own in store.own_words(change.transaction, lang):
            if STRESS in own.text:
                placer.mark_stress(own.word_id, own.entry())
