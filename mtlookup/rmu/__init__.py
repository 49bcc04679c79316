"""The messages of RMUnit, the morphology module of Moscow State University, and a client for its protocol."""

from mtlookup.rmu.answers import answer

__all__ = ["answer"]
