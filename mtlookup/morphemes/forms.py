"""The form of a selecting gloss: a string, `<re>an expression</re>`, or a split `{a|b|c}` of those."""

from itertools import accumulate
from math import prod
from typing import NamedTuple
from unicodedata import normalize

import regex

from mtlookup.errors import InputError, LimitError
from mtlookup.morphemes.gloss import unescape
from mtlookup.morphemes.spelling import TONES, fold, letters, spellings, toneless, tones_agree

MAX_MATCH_SECONDS = 1.0
MAX_REPEATS = 10_000

_EXPRESSION = regex.compile(r"<re>(.*?)</re>")
_PART = regex.compile(r"((?:<re>.*?</re>|\\.|[^|])*+)\|")


class Cut(NamedTuple):
    """The pieces of a form, and what the named groups of the expressions caught."""

    pieces: tuple[str, ...]
    groups: dict[str, str]


class FormPattern:
    """Matches a whole form and cuts it into one piece a part. An empty part takes whatever is left."""

    def __init__(self, source: str) -> None:
        is_split = source.startswith("{") and source.endswith("}")
        parts = [part.strip() for part in _PART.findall(source[1:-1] + "|")] if is_split else [source]
        self.size = len(parts)
        self._strings = ["" if _EXPRESSION.search(part) else fold(unescape(part)) for part in parts]
        self._expression = _compile("".join(f"(?P<_{number}>{_translate(part)})" for number, part in enumerate(parts)))
        self.group_names = frozenset(self._expression.groupindex)

    def cut(self, form: str) -> Cut | None:
        ways = spellings(form)
        for spelling in ways:
            if not (match := self._match("".join(spelling))):
                continue
            boundaries = {end: count for count, end in enumerate(accumulate(map(len, spelling), initial=0))}
            spans = [match.span(f"_{number}") for number in range(self.size)]
            if not all(start in boundaries and end in boundaries for start, end in spans):
                continue  # The cut would part a letter from its mark.
            pieces = tuple("".join(ways[0][boundaries[start] : boundaries[end]]) for start, end in spans)
            if all(map(tones_agree, pieces, self._strings)):
                return Cut(pieces, match.groupdict(""))
        return None

    def _match(self, form: str) -> "regex.Match[str] | None":
        try:
            return self._expression.fullmatch(form, timeout=MAX_MATCH_SECONDS)
        except (TimeoutError, MemoryError):
            raise LimitError(
                f"a regular expression ran away on {form!r} (the limit is {MAX_MATCH_SECONDS:g} s); "
                "remove its nested repeats or recursion"
            ) from None


def _translate(part: str) -> str:
    if not part:
        return ".+"
    chunks = _EXPRESSION.split(part)
    return "".join(f"(?:{chunk})" if odd % 2 else _string(chunk) for odd, chunk in enumerate(chunks))


def _string(text: str) -> str:
    """An expression for the string in any normal form, with or without tones."""
    if stray := regex.search(r"</?re>|(?<!\\)[{}]", text):
        raise InputError(f"unpaired or misplaced {stray[0]}; write a form as <re>…</re> or {{a|b}}")
    return "".join(
        f"(?:{regex.escape(letter)}|{regex.escape(normalize('NFD', letter))})[{TONES}]*+"
        for letter in letters(toneless(fold(unescape(text))))
    )


def _compile(expression: str) -> "regex.Pattern[str]":
    if regex.search(r"(?<!\\)(?:\\\\)*\\[1-9]", expression):
        raise InputError("a group is referred to by number; name it, as in (?P<c>.)(?P=c)")
    # Compiling unrolls counted repeats, and has no timeout.
    counts = regex.findall(r"\{([0-9]+)", "".join(expression.split()))
    if prod(max(int(count), 1) for count in counts) > MAX_REPEATS:
        raise LimitError(f"the counted repeats multiply to more than {MAX_REPEATS:,}; use + or *")
    try:
        return regex.compile(expression)
    except regex.error as error:
        cause = str(error).partition(" at position")[0]  # The position is not one in the user's text.
        raise InputError(f"bad regular expression: {cause}; write it in Python's syntax") from None
    except Exception:  # Deep nesting and clashing flags come out of `regex` as assorted built-in errors.
        raise InputError("a regular expression cannot be compiled; simplify its groups and flags") from None
