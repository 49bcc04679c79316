"""Normalising, words and sentences. Offsets always point into the original text."""
