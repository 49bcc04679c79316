"""StarDict: a description (.ifo), an index (.idx), bodies (.dict) and further keys (.syn)."""

from mtlookup.formats.stardict.reader import read
from mtlookup.formats.stardict.writer import write

__all__ = ["read", "write"]
