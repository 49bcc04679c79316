"""The SGML that RMUnit speaks: tags with attributes, and no text between them."""

import re
import sys
from collections.abc import Mapping
from typing import NamedTuple

from mtlookup.text.normalise import one_line

DEFAULT_CHARSET = "cp1251"
END = "\n\n"

_NAME = "[A-Za-z][A-Za-z0-9_.-]*+"
_ATTRIBUTE = re.compile(rf"""\s*+({_NAME})\s*+=\s*+(?:"([^"]*+)"|'([^']*+)'|([\w.-]++))""")
_TAG = re.compile(rf"\s*+<(/?{_NAME})((?:{_ATTRIBUTE.pattern})*)\s*+/?>\s*+")
_ENTITIES = {"amp": "&", "lt": "<", "gt": ">", "quot": '"', "apos": "'"}
_REFERENCE = re.compile(rf"&(?:({'|'.join(_ENTITIES)})|#([0-9]{{1,7}})|#[xX]([0-9a-fA-F]{{1,6}}));")
_ESCAPES = str.maketrans({sign: f"&{name};" for name, sign in _ENTITIES.items() if sign != "'"})


class Tag(NamedTuple):
    name: str  # that of an end tag starts with a slash
    attributes: Mapping[str, str]


def tag(name: str, /, **attributes: object) -> str:
    """A start tag, on one line whatever its values hold. An attribute that is None is left out."""
    pairs = ((key, one_line(str(value))) for key, value in attributes.items() if value is not None)
    return f"<{name}" + "".join(f' {key}="{value.translate(_ESCAPES)}"' for key, value in pairs) + ">"


def parse(message: str) -> list[Tag]:
    """The tags of a message, with names in lower case. Raises ValueError if it holds anything else."""
    tags, at = [], 0
    while at < len(message):
        if not (found := _TAG.match(message, at)):
            raise ValueError(f"no tag at character {at + 1}")
        attributes = {
            name.lower(): one_line(_REFERENCE.sub(_character, "".join(spellings)))
            for name, *spellings in _ATTRIBUTE.findall(found[2])
        }
        tags.append(Tag(found[1].lower(), attributes))
        at = found.end()
    return tags


def encode(message: str, charset: str) -> bytes:
    """Characters that the charset lacks become references such as `&#233;`."""
    return message.encode(charset, "xmlcharrefreplace")


def _character(reference: re.Match[str]) -> str:
    name, decimal, hexadecimal = reference.groups()
    if name:
        return _ENTITIES[name]
    code = int(decimal) if decimal else int(hexadecimal, 16)
    return chr(code) if code <= sys.maxunicode else reference[0]
