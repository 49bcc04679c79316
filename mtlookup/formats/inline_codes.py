"""The text of a TMX segment or a TBX term, without the formatting codes of the document it came from."""

import re
from typing import Final
from xml.etree.ElementTree import Element

from mtlookup.formats.cells import clean

_CODES: Final = frozenset({"bpt", "ept", "it", "ph", "ut", "sc", "ec"})
_PLACEHOLDER: Final = "\0"  # XML cannot hold it, and `clean` drops it
_BETWEEN_WORDS: Final = re.compile(rf"(?<=\w){_PLACEHOLDER}+(?=\w)")
_OMEGAT_TAG: Final = re.compile(r"</?[a-z]{1,2}\d+/?>")


def plain_text(element: Element) -> str:
    return clean(_OMEGAT_TAG.sub("", _BETWEEN_WORDS.sub(" ", _text(element))))


def _text(element: Element) -> str:
    if element.tag in _CODES:
        return _PLACEHOLDER if element.tag == "ph" else ""
    return (element.text or "") + "".join(_text(child) + (child.tail or "") for child in element)
