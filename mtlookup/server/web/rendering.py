"""Templates, and what every page knows of its visitor: the language of the labels, the theme, the address."""

import re
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any
from urllib.parse import quote_plus, urlencode

import jinja2
from starlette.requests import Request
from starlette.responses import HTMLResponse, RedirectResponse, Response

import mtlookup
from mtlookup import tables
from mtlookup.article import GENERAL
from mtlookup.columns import UNKNOWN
from mtlookup.dictionary import Dictionary
from mtlookup.server.web import layout
from mtlookup.server.web.access import access_of
from mtlookup.server.web.labels import LABELS
from mtlookup.server.web.limits import MAX_PAGE_TEXT, refuse_if_longer
from mtlookup.server.web.workers import workers_of

_PREFERENCES = {"ui": tuple(LABELS), "theme": ("light", "dark")}
_COOKIE = "mtlookup-"  # other servers on this host see the same cookies
_YEAR = 365 * 24 * 3600


def link(path: str, query: Mapping[str, object] | None = None, **more: object) -> str:
    """Parameters that are empty are left out."""
    encoded = urlencode({name: value for name, value in {**(query or {}), **more}.items() if value})
    return f"{path}?{encoded}" if encoded else path


def look_up(text: str, from_lang: str, to_lang: str) -> str:
    return f"/?q={quote_plus(text)}&from={from_lang}&to={to_lang}"


def classes(*always: str, **if_true: object) -> str | None:
    return " ".join([*always, *(name for name, holds in if_true.items() if holds)]) or None


_templates = jinja2.Environment(
    loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
    autoescape=True,
    auto_reload=False,
    trim_blocks=True,
    lstrip_blocks=True,
)
_templates.globals.update(
    link=link,
    layout=layout,
    tables=tables,
    look_up=look_up,
    classes=classes,
    general=GENERAL,
    unknown=UNKNOWN,
    version=mtlookup.__version__,
    all_labels=LABELS,
    max_text=MAX_PAGE_TEXT,
)


class Visit:
    def __init__(self, request: Request) -> None:
        self._request = request
        self.query = {name: value.replace("\r\n", "\n") for name, value in request.query_params.items()}
        self.access = access_of(request)
        accepted = re.findall(r"\b([a-z]{2})[^,]*", request.headers.get("accept-language", "").lower())
        wishes = (request.cookies.get(f"{_COOKIE}ui"), *accepted, *LABELS)
        self.labels = next(LABELS[code] for code in wishes if code in LABELS)
        theme = request.cookies.get(f"{_COOKIE}theme")
        self.theme = theme if theme in _PREFERENCES["theme"] else None

    def here(self, **changed: object) -> str:
        """This view's address with some parameters changed."""
        route = self._request.scope.get("route")
        is_view = "GET" in (getattr(route, "methods", None) or ()) and self._request.method == "GET"
        return link(self._request.scope["path"] if is_view else "/", self.query, **changed)

    def preferences_saved(self) -> Response | None:
        """`?ui=` and `?theme=` go into cookies, and out of the address."""
        chosen = {name: self.query[name] for name, known in _PREFERENCES.items() if self.query.get(name) in known}
        if not chosen:
            return None
        response = RedirectResponse(self.here(**dict.fromkeys(chosen)), 303)
        for name, value in chosen.items():
            response.set_cookie(_COOKIE + name, value, _YEAR, httponly=True)
        return response

    def render(self, template: str, status: int = 200, **values: Any) -> Response:
        page = _templates.get_template(template).render(visit=self, t=self.labels, **values)
        return HTMLResponse(page, status, {"cache-control": "no-cache"})


async def show(request: Request, view: Callable[[Dictionary, Visit], Response]) -> Response:
    """Answer with a view, which is made in a worker's thread."""
    visit = Visit(request)
    text = visit.query.get("q", "")
    refuse_if_longer(text, MAX_PAGE_TEXT)
    return visit.preferences_saved() or await workers_of(request).read(lambda found: view(found, visit), text)
