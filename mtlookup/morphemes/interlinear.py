"""Glossed words laid out for reading: each word above its morphemes, and those above their glosses."""

from collections.abc import Iterable, Sequence
from html import escape

from mtlookup.morphemes.gloss import read_gloss
from mtlookup.morphemes.glosser import MorphemeResult
from mtlookup.morphemes.leipzig import UNKNOWN, gloss_line, morpheme_line
from mtlookup.text.normalise import one_line

HTML_START = """<!doctype html>
<meta charset="utf-8">
<title>Morpheme glosses</title>
<style>
.line { display: flex; flex-wrap: wrap; gap: 1em 1.5em; margin-bottom: 2em }
.word > span { display: block }
.word > span:first-child { font-weight: bold }
.word > span:nth-child(even) { font-style: italic }
</style>"""

Column = Sequence[str]


def parse_lines(parse: str) -> tuple[str, str]:
    """The morphemes and the glosses of a parse."""
    morphemes = list(read_gloss(parse).chain(deep=True))
    return morpheme_line(morphemes), gloss_line(morphemes)


def column(result: MorphemeResult, *, every_parse: bool = False) -> Column:
    """The word, then two lines for its best parse or for each that reads differently."""
    readings = dict.fromkeys(map(parse_lines, result.parses if every_parse else result.parses[:1]))
    lines = [line for reading in readings or [(result.word, UNKNOWN)] for line in reading]
    return [one_line(line) for line in (result.word, *lines)]


def html_line(columns: Iterable[Column]) -> str:
    words = ("".join(f"<span>{escape(cell)}</span>" for cell in cells) for cells in columns)
    return "\n".join(['<div class="line">', *(f'<div class="word">{word}</div>' for word in words), "</div>"])
