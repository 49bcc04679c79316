"""A translation as text, JSON, TSV, HTML or CoNLL-U."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from html import escape
from typing import NamedTuple

from mtlookup.cli import common
from mtlookup.cli.common import style
from mtlookup.columns import Column, columns
from mtlookup.memo import Memo
from mtlookup.results import Gloss, TranslateResult
from mtlookup.text import layout
from mtlookup.text.normalise import one_line
from mtlookup.wording import leipzig

_GUTTER = "  "
_HTML_START = """<!doctype html>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Interlinear translation</title>
<style>
  body { font: 17px/1.35 system-ui, sans-serif; max-width: 60em; margin: 2em auto; padding: 0 1em }
  :root { color-scheme: light dark }
  p > span { display: inline-flex; flex-direction: column; margin: 0 .8em .9em 0; vertical-align: top }
  .phrase b { border-bottom: 2px solid #4a8fd9 }
  b { font-weight: 500 }
  i { font-style: normal; color: #2f7fd0 }
  small { color: gray }
</style>
"""

_rows: Memo[tuple[object, ...], str] = Memo(lambda row: common.tsv_row(*row) + "\n")


class Look(NamedTuple):
    format: str
    tags: bool
    lines: bool
    width: int


@contextmanager
def document(look: Look, write: Callable[[str], object]) -> Iterator[Callable[[str], object]]:
    """Gives the function that writes each rendered answer."""
    if look.format == "conllu":
        from mtlookup.cli.conllu import numbering

        write = numbering(write)
    elif look.format == "html":
        write(_HTML_START)
    yield write


def render(result: TranslateResult, look: Look) -> str:
    if look.format == "json":
        return common.json_line(result) + "\n"
    if look.format == "tsv":
        return _tsv(result, look.tags) + "\n" * look.lines
    if look.format == "conllu":
        from mtlookup.cli.conllu import conllu

        return conllu(result)
    paragraphs = columns(result)
    if look.format == "html":
        return "".join(_html(paragraph, result, look.tags) for paragraph in paragraphs)
    return "".join(block for paragraph in paragraphs for block in _blocks(paragraph, look)) or "\n" * look.lines


def brief_tsv(glosses: Iterable[Gloss]) -> str:
    return "".join(map(_rows.__getitem__, glosses))


def _tsv(result: TranslateResult, tags: bool) -> str:
    rows = ((s.text, s.headword, s.gloss, *([leipzig(s.feats)] if tags else ())) for s in result.segments)
    return "".join(map(_rows.__getitem__, rows))


def _blocks(paragraph: list[Column], look: Look) -> Iterator[str]:
    """Rows of words with their glosses beneath, each block as wide as the terminal allows."""
    block: list[list[str]] = []
    used = 0
    for column in paragraph:
        is_phrase = column.segment is not None and column.segment.kind == "phrase"
        cells = [
            style(one_line(column.text), bold=True, underline=is_phrase or None),
            style(one_line(column.gloss), fg="cyan"),
        ]
        if look.tags:
            cells.append(style(column.tags, dim=True))
        width = max(map(layout.width, cells))
        if block and used + width > look.width:
            yield _block(block)
            block, used = [], 0
        block.append([layout.padded(cell, width) for cell in cells])
        used += width + len(_GUTTER)
    if block:
        yield _block(block)


def _block(block: list[list[str]]) -> str:
    return "".join(_GUTTER.join(row).rstrip() + "\n" for row in zip(*block, strict=True)) + "\n"


def _html(paragraph: list[Column], result: TranslateResult, tags: bool) -> str:
    units = []
    for column in paragraph:
        segment = column.segment
        kind, others = (segment.kind, "; ".join(segment.translations[:12])) if segment else ("marks", "")
        units.append(
            f'<span class="{kind}" title="{escape(others)}"><b>{escape(one_line(column.text))}</b>'
            f'<i lang="{result.to_lang}">{escape(one_line(column.gloss))}</i>'
            f"{f'<small>{escape(column.tags)}</small>' if tags else ''}</span>\n"
        )
    return f'<p lang="{result.from_lang}">\n{"".join(units)}</p>\n'
