"""The OpenAPI description. Schemas of answers are made from the result records, so the two cannot differ."""

from types import NoneType, UnionType
from typing import Any, get_args, get_origin, get_type_hints

from fastapi import FastAPI
from fastapi.openapi.utils import get_openapi
from pydantic import BaseModel

from mtlookup.feats import Feats
from mtlookup.results import to_json

Schema = dict[str, Any]

_SCALARS = {str: "string", int: "integer", float: "number", bool: "boolean", NoneType: "null"}
_records: dict[str, Schema] = {}


def operation(
    answer: type | str, *, query: type[BaseModel] | None = None, body: type[BaseModel] | None = None
) -> dict[str, Any]:
    """The keywords that describe a route. Its `answer` is a record, or the name of the one number in it."""
    schema = _object({answer: int}) if isinstance(answer, str) else _schema(answer)
    responses = {
        200: {"description": "The answer.", **_content(schema)},
        "default": {"description": "The cause and the remedy.", **_content(_object({"error": str}))},
    }
    extra: Schema = {}
    if query:
        taken = query.model_json_schema()
        extra["parameters"] = [
            {"name": name, "in": "query", "required": name in taken["required"], "schema": field}
            for name, field in taken["properties"].items()
        ]
    if body:
        extra["requestBody"] = {"required": True, **_content(body.model_json_schema())}
    return {"responses": responses, "openapi_extra": extra}


def describe(app: FastAPI) -> Schema:
    description = get_openapi(title=app.title, version=app.version, routes=app.routes)
    description["components"] = {
        "schemas": _records,
        "securitySchemes": {"token": {"type": "http", "scheme": "bearer", "description": "For writes."}},
    }
    description["security"] = [{}, {"token": []}]
    return description


def _content(schema: Schema) -> Schema:
    return {"content": {"application/json": {"schema": schema}}}


def _object(fields: dict[str, Any]) -> Schema:
    properties = {name: _schema(kind) for name, kind in fields.items()}
    return {"type": "object", "properties": properties, "required": list(fields)}


def _schema(kind: Any) -> Schema:
    parts = get_args(kind)
    if kind in _SCALARS:
        return {"type": _SCALARS[kind]}
    if kind is Feats:
        return {"type": "object", "additionalProperties": _schema(str)}
    if isinstance(kind, UnionType):
        return {"anyOf": [_schema(part) for part in parts]}
    if get_origin(kind) is tuple:
        length = {} if ... in parts else {"minItems": len(parts), "maxItems": len(parts)}
        return {"type": "array", "items": _schema(parts[0]), **length}
    if kind.__name__ not in _records:
        _records[kind.__name__] = {}  # a segment holds segments
        json_names = to_json(kind._make(kind._fields))
        hints = get_type_hints(kind)
        _records[kind.__name__] = _object({name: hints[field] for name, field in json_names.items()})
    return {"$ref": f"#/components/schemas/{kind.__name__}"}
