"""Paradigms as XML, laid out as RMUnit's four dictionaries: stems, lexemes, paradigms and stress schemas."""

from mtlookup.formats.paradigms.rmunit.reader import read
from mtlookup.formats.paradigms.rmunit.writer import write

__all__ = ["read", "write"]
