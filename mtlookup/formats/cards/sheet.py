"""A card's text with its markup reduced to the few roles that tell translations from the rest."""

import re
from enum import IntEnum
from typing import Final, NamedTuple

from mtlookup.formats.cards.wording import ASIDE_END, ASIDE_START, is_label


class Role(IntEnum):
    """Where tags nest, the highest role holds."""

    TEXT = 0
    LINK = 1
    ITALIC = 2
    COMMENT = 3
    EXAMPLE = 4
    LABEL = 5
    EXACT = 6  # one translation, to be taken as it is
    SYNONYM = 7
    TRANSCRIPTION = 8
    HIDDEN = 9


class Line(NamedTuple):
    """`level` names the list in which the markup starts a new item here."""

    runs: list[tuple[Role, str]]
    level: str = ""

    def texts(self, *roles: Role) -> list[str]:
        return [text for role, text in self.runs if role in roles]

    def written(self) -> str:
        """The line as a printed dictionary would have it, with its remarks in brackets."""
        parts = []
        for place, (role, text) in enumerate(self.runs):
            if role == Role.ITALIC:
                role = Role.COMMENT if self._is_remark(place) else Role.TEXT
            if role in (Role.COMMENT, Role.LABEL) and any(map(str.isalnum, text)):
                if text.count("(") != text.count(")"):
                    text = text.replace("(", "").replace(")", "")
                remark = text.strip(" ,;")
                parts.append(text.replace(remark, ASIDE_START + remark + ASIDE_END, 1))
            elif role != Role.SYNONYM:
                parts.append(text)
        return " ".join("".join(parts).split())

    def _is_remark(self, place: int) -> bool:
        """Italics are a remark, unless they stress a word inside a phrase or set off an example."""
        before = self.runs[place - 1][1].rstrip() if place else ""
        after = self.runs[place + 1][1].lstrip() if place + 1 < len(self.runs) else ""
        inside = before[-1:].isalpha() and after[:1].isalpha()
        return is_label(self.runs[place][1]) or not (inside or after.startswith(("- ", "–", "—")))


_RESERVED: Final = re.compile("[\0⟦⟧]")


class Sheet:
    """Collects the lines of a card while its markup is read."""

    def __init__(self) -> None:
        self.transcriptions: list[str] = []
        self._lines = [Line([])]

    def add(self, text: str, role: Role = Role.TEXT) -> None:
        if not text or role == Role.HIDDEN:
            return
        if role == Role.TRANSCRIPTION:
            self.transcriptions.append(text)
            return
        runs = self._lines[-1].runs
        text = _RESERVED.sub("", text)
        if runs and runs[-1][0] == role and role not in (Role.SYNONYM, Role.EXACT):
            text = runs.pop()[1] + text
        runs.append((role, text))

    def add_lines(self, text: str, role: Role = Role.TEXT) -> None:
        for place, line in enumerate(re.split("\r\n?|\n", text)):
            if place:
                self.new_line()
            self.add(line, role)

    def new_line(self, level: str = "") -> None:
        self._lines.append(Line([], level))

    def lines(self) -> list[Line]:
        return [line for line in self._lines if line.level or any(text.strip() for _, text in line.runs)]
