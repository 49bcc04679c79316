"""The status and the one-line message that each error is answered with."""

from http import HTTPStatus

from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from mtlookup.errors import Error, InputError, LimitError

_STATUSES = {LimitError: 413, InputError: 400, Error: 503}


def explain(error: Exception) -> tuple[int, str]:
    if isinstance(error, HTTPException):
        is_bare = error.detail == HTTPStatus(error.status_code).phrase
        remedy = "; the page is at / and /api/openapi.json describes the API"
        return error.status_code, error.detail.lower() + remedy if is_bare else error.detail
    if isinstance(error, RequestValidationError):
        return 400, "an article id is a whole number; `lookup` gives the ids"
    if isinstance(error, ClientDisconnect):
        return 400, "the request was cut short"
    for kind, status in _STATUSES.items():
        if isinstance(error, kind):
            return status, str(error)
    return 500, "the server failed on this request; its terminal shows why"
