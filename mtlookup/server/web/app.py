"""The ASGI application: the routes, the headers of every answer, and errors as JSON or as a page."""

import mimetypes
from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.datastructures import Headers
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect
from starlette.staticfiles import StaticFiles
from starlette.types import ASGIApp, Message, Receive, Scope, Send

import mtlookup
from mtlookup.server.web import api, glossary, pages
from mtlookup.server.web.access import Access
from mtlookup.server.web.errors import explain
from mtlookup.server.web.limits import refusal
from mtlookup.server.web.openapi import describe
from mtlookup.server.web.rendering import Visit
from mtlookup.server.web.workers import Workers

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
_HEADERS = [
    (b"content-security-policy", _POLICY.encode()),
    (b"x-content-type-options", b"nosniff"),
    (b"referrer-policy", b"same-origin"),
]


def create_app(workers: Workers, access: Access) -> ASGIApp:
    app = FastAPI(
        title="mtlookup",
        version=mtlookup.__version__,
        openapi_url="/api/openapi.json",
        docs_url=None,
        redoc_url=None,
        # Whatever the environment asks of FastAPI, queries are sent nowhere.
        telemetry={"auto_configure": False, "tracing": False, "metrics": False, "logs": False},
        generate_unique_id_function=lambda route: route.name,
    )
    app.state.workers, app.state.access = workers, access
    app.include_router(api.router)
    app.openapi_schema = describe(app)
    app.openapi = lambda: app.openapi_schema or {}  # type: ignore[method-assign]
    app.include_router(pages.router)
    app.include_router(glossary.router)
    mimetypes.add_type("text/javascript", ".js")  # the registry of Windows may say text/plain
    app.mount("/static", StaticFiles(directory=Path(__file__).with_name("static")))
    for kind in (mtlookup.Error, HTTPException, RequestValidationError, ClientDisconnect, Exception):
        app.add_exception_handler(kind, _on_error)
    return _guarded(app, access)


def _guarded(app: ASGIApp, access: Access) -> ASGIApp:
    async def guarded(scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if "status" in message:
                message["headers"] = [*message["headers"], *_HEADERS]
            await send(message)

        answer = app
        try:
            access.check_read(Headers(scope=scope))
        except HTTPException as error:
            answer = refusal(error.status_code, error.detail)
        if scope["method"] == "HEAD":  # uvicorn leaves the body out
            scope = {**scope, "method": "GET"}
        await answer(scope, receive, send_with_headers)

    return guarded


async def _on_error(request: Request, error: Exception) -> Response:
    status, message = explain(error)
    headers = getattr(error, "headers", None)
    if request.scope["path"].split("/")[1:2] == ["api"]:
        return refusal(status, message, headers)
    return Visit(request).render("base.html", status, error=message)
