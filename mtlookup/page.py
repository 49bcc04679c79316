"""A look-up as a page of text: each part of speech with a row a subject, then the phrases."""

from collections.abc import Callable, Iterator, Sequence

from mtlookup.article import GENERAL
from mtlookup.results import Entry, LookupResult, Translation
from mtlookup.text.layout import wrapped
from mtlookup.text.normalise import one_line
from mtlookup.wording import part_of_speech

_WIDEST_LABEL = 32


class Page:
    """`style` takes a text and the keywords of `click.style`."""

    def __init__(self, columns: int, ids: bool = False, style: Callable[..., str] = lambda text, **how: text) -> None:
        self._columns = columns
        self._ids = ids
        self._style = style

    def lines(self, result: LookupResult) -> list[str]:
        widest = max((len(t.subject) for entry in result.entries for t in entry.translations), default=0)
        blocks = [list(self._entry(entry, 4 + min(widest, _WIDEST_LABEL))) for entry in result.entries]
        if result.synonyms:
            blocks.append([self._heading("Synonyms"), *self._row("", result.synonyms, 2)])
        if result.phrases:
            blocks.append([self._heading("Phrases"), *self._phrases(result)])
        return [line for block in blocks for line in ("", *block)][1:]

    def _entry(self, entry: Entry, indent: int) -> Iterator[str]:
        style = self._style
        remarks = [part_of_speech(entry.pos), f"(by {entry.fallback})" if entry.fallback else ""]
        yield " ".join([style(entry.headword, bold=True), *(style(remark, fg="green") for remark in remarks if remark)])
        for subject, listed in entry.by_subject().items():
            translations = [self._translation(translation) for translation in listed]
            yield from self._row(f"  {style(subject, fg='cyan')}  ", translations, indent)

    def _phrases(self, result: LookupResult) -> Iterator[str]:
        style = self._style
        indent = 4 + min(max(len(entry.headword) for entry in result.phrases), _WIDEST_LABEL, self._columns // 3)
        for entry in result.phrases:
            translations, subject = [], GENERAL
            for translation in entry.translations:
                label = style(f"[{translation.subject}] ", fg="cyan") if translation.subject != subject else ""
                translations.append(label + self._translation(translation))
                subject = translation.subject
            yield from self._row(f"  {style(entry.headword, bold=True)}  ", translations, indent)
        if result.next_offset is not None:
            yield style(f"  more: --offset {result.next_offset}", dim=True)

    def _translation(self, translation: Translation) -> str:
        remarks = (
            f" ({translation.note})" if translation.note else "",
            " [forbidden]" if translation.forbidden else "",
            f" #{translation.article_id}" if self._ids else "",
        )
        return one_line(translation.text) + "".join(self._style(remark, dim=True) for remark in remarks if remark)

    def _row(self, label: str, items: Sequence[str], indent: int) -> Iterator[str]:
        return wrapped(label, [*(f"{item};" for item in items[:-1]), *items[-1:]], self._columns, indent)

    def _heading(self, text: str) -> str:
        return self._style(text, bold=True, underline=True)
