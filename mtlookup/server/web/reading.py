"""A request's fields, from its address and from a body of JSON, a form or plain text."""

import codecs
import io
from collections.abc import Mapping
from email.message import Message
from typing import Any, TypeVar
from urllib.parse import parse_qs

from pydantic import BaseModel, ValidationError
from pydantic_core import from_json
from starlette.exceptions import HTTPException
from starlette.requests import Request

from mtlookup.errors import InputError
from mtlookup.server.web.limits import MAX_BODY, MAX_FIELDS
from mtlookup.server.web.parameters import QUERY_NAMES
from mtlookup.text.decoding import read_chunks

Model = TypeVar("Model", bound=BaseModel)

_FORM = "application/x-www-form-urlencoded"


async def fields(request: Request) -> dict[str, Any]:
    """A field that is repeated has a list of values."""
    found = _form_fields(request.scope["query_string"])
    if request.method == "POST" and (body := await _body(request)):
        found |= _body_fields(body, request.headers.get("content-type", _FORM))
    return found


def validated(model: type[Model], given: Mapping[str, Any]) -> Model:
    """An option that is empty counts as not given, as a form sends it so."""
    try:
        return model.model_validate(
            {name: value for name, value in given.items() if value not in ("", None) or name in QUERY_NAMES}
        )
    except ValidationError as errors:
        error = errors.errors()[0]
        cause = "it is missing" if error["type"] == "missing" else error["msg"][0].lower() + error["msg"][1:]
        name = str(next(iter(error["loc"]), "?"))[:100]
        raise InputError(f"bad parameter {name!r}: {cause}; /api/openapi.json describes them all") from None


async def _body(request: Request) -> bytes:
    too_long = HTTPException(413, f"a request's body takes at most {MAX_BODY:,} bytes; send it in parts")
    if int(request.headers.get("content-length", 0)) > MAX_BODY:
        raise too_long
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > MAX_BODY:
            raise too_long
    return bytes(body)


def _body_fields(body: bytes, content_type: str) -> dict[str, Any]:
    header = Message()
    header["content-type"] = content_type
    kind = header.get_content_type()
    if kind == "text/plain":
        return {"q": "".join(read_chunks(io.BytesIO(body), "the body", header.get_content_charset()))}
    if kind == "application/json" or (kind == _FORM and body.startswith(b"{")):  # curl -d calls JSON a form
        return _json_fields(body)
    if kind == _FORM:
        return _form_fields(body)
    raise HTTPException(415, f"the body is {kind[:100]}; send application/json, text/plain or {_FORM}")


def _json_fields(body: bytes) -> dict[str, Any]:
    try:
        found = from_json(body.removeprefix(codecs.BOM_UTF8))
    except ValueError as error:
        raise InputError(f"the body is not JSON in UTF-8: {error}") from None
    if not isinstance(found, dict):
        raise InputError('the body must be a JSON object, such as {"q": "gave up"}')
    return found


def _form_fields(data: bytes) -> dict[str, Any]:
    try:
        found = parse_qs(data.decode(), keep_blank_values=True, errors="strict", max_num_fields=MAX_FIELDS)
    except UnicodeError:
        raise InputError("the parameters are not in UTF-8; percent-encode their UTF-8 bytes") from None
    except ValueError:
        raise InputError(f"a request has at most {MAX_FIELDS} parameters") from None
    return {name: values if len(values) > 1 else values[0] for name, values in found.items()}
