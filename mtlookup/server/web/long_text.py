"""One JSON answer for a long text, made piece by piece so that other work goes on between the pieces."""

from collections.abc import Iterator
from typing import Any

from pydantic_core import to_json as encode

from mtlookup.dictionary import Dictionary
from mtlookup.results import Segment, TranslateResult, to_json
from mtlookup.server.web.workers import Workers

_SAMPLE = 2_000  # characters that tell the direction of the whole text


async def translation_json(workers: Workers, text: str, options: dict[str, Any]) -> bytes:
    def detect(dictionary: Dictionary) -> dict[str, str]:
        start = dictionary.translate(text[:_SAMPLE], **options)
        return {"from_lang": start.from_lang, "to_lang": start.to_lang}

    async with workers.text_turn:
        direction = await workers.read(detect, text)
        pieces = await workers.read(lambda dictionary: _pieces(dictionary, text, options | direction), text)
        parts = []
        while (part := await workers.read(lambda _: next(pieces, None), text)) is not None:
            parts.append(part)
    empty = encode(to_json(TranslateResult(text, **direction, segments=())))
    before, _, after = empty.rpartition(b'"segments":[]')
    return b"".join((before, b'"segments":[', b",".join(filter(None, parts)), b"]", after))


def _pieces(dictionary: Dictionary, text: str, options: dict[str, Any]) -> Iterator[bytes]:
    start = 0
    for piece in dictionary.translate_stream([text], **options):
        yield b",".join([encode(to_json(_moved(segment, start))) for segment in piece.segments])
        start += len(piece.text)


def _moved(segment: Segment, by: int) -> Segment:
    spans = tuple((start + by, end + by) for start, end in segment.spans)
    return segment._replace(spans=spans, words=tuple(_moved(word, by) for word in segment.words))
