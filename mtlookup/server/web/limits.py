"""The limits of the page and the API, which docs/server.md states, and how a request is refused."""

from collections.abc import Mapping

from starlette.exceptions import HTTPException
from starlette.responses import JSONResponse

MAX_CONNECTIONS = 256
MAX_HEAD = 256 * 1024  # bytes of the address and the headers
MAX_BODY = 2 * 1024 * 1024  # bytes
MAX_FIELDS = 200  # of a query string or a form
MAX_TEXT = 200_000  # characters that the API translates
MAX_PAGE_TEXT = 20_000  # characters that the page translates
MAX_WORD = 1_000  # characters for `analyze`, `forms` and `suggest`
MAX_LISTED = 1_000  # the greatest `limit` of phrases or suggestions
IDLE_SECONDS = 30.0  # to take an answer and send the whole next request
KEEP_ALIVE_SECONDS = 15  # for which an unused connection is kept after an answer
PARTING_SECONDS = 2.0  # that a client gets to take its last answer


def refuse_if_longer(text: str, limit: int) -> None:
    if len(text) > limit:
        raise HTTPException(
            413,
            f"the text has {len(text):,} characters and the limit here is {limit:,}; "
            "send it in parts, or use `mtlookup translate --file`",
        )


def refusal(status: int, message: str, headers: Mapping[str, str] | None = None) -> JSONResponse:
    return JSONResponse({"error": message}, status, headers)
