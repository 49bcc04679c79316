"""StarDict: an .ifo file that describes a dictionary, its index, its bodies, and a .syn file of other keys."""

from mtlookup.formats.stardict.reader import read
from mtlookup.formats.stardict.writer import write

__all__ = ["read", "write"]
