"""`import`: a user's file into the database."""

import os
from pathlib import Path

from mtlookup.build import editing
from mtlookup.database import Database
from mtlookup.formats import registry
from mtlookup.formats.options import ReadOptions
from mtlookup.results import ImportResult


def import_file(
    database: Database,
    file: str | os.PathLike[str],
    options: ReadOptions,
    name: str | None,
    source: str | None,
) -> ImportResult:
    path = Path(file)
    rows = editing.open_articles(path, name or registry.detect(path), options)
    with database.change() as change:
        return editing.import_articles(change, rows, source or editing.source_name(path))
