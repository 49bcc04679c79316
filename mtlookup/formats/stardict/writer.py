"""Writing a StarDict dictionary in which every inflected form finds its headword."""

from collections.abc import Callable, Iterable
from contextlib import ExitStack, suppress
from html import escape
from itertools import groupby
from pathlib import Path
from typing import Final

from mtlookup.article import FORBIDDEN_TRANSLATION, GENERAL, Article
from mtlookup.errors import InputError
from mtlookup.formats.files import replacing
from mtlookup.formats.stardict import index

# Readers prefer these to the files that are written, so those of an earlier dictionary must go.
_STALE: Final = (".dict.dz", ".idx.gz", ".syn.dz", ".syn.gz", ".idx.oft", ".syn.oft")


def write(path: Path, articles: Iterable[Article], forms: Callable[[str, str], Iterable[str]]) -> int:
    """Write `path`, an .ifo file, and its companions; return the number of articles in them.

    `forms(headword, language)` gives the inflected forms. A headword too long for the index is left out.
    """
    cards: dict[bytes, list[Article]] = {}
    for article in articles:
        if key := _key(article.text):
            cards.setdefault(key, []).append(article)
    if not cards:
        raise InputError(f"there are no articles to write to {path.name}; choose other languages or sources")
    if path.is_dir():
        path /= path.resolve().name
    stem = path.with_suffix("") if path.suffix.lower() == ".ifo" else path
    with ExitStack() as stack:  # no file is replaced until all are written, and the .ifo is the last
        ifo, idx, syn, bodies = (
            stack.enter_context(replacing(Path(f"{stem}{suffix}"))) for suffix in (".ifo", ".idx", ".syn", ".dict")
        )
        inflected: list[tuple[bytes, int]] = []
        for number, key in enumerate(sorted(cards, key=index.sort_key)):
            body = _card(cards[key]).encode()
            idx.write(key + b"\0" + index.PLACE.pack(bodies.tell(), len(body)))
            bodies.write(body)
            languages = {article.from_lang for article in cards[key]}
            others = {_key(form) for language in languages for form in forms(key.decode(), language)}
            inflected += [(form, number) for form in others - {key, b""}]
        inflected.sort(key=lambda entry: index.sort_key(entry[0]))
        syn.writelines(form + b"\0" + index.ENTRY_NUMBER.pack(number) for form, number in inflected)
        ifo.write(_info(stem.name, cards, len(inflected), idx.tell()).encode())
        for stream in ifo, idx, syn, bodies:
            stream.flush()
    for suffix in _STALE:
        with suppress(OSError):
            Path(f"{stem}{suffix}").unlink()
    return sum(map(len, cards.values()))


def _key(text: str) -> bytes:
    """The text as it is looked up, with no stress marks; empty if the index cannot hold it."""
    key = text.replace("\u0301", "").replace("\0", "").strip().encode()
    return key if len(key) <= index.MAX_KEY_BYTES else b""


def _info(name: str, cards: dict[bytes, list[Article]], forms: int, index_size: int) -> str:
    pairs = sorted({f"{a.from_lang}-{a.to_lang}" for card in cards.values() for a in card})
    options = {
        "version": "3.0.0",
        "bookname": f"{' '.join(name.split())} ({', '.join(pairs)})",
        "wordcount": len(cards),
        "synwordcount": forms,
        "idxfilesize": index_size,
        "sametypesequence": "x",
        "lang": pairs[0] if len(pairs) == 1 else "",
        "description": index.INFLECTED,
    }
    return index.MAGIC + "\n" + "".join(f"{key}={value}\n" for key, value in options.items() if value)


def _card(articles: list[Article]) -> str:
    """XDXF: a heading for each part of speech, and under it a line for each subject and note."""
    lines = [f"<k>{_text(articles[0].text)}</k>"]
    by_pos: dict[str | None, dict[str, list[Article]]] = {None: {}}
    for article in sorted(articles, key=lambda a: (a.subject != GENERAL, a.sense, a.position)):
        by_pos.setdefault(article.pos, {}).setdefault(article.subject, []).append(article)
    for pos, by_subject in by_pos.items():
        if pos:
            lines.append(f"<abr>{pos.lower()}</abr>")
        for subject, group in by_subject.items():
            label = "" if subject == GENERAL else f"<abr>{_text(subject)}</abr>: "
            for (_, note), same in groupby(group, key=lambda a: (a.sense, _note(a))):
                texts = dict.fromkeys(f'<dtrn exact="yes">{_text(a.translation)}</dtrn>' for a in same)
                lines.append(label + "; ".join(texts) + (f" <co>({_text(note)})</co>" if note else ""))
    return "\n".join(lines)


def _note(article: Article) -> str:
    return "; ".join(filter(None, ["do not use" if article.flags & FORBIDDEN_TRANSLATION else "", article.note]))


def _text(text: str) -> str:
    return escape(" ".join(text.split()), quote=False)
