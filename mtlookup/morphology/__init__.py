"""Analysis and synthesis of words from a stem base and ending classes."""
