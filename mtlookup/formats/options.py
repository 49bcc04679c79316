"""What a user can tell a reader about a file."""

from typing import NamedTuple


class ReadOptions(NamedTuple):
    """Each field is a flag of `mtlookup import`; None leaves the choice to the file."""

    from_lang: str | None = None  # --from
    to_lang: str | None = None  # --to
    encoding: str | None = None  # --encoding
    separator: str | None = None  # --separator
    columns: str | None = None  # --columns
