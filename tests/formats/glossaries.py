"""Reading a glossary as `import` does, for the tests of tables and termbases."""

from mtlookup.article import Article, Skip
from mtlookup.formats import registry
from mtlookup.formats.options import ReadOptions


def saved(folder, name, content):
    path = folder / name
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def read(path, **options):
    return list(registry.reader(registry.detect(path))(path, ReadOptions(**options)))


def articles(path, **options):
    return [item for item in read(path, **options) if isinstance(item, Article)]


def pairs(path, **options):
    return [article[:2] for article in articles(path, **options)]


def skips(path, **options):
    return [(item.line, item.reason) for item in read(path, **options) if isinstance(item, Skip)]
