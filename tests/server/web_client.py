"""A web server on a loopback port of its own, and the reading of its pages."""

import html
import re
from contextlib import contextmanager

import httpx

from mtlookup.server import web
from tests.server.sockets import HOST, PATIENCE, serving


@contextmanager
def client_of(dictionary, **options):
    with serving(web, dictionary, **options) as port:
        address = f"http://{HOST}:{port}"
        with httpx.Client(base_url=address, timeout=PATIENCE, follow_redirects=True, trust_env=False) as client:
            yield client


def text_of(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", "", markup)).split())


def content(response):
    """What a page says between its header and its footer."""
    return text_of(response.text.partition("<main")[2].partition(">")[2].partition("</main>")[0])


def link_named(response, name):
    found = re.findall(r'<a [^>]*href="([^"]*)"[^>]*>(.*?)</a>', response.text, re.DOTALL)
    return next(html.unescape(address) for address, label in found if text_of(label) == name)
