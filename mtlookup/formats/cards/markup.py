"""HTML, Pango and XDXF markup, read onto a sheet. Cards are seldom well-formed, so nothing here insists."""

import html
import re
from collections.abc import Mapping
from typing import Final
from xml.etree.ElementTree import Element

from mtlookup.formats.cards.sheet import Role, Sheet
from mtlookup.formats.limits import MAX_DEPTH

_ROLES: Final = {
    tag: role
    for role, tags in {
        Role.TRANSCRIPTION: "tr",
        Role.HIDDEN: "k rref iref etm categ sr script style head title audio video rt",
        Role.LABEL: "abr abbr gr pos",
        Role.EXAMPLE: "ex",
        Role.COMMENT: "co small",
        Role.ITALIC: "i em",
        Role.LINK: "kref",
    }.items()
    for tag in tags.split()
}
_CLASSES: Final = {
    name: role
    for role, names in {
        Role.TRANSCRIPTION: "tr ipa pron phon phonetic transcription",
        Role.HIDDEN: "k hw headword etym etymology",
        Role.LABEL: "p pos gram grammar abr abbr label",
        Role.EXAMPLE: "ex example",
        Role.COMMENT: "co com comment note",
    }.items()
    for name in names.split()
}
_BLOCK: Final = re.compile("p|div|li|ol|ul|dd|dt|h[1-6]|blockquote|table|td|def|deftext|ex")
_EMPTY: Final = frozenset({"br", "hr", "img", "link", "meta", "input", "source", "wbr", "nu"})
_TAG: Final = re.compile(r"<!--.*?(?:-->|\Z)|<[!?][^<>]*>|<(/?)([A-Za-z][\w:-]*+)([^<>]*+)>", re.DOTALL)
_ATTRIBUTE: Final = re.compile(r"""\b(class|href|type|cmt|exact)\s*=\s*["']?([^"']*)""")
_HUGE_REFERENCE: Final = re.compile(r"&#\d{9,};?")


class Markup:
    """`xdxf` tells a transcription from a table row; in `visual` text the ends of lines count."""

    def __init__(self, sheet: Sheet, xdxf: bool, visual: bool) -> None:
        self._sheet = sheet
        self._xdxf = xdxf
        self._visual = visual
        self._open: list[tuple[str, Role]] = []
        self._closed = ""

    def read_text(self, markup: str) -> None:
        markup = _HUGE_REFERENCE.sub("", markup)
        done = 0
        for tag in _TAG.finditer(markup):
            self._text(html.unescape(markup[done : tag.start()]))
            done = tag.end()
            closing, name, attributes = tag.groups("")
            if name and not closing:
                self._start(name.lower(), dict(_ATTRIBUTE.findall(attributes)))
            if closing or attributes.endswith("/"):
                self._end(name.lower())
        self._text(html.unescape(markup[done:]))

    def read_element(self, element: Element) -> None:
        self._start(element.tag, element.attrib)
        self._text(element.text or "")
        for child in element:
            self.read_element(child)
            self._text(child.tail or "")
        self._end(element.tag)

    def _role(self) -> Role:
        return self._open[-1][1] if self._open else Role.TEXT

    def _start(self, tag: str, attributes: Mapping[str, str]) -> None:
        if tag in ("li", "def"):
            self._sheet.new_line(f"{tag} {sum(name in ('ol', 'ul', 'def') for name, _ in self._open)}")
            self._sheet.add(attributes.get("cmt", ""), Role.COMMENT)
        elif tag in ("br", "hr") or _BLOCK.fullmatch(tag):
            self._sheet.new_line()
        elif tag == "ex_tran":
            self._sheet.add("; " if self._closed == tag else " — ", self._role())
        if tag in _EMPTY or len(self._open) >= MAX_DEPTH:
            return
        if tag == "kref" and attributes.get("type") in ("syn", "spv"):
            self._open.append((tag, Role.SYNONYM))
        else:
            self._open.append((tag, max(self._role(), self._own_role(tag, attributes))))

    def _own_role(self, tag: str, attributes: Mapping[str, str]) -> Role:
        if "exact" in attributes:
            return Role.EXACT
        if attributes.get("href", "").startswith("bword:"):
            return Role.LINK
        if (tag == "tr" and not self._xdxf) or (tag == "abbr" and self._role() == Role.EXAMPLE):
            return Role.TEXT
        if tag in ("abr", "abbr", "co") and self._role() == Role.SYNONYM:
            return Role.HIDDEN
        classes = attributes.get("class", "").lower().split()
        return max([_ROLES.get(tag, Role.TEXT), *(_CLASSES.get(name, Role.TEXT) for name in classes)])

    def _end(self, tag: str) -> None:
        self._closed = tag
        for place in reversed(range(len(self._open))):
            if self._open[place][0] == tag:
                del self._open[place:]
                break
        if _BLOCK.fullmatch(tag):
            self._sheet.new_line()

    def _text(self, text: str) -> None:
        if self._visual:
            self._sheet.add_lines(text, self._role())
        else:
            self._sheet.add(re.sub(r"\s+", " ", text), self._role())
