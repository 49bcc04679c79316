"""The recursive gloss, `form:tags:gloss [morphemes]`, as a record and as text."""

from collections.abc import Iterator
from typing import NamedTuple

import regex

from mtlookup.errors import InputError, LimitError

MAX_DEPTH = 20

_PLAIN = r"\\.|[^\s:,|\[\]\\]"
_EXPRESSION = r"<re>.*?</re>"
_REST = rf":(?P<tags>(?:{_PLAIN})*+):(?P<gloss>(?:{_PLAIN})*+)(?!:)[\s,]*"
_HEAD = regex.compile(rf"(?P<form>(?:{_PLAIN})*+){_REST}", regex.DOTALL)
_PATTERN_HEAD = regex.compile(rf"(?P<form>(?:\{{(?:{_EXPRESSION}|\\.|[^}}])*+\}}|{_EXPRESSION}|{_PLAIN})*+){_REST}")
_SPECIAL = regex.compile(r"[\s\x1c-\x1f:,|\[\]\\]")
_GAP = regex.compile(r"[\s,]*")


class Gloss(NamedTuple):
    """A word or a morpheme. Any field may be empty; several tags are alternatives."""

    form: str
    tags: tuple[str, ...] = ()
    gloss: str = ""
    morphemes: tuple["Gloss", ...] = ()

    def __str__(self) -> str:
        head = ":".join(map(_escape, (self.form, "/".join(self.tags), self.gloss)))
        return f"{head} [{' '.join(map(str, self.morphemes))}]" if self.morphemes else head

    @property
    def parsed(self) -> bool:
        """Whether nothing is left to explain. A hyphen between morphemes needs no gloss."""
        if self.gloss:
            return True
        if self.morphemes:
            return all(morpheme.parsed for morpheme in self.morphemes)
        return not any(map(str.isalnum, self.form))

    @property
    def depth(self) -> int:
        return 1 + max((morpheme.depth for morpheme in self.morphemes), default=0)

    def chain(self, *, deep: bool = False) -> Iterator["Gloss"]:
        """The morphemes in a row. `deep` also opens a glossed word whose morphemes are all glossed."""
        if self.morphemes and (not self.gloss or (deep and all(part.parsed for part in self.morphemes))):
            for morpheme in self.morphemes:
                yield from morpheme.chain(deep=deep)
        elif self.gloss or not self.parsed:
            yield self

    def made_of(self, morphemes: tuple["Gloss", ...]) -> "Gloss":
        """This gloss with other morphemes, and their boundaries shown in its form."""
        return self._replace(form=".".join(morpheme.form for morpheme in morphemes), morphemes=morphemes)


def read_gloss(text: str) -> Gloss:
    """The one gloss that `text` holds; the reverse of `str`."""
    glosses = read_glosses(text)
    if len(glosses) != 1:
        raise InputError(f"expected one gloss, found {len(glosses)}; put morphemes in [brackets]")
    return glosses[0]


def read_glosses(text: str) -> tuple[Gloss, ...]:
    """Glosses that are separated by spaces or commas."""
    reader = GlossReader(text)
    glosses = []
    while not reader.done:
        glosses.append(reader.read())
    return tuple(glosses)


class GlossReader:
    """Reads glosses from left to right. In a pattern, forms keep their splits and expressions as written."""

    def __init__(self, text: str, *, pattern: bool = False) -> None:
        self._text = text.lstrip()
        self._position = 0
        self._pattern = pattern

    @property
    def done(self) -> bool:
        return self._position == len(self._text)

    def take(self, sign: str) -> bool:
        """Step over `sign` if it comes next."""
        if not self._text.startswith(sign, self._position):
            return False
        gap = _GAP.match(self._text, self._position + len(sign))
        assert gap
        self._position = gap.end()
        return True

    def read(self, depth: int = 1) -> Gloss:
        if depth > MAX_DEPTH:
            raise LimitError(f"a gloss is nested more than {MAX_DEPTH} deep; flatten it")
        head = (_PATTERN_HEAD if self._pattern else _HEAD).match(self._text, self._position)
        if not head:
            raise self.expected("form:tags:gloss")
        self._position = head.end()
        morphemes = []
        if self.take("["):
            while not self.take("]"):
                if self.done or self._text[self._position] == "|":
                    raise self.expected("]")
                morphemes.append(self.read(depth + 1))
        form = head["form"] if self._pattern else unescape(head["form"])
        tags = tuple(filter(None, unescape(head["tags"]).split("/")))
        return Gloss(form, tags, unescape(head["gloss"]), tuple(morphemes))

    def expected(self, what: str) -> InputError:
        found = "the end" if self.done else repr(self._text[self._position :][:30])
        return InputError(f"expected {what} at {found}")


def unescape(text: str) -> str:
    return regex.sub(r"(?s)\\(.)", r"\1", text) if "\\" in text else text


def _escape(text: str) -> str:
    return _SPECIAL.sub(r"\\\g<0>", text)
