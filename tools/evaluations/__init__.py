"""The measurements of tools/evaluate.py."""
