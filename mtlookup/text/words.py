"""Cutting a text into words and what stands between them."""

import re

from mtlookup.text.normalise import APOSTROPHES, HYPHENS, INVISIBLE

BREAK = "¶"  # the marks of an empty line

_LETTER = r"[^\W_]"
_COMBINING = f"[\u0300-\u036f\u0483-\u0489\u0591-\u05bd\u064b-\u065f\u0900-\u0963\u0966-\u0dff{INVISIBLE}]"
_HYPHEN = f"[{re.escape(HYPHENS)}]"
_LINE_END = r"[ \t]?(?:\r\n?|\n)[ \t]*"
_JOINT = "|".join(
    (
        f"{_HYPHEN}(?:{_LINE_END})?",  # well-known, agree-⏎ment
        f"[{APOSTROPHES}&]",  # won't, R&D
        rf"\.[{APOSTROPHES}](?=s\b)",  # smb.'s
        r"(?<=\d)[.,:/](?=\d)",  # 3.14, 10:30
    )
)
_ADDRESS = r"""(?:://|(?<=\bwww)\.)[^\s<>"]{0,2000}[^\s<>".,;:!?)'»”]|(?:[._+]\w+){0,4}@\w[\w-]*(?:\.[\w-]+)+"""
_RUN = rf"\u00ad{_LINE_END}{_LETTER}++|{_COMBINING}++{_LETTER}*+|(?:{_JOINT}){_LETTER}++|{_ADDRESS}"
_WORD = rf"({_LETTER}++(?>(?:(?![ ])(?:{_RUN}))*)(?:(?:\+\+|#)(?!\w))?)"  # compiled at its first use
_IGNORED = str.maketrans("", "", INVISIBLE + "_*")


def split(text: str) -> list[str]:
    """Separators and words in turn. The list starts and ends with a separator, and joins back into `text`."""
    return ["", text, ""] if text.isalpha() else re.split(_WORD, text)


def find(text: str) -> list[str]:
    """The words alone."""
    return re.findall(_WORD, text)


def marks(separator: str) -> str:
    """The punctuation in a separator. Nothing where the two words may stand in one phrase."""
    if len(separator) == 1 and separator in HYPHENS:
        return ""
    if separator[:1] in APOSTROPHES and separator[1:].isspace():  # the carriers' rates
        return ""
    if len(separator.splitlines()) > 1 + (separator[-1:] not in "\r\n"):
        return "".join(separator.split()) + BREAK
    return "".join(separator.translate(_IGNORED).split())


def is_address(word: str) -> bool:
    return "://" in word or "@" in word or word.startswith("www.")


def hyphenated(word: str) -> list[str]:
    """The parts of a word and its hyphens in turn, a line break with its hyphen."""
    return [word] if word.isalpha() else re.split(rf"({_HYPHEN}\s*)", word)
