"""Who may read and write. Other sites can send requests to loopback, and can point their names at it."""

import secrets
import socket
from collections.abc import Iterable
from functools import lru_cache
from ipaddress import ip_address
from urllib.parse import urlsplit

from starlette.datastructures import Headers
from starlette.exceptions import HTTPException
from starlette.requests import Request


class Access:
    def __init__(self, host: str, address: str, names: Iterable[str], token: str | None) -> None:
        """`host` is as the user gave it, and `address` is what it stood for."""
        given = {_name(name) for name in names}
        self._is_loopback = ip_address(address).is_loopback
        self._names = {"localhost", _name(host), *given}
        if not self._is_loopback:
            self._names |= {_name(socket.gethostname() + domain) for domain in ("", ".local")}
        self._names.discard("")
        self._token = token
        self.needs_token = bool(token)
        # Another name for a loopback server means a proxy, and so other people.
        self.is_writable = self.needs_token or (self._is_loopback and not given)

    def check_read(self, headers: Headers) -> None:
        if self._is_loopback and "host" in headers:
            self._check_host(headers)

    def check_write(self, headers: Headers, token: str = "") -> None:
        """The token comes from a form, or else from the Authorization header."""
        self._check_host(headers)
        if not _is_same_origin(headers):
            raise HTTPException(403, "a write must come from this server's own page, not from another site")
        if not self.is_writable:
            raise HTTPException(403, "writes are off, as others can reach this server; start it with --token")
        scheme, _, bearer = headers.get("authorization", "").partition(" ")
        given = bearer.strip().encode("latin-1") if scheme.lower() == "bearer" else token.encode()
        if self._token and not secrets.compare_digest(given, self._token.encode(errors="surrogateescape")):
            message = "the token is missing or wrong; give the one that the server was started with"
            raise HTTPException(401, message, {"WWW-Authenticate": "Bearer"})

    def _check_host(self, headers: Headers) -> None:
        name = _name(headers.get("host", ""))
        if name not in self._names and not _is_address(name, self._is_loopback):
            raise HTTPException(
                403,
                f"this server is not known as {name[:100]!r}; use its address, or start it with --allow-host",
            )


def _is_same_origin(headers: Headers) -> bool:
    """A browser says where a request comes from. One that says nothing is a program's."""
    if headers.get("sec-fetch-site", "none") not in ("same-origin", "none"):
        return False
    origin = headers.get("origin", headers.get("referer"))
    return origin is None or origin.lower().split("/")[2:3] == [headers["host"].lower()]


def _name(host: str) -> str:
    try:
        return (urlsplit(f"//{host}").hostname or "").removesuffix(".")
    except ValueError:
        return ""


@lru_cache(maxsize=64)
def _is_address(name: str, must_be_loopback: bool) -> bool:
    try:
        return ip_address(name).is_loopback or not must_be_loopback
    except ValueError:
        return False


def access_of(request: Request) -> Access:
    access: Access = request.app.state.access
    return access
