"""The markup of Lingvo DSL, in headwords and in cards."""

import re
from collections import Counter
from typing import Final

from mtlookup.formats.brackets import expand_optional
from mtlookup.formats.cards.sheet import Role, Sheet

_STRESS: Final = "\u0301"
_ROLES: Final = {
    "t": Role.TRANSCRIPTION,
    "s": Role.HIDDEN,
    "video": Role.HIDDEN,
    "url": Role.HIDDEN,
    "p": Role.LABEL,
    "ex": Role.EXAMPLE,
    "com": Role.COMMENT,
    "i": Role.ITALIC,
    "ref": Role.LINK,
}
_TAGS: Final = r"m\d?|[bciptsu*']|ex|com|trn1?|!trs|lang|ref|url|video|su[bp]|br|preview"
_TOKEN: Final = re.compile(rf"(\\.|\[\[|\]\]|<<|>>|\^?~|\[/?(?:{_TAGS})(?: [^\[\]]*)?\])")
_HEAD_TOKEN: Final = re.compile(rf"\\(.)|\{{(?>(?:\\.|[^{{}}\\])*)\}}|\[/?(?:{_TAGS})\]|~")
# Escaped round brackets are no optional part, so they hide as these while the others are expanded.
_HIDE: Final = str.maketrans("()", "\ue000\ue001")
_SHOW: Final = str.maketrans("\ue000\ue001", "()")
_MAX_TILDES: Final = 4


def headwords(line: str, parent: str) -> list[str]:
    """What a head line is found by: each choice of `(optional)` parts, and no `{unsorted}` ones."""
    return [word.translate(_SHOW) for word in expand_optional(_sorted_part(line, parent))]


def main_headword(line: str, parent: str) -> str:
    """What `~` stands for under this head line."""
    return next(iter(headwords(line, parent)), "")


def _sorted_part(line: str, parent: str) -> str:
    def replace(token: re.Match[str]) -> str:
        if token[1]:
            return token[1].translate(_HIDE)
        if token[0] == "~":
            return parent if parent and tildes <= _MAX_TILDES else "~"
        return _STRESS if token[0] in ("[/']", "{[/']}") else ""

    tildes = line.count("~")
    return _HEAD_TOKEN.sub(replace, line)


def sheet(body: list[str], headword: str) -> Sheet:
    """The lines of a card, by role. A tag may stay open over the end of a line."""
    result = Sheet()
    opened: Counter[Role] = Counter()
    role = Role.TEXT
    for line in body:
        result.new_line()
        for place, token in enumerate(_TOKEN.split(line)):
            if not place % 2:
                result.add(token, role)
            elif token[0] == "\\" or token in ("[[", "]]"):
                result.add(token[1], role)
            elif token[-1] == "~":
                result.add(headword if token == "~" else headword[:1].swapcase() + headword[1:], role)
            elif token == "[/']":
                result.add(_STRESS, role)
            elif token.startswith(("[m", "[br")):
                result.new_line()
            elif marked := Role.LINK if token in ("<<", ">>") else _ROLES.get(token.strip("[/]").split()[0]):
                opened[marked] = max(0, opened[marked] + (-1 if token[1] in "/>" else 1))
                role = max(+opened, default=Role.TEXT)
    return result
