"""One small module a file format, all yielding the same Article records."""
