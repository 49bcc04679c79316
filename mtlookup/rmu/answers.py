"""Answering RMUnit's queries."""

from collections.abc import Iterable, Mapping

from mtlookup import __version__
from mtlookup.dictionary import Dictionary
from mtlookup.errors import InputError
from mtlookup.rmu import records
from mtlookup.rmu.sgml import END, Tag, parse, tag

BUILD = "mtlookup"
MAX_MESSAGE = 6144  # characters
MAX_CORRECTIONS = 5


def answer(dictionary: Dictionary, message: str) -> str:
    """The answer to `<tellinfo>`, `<analyze>` or `<synthesize>`, with the empty line that ends it."""
    if len(message) > MAX_MESSAGE:
        return unrecognized(f"a query takes at most {MAX_MESSAGE} characters")
    match read_query(message):
        case Tag("tellinfo", _):
            return enclosed([tag("info", version=__version__, build=BUILD)])
        case Tag("analyze" | "synthesize" as name, {"form": _} as fields):
            if fields.get("match", "spell").lower() != "spell":
                return unrecognized()
            try:
                return enclosed(_found(dictionary, name, fields) or [tag("notfound")])
            except InputError as error:
                return unrecognized(str(error))
    return unrecognized()


def read_query(message: str) -> Tag | None:
    """The one tag that a query is."""
    try:
        (query,) = parse(message)
    except ValueError:
        return None
    return query


def enclosed(lines: Iterable[str] = ()) -> str:
    return "\n".join(["<answer>", *lines, "</answer>"]) + END


def unrecognized(reason: str | None = None) -> str:
    return enclosed([tag("unrecognized", reason=reason)])


def _found(dictionary: Dictionary, query: str, fields: Mapping[str, str]) -> list[str]:
    """Without `details` only the dictionary's own words are found, and no guesses."""
    word, lang, details = fields["form"], fields.get("lang"), fields.get("details") == "yes"
    words = [word]
    if "match" in fields and all(a.word_id is None for a in dictionary.analyze(word, lang).analyses):
        words = list(dictionary.suggest(word, lang, limit=MAX_CORRECTIONS).suggestions)
    lines: list[str] = []
    if query == "analyze":
        for form in words:
            kept = [a for a in dictionary.analyze(form, lang).analyses if details or a.word_id is not None]
            lines += records.analyzed(form, kept, details=details)
    else:
        for paradigm in dict.fromkeys(p for form in words for p in dictionary.forms(form, lang).paradigms):
            if details or paradigm.word_id is not None:
                lines += records.synthesized(paradigm, details=details)
    return lines
