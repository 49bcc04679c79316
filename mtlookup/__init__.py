"""An offline phrase dictionary that finds words and phrases in any inflected form."""
